import { activeElement, closest, contains, dom, matches } from './tree';
import { combine, holdAttribute, listen } from './undo';

/** Focuses the element without scrolling, and tells whether it took focus. */
export function tryFocus(element: HTMLElement | null | undefined, preventScroll = true): boolean {
  // Browsers refuse this by themselves, but jsdom does not.
  if (!element || closest(element, '[inert]')) return false;
  dom(element).focus({ preventScroll });
  return contains(element, activeElement(element.ownerDocument));
}

/** Focuses an element that is no control, lending it a `tabindex` for as long as it has focus. */
export function forceFocus(element: HTMLElement): boolean {
  if (matches(element, '[tabindex]')) return tryFocus(element);

  const undo = combine(
    holdAttribute(element, 'tabindex', '-1'),
    listen(element, 'blur', () => undo()),
  );
  const focused = tryFocus(element);
  if (!focused) undo();
  return focused;
}

/** Finds an element that may take the first focus. */
export type FocusCandidate = () => HTMLElement | null | undefined | false | '';

/** The first focus: the element of the first candidate that has one. The later ones are not asked. */
export function chooseFocus(...candidates: FocusCandidate[]): HTMLElement | undefined {
  for (const find of candidates) {
    const element = find();
    if (element) return element;
  }
  return undefined;
}
