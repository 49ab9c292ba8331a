import {
  canScroll,
  combine,
  holdAttribute,
  isField,
  listen,
  matches,
  pathOf,
  scrolls,
  targetOf,
  type Undo,
} from 'ngx-parley/private';

const SCROLL_KEYS = /^(Page|Arrow|Home|End| )/;
const SCROLLBAR_WIDTH = 15;
const isOwnScroller = (element: Element): boolean => isField(element) || matches(element, 'video,audio');

/**
 * Stops the page from scrolling until undone, without moving anything on it. Hiding the page's overflow restyles all
 * of it and leaves an empty gutter, so input is turned away instead for as long as that is enough.
 */
export function lockScroll(page: Document): Undo {
  const root = page.documentElement;
  // While the root's overflow is visible, the viewport takes the body's. Locking the root then would make the body a
  // scroller of its own, and unstick every sticky header.
  const owner = getComputedStyle(root).overflow === 'visible' ? page.body : root;
  const window = page.defaultView ?? page;
  let showOverflow: Undo | undefined;
  const hideIf = (isNeeded: boolean): void => {
    if (isNeeded) showOverflow ??= hideOverflow(root, owner);
  };
  // What is done on the scrollbar, in a frame or with the middle button cannot be turned away.
  const onPointer = (event: PointerEvent): void => {
    // WebKit tells nothing of a scrollbar that lies over the page, so coming near it has to do.
    const isAtEdge = event.pointerType === 'mouse' && event.x > innerWidth - SCROLLBAR_WIDTH;
    hideIf(isAtEdge || event.button === 1 || matches(targetOf(event), 'html,iframe'));
  };
  const onKeydown = (event: KeyboardEvent): void => {
    if (!scrollsPage(event)) return;
    // Any other key may be moving a caret, or a screen reader's cursor.
    if (event.key === ' ') event.preventDefault();
    else hideIf(true);
  };

  return combine(
    () => showOverflow?.(),
    holdAttribute(owner, 'data-dialog-locked'),
    // Not the window: zone.js would share any passive listener that the app has there.
    listen(root, 'wheel', stopPageWheel, { passive: false }),
    listen(root, 'touchmove', stopPageDrag, { passive: false }),
    listen(root, 'keydown', onKeydown),
    ...(['pointerover', 'pointermove', 'pointerdown'] as const).map((type) =>
      listen(window, type, onPointer, true),
    ),
    listen(page, 'scroll', () => hideIf(true)),
    holdWhileDragging(page),
  );
}

/** A script may scroll the page, but not for the user's drag, as the CDK's drop list does at the viewport's edge. */
function holdWhileDragging(page: Document): Undo {
  let place: ScrollToOptions | undefined;
  const putBack = (): void => {
    if (place && (place.top !== scrollY || place.left !== scrollX)) scrollTo(place);
  };
  const onMove = ({ buttons }: PointerEvent): void => {
    place = buttons ? (place ?? { left: scrollX, top: scrollY, behavior: 'instant' }) : undefined;
  };
  const onEnd = (): void => {
    putBack();
    place = undefined;
  };
  return combine(
    listen(page, 'pointermove', onMove, true),
    listen(page, 'scroll', putBack),
    ...(['pointerup', 'pointercancel'] as const).map((type) => listen(page, type, onEnd, true)),
  );
}

/** The rules for these attributes are in the panel's stylesheet, where they can be left out of print. */
function hideOverflow(root: HTMLElement, owner: HTMLElement): Undo {
  const hasScrollbar = root.clientWidth > 0 && root.clientWidth < innerWidth;
  return combine(
    hasScrollbar && (() => layOutWithScrollbar(owner)),
    hasScrollbar && holdAttribute(root, 'data-dialog-gutter'),
    holdAttribute(owner, 'data-dialog-clipped'),
  );
}

// Left to itself, Chromium lays the whole page out without a scrollbar first, and then again with one.
function layOutWithScrollbar(owner: HTMLElement): void {
  const undo = holdAttribute(owner, 'data-dialog-unlocking');
  owner.getBoundingClientRect();
  undo();
}

/** The elements that may scroll for an event, before the page does. From the top layer, that is the next in line. */
function belowBody(event: Event): Element[] {
  const path = pathOf(event).filter((element) => !matches(element, 'html,body'));
  const lifted = path.findIndex((element) => matches(element, '[data-dialog-lifted]'));
  return lifted < 0 ? path : path.slice(0, lifted + 1);
}

function stopPageWheel(event: WheelEvent): void {
  const vertical = Math.abs(event.deltaY) >= Math.abs(event.deltaX) && !event.shiftKey;
  const delta = vertical ? event.deltaY : event.deltaX || event.deltaY;
  const isZoom = event.ctrlKey || (visualViewport?.scale ?? 1) > 1;
  if (!isZoom && !belowBody(event).some((element) => canScroll(element, vertical, delta)))
    event.preventDefault();
}

function scrollsPage(event: KeyboardEvent): boolean {
  const { key, defaultPrevented, shiftKey } = event;
  if (defaultPrevented || !SCROLL_KEYS.test(key)) return false;
  const uses = (element: Element): boolean =>
    key.startsWith('Page')
      ? matches(element, 'select')
      : isOwnScroller(element) || (key === ' ' && matches(element, 'button,summary'));
  const sign = /Up|Left|Home/.test(key) || (key === ' ' && shiftKey) ? -1 : 1;
  return !belowBody(event).some(
    (element) => uses(element) || canScroll(element, !/Left|Right/.test(key), sign),
  );
}

// iOS Safari ignores even `overflow: hidden` on the page once its toolbar has collapsed or the keyboard is up.
function stopPageDrag(event: TouchEvent): void {
  const takesDrag = (element: Element): boolean => isOwnScroller(element) || scrolls(element);
  const isZoom = event.touches.length > 1 || (visualViewport?.scale ?? 1) > 1;
  if (!isZoom && event.cancelable && !belowBody(event).some(takesDrag)) event.preventDefault();
}
