import {
  combine,
  holdAttribute,
  listen,
  perItem,
  scrollChain,
  targetOf,
  type Undo,
} from 'ngx-parley/private';
import { guardTouch } from './touch-guard';

/** From this version on, Chromium keeps the wheel and the keys in a box that does not overflow, if the box asks. */
const CONTAINS_SINCE = 144;

/** Keeps the page from scrolling. */
export interface ScrollLock {
  /** Names all that can be touched while a backdrop lies over the whole page. With none, the page itself can be. */
  cover(covers?: readonly Element[]): void;
  release: Undo;
}

/**
 * Stops the page from scrolling, without moving anything on it, by hiding its overflow. Where a scrollbar takes room,
 * that lays all of the page out again. So in Chromium it waits for as long as `overscroll-behavior` is enough.
 */
export function lockScroll(): ScrollLock {
  const root = document.documentElement;
  // While the root's overflow is visible, the viewport takes the body's. Locking the root then would make the body a
  // scroller of its own, and unstick every sticky header.
  const owner = getComputedStyle(root).overflow === 'visible' ? document.body : root;
  // Nothing tells of a wheel turn on the scrollbar until the page has moved.
  const isOnScrollbar = root.matches(':hover') && !document.body.matches(':hover');
  const canWait =
    hasScrollbar(root) &&
    !isOnScrollbar &&
    Number(/Chrome\/(\d+)/.exec(navigator.userAgent)?.[1]) >= CONTAINS_SINCE;
  let showOverflow: Undo | undefined;

  const hide = (): void => {
    showOverflow ??= hideOverflow(root, owner);
  };
  const hideUnlessContained = (element: Element | null | undefined): void => {
    if (!showOverflow && !scrollChain(element).some(containsScrolling)) hide();
  };
  const onPointer = (event: PointerEvent): void => {
    // The middle button scrolls whatever can be scrolled.
    if (event.button === 1) hide();
    else hideUnlessContained(targetOf(event));
  };
  const onKeydown = (event: KeyboardEvent): void => hideUnlessContained(targetOf(event));

  // A listener on the root has Chromium paint all of the page again, as it comes and as it goes.
  const guardTouchOn = perItem(guardTouch);

  return {
    cover(covers) {
      if (!covers || !canWait) hide();
      guardTouchOn(covers ?? [root]);
    },
    release: combine(
      () => showOverflow?.(),
      holdAttribute(owner, 'data-dialog-locked'),
      () => guardTouchOn([]),
      holdWhileDragging(),
      listen(window, ['pointerover', 'pointerdown'], onPointer, true),
      listen(window, 'keydown', onKeydown, true),
      listen(document, 'scroll', hide),
    ),
  };
}

const hasScrollbar = (root: HTMLElement): boolean => root.clientWidth > 0 && root.clientWidth < innerWidth;

function containsScrolling(element: Element): boolean {
  const { overflow, overscrollBehavior } = getComputedStyle(element);
  return !/visible|clip/.test(overflow) && !overscrollBehavior.includes('auto');
}

/** A script may scroll the page, but not for the user's drag, as the CDK's drop list does at the viewport's edge. */
function holdWhileDragging(): Undo {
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
    listen(document, 'pointermove', onMove, true),
    listen(document, 'scroll', putBack),
    listen(document, ['pointerup', 'pointercancel'], onEnd, true),
  );
}

/** The rules for these attributes are in the panel's stylesheet, where they can be left out of print. */
function hideOverflow(root: HTMLElement, owner: HTMLElement): Undo {
  const takesRoom = hasScrollbar(root);
  return combine(
    takesRoom && (() => layOutWithScrollbar(owner)),
    takesRoom && holdAttribute(root, 'data-dialog-gutter', `${innerWidth - root.clientWidth}`),
    holdAttribute(owner, 'data-dialog-clipped'),
  );
}

// Left to itself, Chromium lays the whole page out without a scrollbar first, and then again with one.
function layOutWithScrollbar(owner: HTMLElement): void {
  const undo = holdAttribute(owner, 'data-dialog-unlocking');
  owner.getBoundingClientRect();
  undo();
}
