import {
  canScroll,
  combine,
  isField,
  listen,
  matches,
  scrollChain,
  scrolls,
  targetOf,
  type Undo,
} from 'ngx-parley/private';

/**
 * Cancels a stroke that nothing but the page could scroll for, until undone. iOS Safari ignores `overflow: hidden` on the
 * page once its toolbar has collapsed or the keyboard is up, and `overscroll-behavior` on a box that does not overflow
 * (WebKit bug 243452). It heeds only the first move, and only a listener that was there before the touch (WebKit bugs
 * 243250 and 184250).
 */
export function guardTouch(target: Element): Undo {
  /** Where the stroke began, until it has been left to the browser. */
  let start: Touch | undefined;
  const onStart = ({ touches }: TouchEvent): void => {
    // Two fingers zoom, and one pans what they have zoomed.
    start = touches.length === 1 && (visualViewport?.scale ?? 1) <= 1 ? touches[0] : undefined;
  };
  const onMove = (event: TouchEvent): void => {
    if (!start || !event.cancelable || event.defaultPrevented) return;
    const [{ clientX, clientY }] = event.touches;
    if (hasUse(targetOf(event), start.clientX - clientX, start.clientY - clientY)) start = undefined;
    else event.preventDefault();
  };
  return combine(
    listen(target, 'touchstart', onStart, { capture: true, passive: true }),
    listen(target, 'touchmove', onMove, { passive: false }),
  );
}

/** Whether the browser has a use for a stroke on an element, other than scrolling the page by `dx` and `dy`. */
function hasUse(touched: Element | undefined, dx: number, dy: number): boolean {
  if (!touched || isSelected(touched)) return true;
  const isSideways = Math.abs(dx) > Math.abs(dy);
  return scrollChain(touched).some(
    (element) =>
      mayHideScroller(element) ||
      // The list of a select cannot be measured.
      matches(element, '[type=range],option') ||
      (dy ? canScroll(element, true, dy) : scrolls(element)) ||
      (isSideways && (isField(element) || matches(element, 'video,audio') || canScroll(element, false, dx))),
  );
}

/** Nothing shows a closed shadow root. Its host is a custom element with no open one, or is touched though it seems empty. */
function mayHideScroller(element: Element): boolean {
  if (element.shadowRoot) return false;
  if (customElements.get(element.localName)) return true;
  return matches(element, ':is(div,span,section):empty:not([data-dialog-part],.cdk-overlay-backdrop)');
}

/** Whether a finger on the element may be on a handle of the selection. */
function isSelected(element: Element): boolean {
  const { selectionStart, selectionEnd } = element as Partial<HTMLInputElement>;
  const selection = getSelection();
  if (matches(element, 'input,textarea'))
    return matches(element, ':focus') && selectionStart !== selectionEnd;
  return !!selection && !selection.isCollapsed && selection.containsNode(element, true);
}
