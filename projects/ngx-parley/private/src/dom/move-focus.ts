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
