/** False in jsdom and its like, where nothing has a box and nothing is ever painted. */
export const hasLayout = (document: Document): boolean => 'getAnimations' in document;

/** The parent as rendered: through slots, and out of shadow roots. */
export function parentOf(node: Element): Element | null {
  return node.assignedSlot ?? node.parentElement ?? (node.parentNode as ShadowRoot | null)?.host ?? null;
}

/** The element and its rendered ancestors, nearest first. */
export function lineage(element: Element | null | undefined): Element[] {
  const line: Element[] = [];
  for (let node = element; node; node = parentOf(node)) line.push(node);
  return line;
}

/** Like `Element.closest`, across shadow roots. */
export function closest(element: Element | null | undefined, selector: string): HTMLElement | undefined {
  return lineage(element).find((node): node is HTMLElement => node.matches(selector));
}

/** Like `Node.contains`, across shadow roots. */
export const contains = (container: Element, element: Element | null | undefined): boolean =>
  lineage(element).includes(container);

/** Everything below `root` in rendered order, open shadow roots included. */
export function descendants(root: Element, found: Element[] = []): Element[] {
  const assigned = root.localName === 'slot' ? (root as HTMLSlotElement).assignedElements() : [];
  const visit = (child: Element): void => {
    found.push(child);
    descendants(child, found);
  };
  assigned.forEach(visit);
  if (assigned.length) return found;
  for (let child = (root.shadowRoot ?? root).firstElementChild; child; child = child.nextElementSibling)
    visit(child);
  return found;
}

/** Like `querySelectorAll`, inside open shadow roots too, in no particular order. */
export function queryDeep(root: Element | ShadowRoot, selector: string): Element[] {
  const found = [...root.querySelectorAll(selector)];
  const walker = root.ownerDocument.createTreeWalker(root, NodeFilter.SHOW_ELEMENT);
  for (let node: Node | null = root; node; node = walker.nextNode()) {
    const { shadowRoot } = node as Element;
    if (shadowRoot) found.push(...queryDeep(shadowRoot, selector));
  }
  return found;
}

/** The focused element, inside open shadow roots too. Null when it is the body. */
export function activeElement(document: Document): HTMLElement | null {
  let active = document.activeElement;
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  return active === document.body ? null : (active as HTMLElement | null);
}

/** The element that an event began on, inside open shadow roots too. */
export function targetOf(event: Event): HTMLElement | undefined {
  return event.composedPath().find((node): node is HTMLElement => (node as Node).nodeType === 1);
}

/** Whether the element has more content than it shows, and lets the user scroll to it. */
export function scrolls(element: Element): boolean {
  const overflows =
    element.scrollHeight > element.clientHeight + 1 || element.scrollWidth > element.clientWidth + 1;
  return overflows && /auto|scroll/.test(getComputedStyle(element).overflow);
}
