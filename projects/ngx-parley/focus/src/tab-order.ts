import { childrenOf, closest, dom, isRendered, matches } from 'ngx-parley/private';

const CONTROL =
  'a[href],area[href],button,input:not([type=hidden]),select,textarea,iframe,audio[controls],video[controls],details > summary:first-of-type,[contenteditable]:not([contenteditable=false]),[tabindex]';

/** Whether a script can focus the element now. */
export function isFocusable(element: Element): boolean {
  // The browser gives a `details` with no summary one of its own.
  const isControl =
    matches(element, CONTROL) || (matches(element, 'details') && !element.querySelector(':scope > summary'));
  if (!isControl || matches(element, ':disabled') || closest(element, '[inert]')) return false;
  const drawn = element instanceof HTMLAreaElement ? imageOf(element) : element;
  return !!drawn && isRendered(drawn);
}

/** Whether Tab stops at the element now. */
export function isTabbable(element: Element): boolean {
  const isSkipped = tabIndexOf(element) < 0 || !!closest(element, 'details[tabindex^="-"]');
  return !isSkipped && isFocusable(element) && !isPassedOver(element as HTMLInputElement);
}

/**
 * All elements in a container, in the order in which Tab would come by them. A shadow root, a slot or a `details`
 * keeps its own order, in the place of its host.
 */
export function inTabOrder(container: Element, shadowDom: boolean): HTMLElement[] {
  const runs: { rank: number; elements: HTMLElement[] }[] = [];
  function visit(parent: Element): void {
    for (const child of (shadowDom ? childrenOf(parent) : [...dom(parent).children]) as HTMLElement[]) {
      const index = tabIndexOf(child);
      const isShadowScope = shadowDom && (!!dom(child).shadowRoot || child instanceof HTMLSlotElement);
      const isScope = isShadowScope || child instanceof HTMLDetailsElement;
      const inside = isScope && index >= 0 ? inTabOrder(child, shadowDom) : [];
      runs.push({ rank: index > 0 ? index : 2 ** 31, elements: [child, ...inside] });
      if (!isScope) visit(child);
    }
  }
  visit(container);
  return runs.sort((a, b) => a.rank - b.rank).flatMap(({ elements }) => elements);
}

export function inOneGroup(a: Element, b: Element): boolean {
  const [x, y] = [a, b] as HTMLInputElement[];
  const areRadios = x.type === 'radio' && y.type === 'radio';
  return (
    areRadios && !!x.name && x.name === y.name && x.form === y.form && x.getRootNode() === y.getRootNode()
  );
}

// The property is -1 for some elements that Tab does stop at, such as an editable one.
const tabIndexOf = (element: Element): number => parseInt(dom(element).getAttribute('tabindex') ?? '') || 0;

/** Tab goes to the checked radio of a group, and to the control inside a host that delegates focus. */
function isPassedOver(element: HTMLInputElement): boolean {
  if (element.type !== 'radio' || element.checked) return !!element.shadowRoot?.delegatesFocus;
  const checked = (element.getRootNode() as ParentNode).querySelectorAll('[type=radio]:checked');
  return [...checked].some((other) => inOneGroup(element, other));
}

function imageOf(area: HTMLAreaElement): Element | undefined {
  const images = (area.getRootNode() as ParentNode).querySelectorAll<HTMLImageElement>('img[usemap]');
  return [...images].find(({ useMap }) => useMap === `#${area.closest('map')?.name}`);
}
