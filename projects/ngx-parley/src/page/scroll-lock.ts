import {
  combine,
  holdAttribute,
  lineage,
  listen,
  matches,
  scrolls,
  targetOf,
  type Undo,
} from 'ngx-parley/private';

/**
 * Stops the page from scrolling until undone, without moving anything on it. The rules for the attributes are in the
 * panel's stylesheet, where they can be left out of print.
 */
export function lockScroll(page: Document, isIos: boolean): Undo {
  const root = page.documentElement;
  // While the root's overflow is visible, the viewport takes the body's. Locking the root then would make the body a
  // scroller of its own, and unstick every sticky header.
  const owner = getComputedStyle(root).overflow === 'visible' ? page.body : root;
  const hasScrollbar = root.clientWidth > 0 && root.clientWidth < (page.defaultView?.innerWidth ?? 0);

  return combine(
    hasScrollbar && (() => layOutWithScrollbar(owner)),
    hasScrollbar && holdAttribute(root, 'data-dialog-gutter'),
    holdAttribute(owner, 'data-dialog-locked'),
    isIos && listen(page, 'touchmove', stopPageDrag, { passive: false }),
  );
}

// Left to itself, Chromium lays the whole page out without a scrollbar first, and then again with one.
function layOutWithScrollbar(owner: HTMLElement): void {
  const undo = holdAttribute(owner, 'data-dialog-unlocking');
  owner.getBoundingClientRect();
  undo();
}

// iOS Safari ignores `overflow: hidden` on the page once its toolbar has collapsed or the keyboard is up.
function stopPageDrag(event: TouchEvent): void {
  const takesDrag = (element: Element): boolean =>
    matches(element, 'input,textarea,[contenteditable]') ||
    (!matches(element, 'html,body') && scrolls(element));
  const isPinch = event.touches.length > 1;
  const isZoomed = (visualViewport?.scale ?? 1) > 1;
  if (!isPinch && !isZoomed && event.cancelable && !lineage(targetOf(event)).some(takesDrag))
    event.preventDefault();
}
