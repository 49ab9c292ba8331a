/** False in jsdom and its like, where nothing has a box and nothing is ever painted. */
export const hasLayout = (): boolean => 'getAnimations' in document;

const UNSHADOWED: ProxyHandler<HTMLFormElement> = {
  get(form, key) {
    const member: unknown = Reflect.get(HTMLFormElement.prototype, key, form);
    return typeof member === 'function' ? member.bind(form) : member;
  },
};

/**
 * A node's own properties. A form's fields shadow those by name or id, as in `<input name="children">`, so go through
 * this in a helper that walks any tree, and for a name that a field may well have, such as `style` or `id`.
 */
export function dom<T extends EventTarget>(node: T): T {
  return node instanceof HTMLFormElement ? (new Proxy(node, UNSHADOWED) as EventTarget as T) : node;
}

/** Like `Element.matches`, whatever a form's fields are called. */
export const matches = (element: Element | null | undefined, selector: string): boolean =>
  !!element && dom(element).matches(selector);

/** The parent as rendered: through slots, and out of shadow roots. */
export function parentOf(element: Element): Element | null {
  const { assignedSlot, parentElement, parentNode } = dom(element);
  return assignedSlot ?? parentElement ?? (parentNode as ShadowRoot | null)?.host ?? null;
}

/** The children as rendered: those of an open shadow root, or those that a slot shows. */
export function childrenOf(element: Element): Element[] {
  const assigned = element instanceof HTMLSlotElement ? element.assignedElements() : [];
  if (assigned.length) return assigned;
  // Several times as fast as spreading `children`.
  const children: Element[] = [];
  const { firstElementChild } = dom(element).shadowRoot ?? dom(element);
  for (let child = firstElementChild; child; child = dom(child).nextElementSibling) children.push(child);
  return children;
}

/** The element and its rendered ancestors, nearest first. */
export function selfAndAncestors(element: Element | null | undefined): Element[] {
  const line: Element[] = [];
  for (let node = element; node; node = parentOf(node)) line.push(node);
  return line;
}

/** The element's ancestors, nearest first, as far as `last`. There are none if it is not inside that. */
export function ancestorsUpTo(element: Element, last: Element): Element[] {
  const line = selfAndAncestors(element);
  return line.slice(1, line.indexOf(last) + 1);
}

/** Like `Element.closest`, across shadow roots. */
export function closest(element: Element | null | undefined, selector: string): HTMLElement | undefined {
  return selfAndAncestors(element).find((node): node is HTMLElement => matches(node, selector));
}

/** The outermost form around an element that has a field named `parentNode`. A walk up by that name goes in circles. */
export const misleadingForm = (element: Element | undefined): Element | undefined =>
  selfAndAncestors(element).findLast((outer) => outer.parentNode !== dom(outer).parentNode);

/** Like `Node.contains`, across shadow roots. */
export const contains = (container: Element, element: Element | null | undefined): boolean =>
  selfAndAncestors(element).includes(container);

/** Everything below `root` in rendered order, open shadow roots included. */
export function descendants(root: Element, found: HTMLElement[] = []): HTMLElement[] {
  for (const child of childrenOf(root)) {
    found.push(child as HTMLElement);
    descendants(child, found);
  }
  return found;
}

/** Like `querySelectorAll`, inside open shadow roots too, in no particular order. */
export function queryDeep(
  root: Element | ShadowRoot,
  selector: string,
  onShadowRoot?: (root: ShadowRoot) => void,
): Element[] {
  const found = [...dom(root).querySelectorAll(selector)];
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_ELEMENT);
  for (let node: Node | null = root; node; node = walker.nextNode()) {
    const { shadowRoot } = node as Element;
    if (!(shadowRoot instanceof ShadowRoot)) continue;
    onShadowRoot?.(shadowRoot);
    found.push(...queryDeep(shadowRoot, selector, onShadowRoot));
  }
  return found;
}

/** The focused element, inside open shadow roots too. Null when it is the body. */
export function activeElement(page = document): HTMLElement | null {
  let active = page.activeElement;
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  return active === page.body ? null : (active as HTMLElement | null);
}

/** Whether the element is or holds a match. */
export const holds = (element: Element, selector: string): boolean =>
  matches(element, selector) || !!dom(element).querySelector(selector);

/** The elements that an event passes, innermost first, even those that a handler has since removed. */
export const pathOf = (event: Event): HTMLElement[] =>
  event.composedPath().filter((node) => node instanceof Element) as HTMLElement[];

/** The element that an event began on, inside open shadow roots too. */
export const targetOf = (event: Event): HTMLElement | undefined => pathOf(event)[0];

/** Whether the element is drawn. With no layout to ask, the attributes are the best sign. */
export function isRendered(element: Element): boolean {
  if (!hasLayout())
    return element.isConnected && !closest(element, '[hidden],details:not([open]) > :not(summary)');
  if (!dom(element).getClientRects().length || dom(element).checkVisibility?.() === false) return false;
  return getComputedStyle(element).visibility === 'visible';
}

/** Whether a control is marked as disabled, also in the way that lets it keep focus. */
export const isDisabled = (element: Element | null | undefined): boolean =>
  matches(element, '[disabled]:not([disabled=false])') || !!closest(element, '[aria-disabled=true]');
