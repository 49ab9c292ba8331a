import {
  canScroll,
  combine,
  lineage,
  listen,
  matches,
  setAttribute,
  targetOf,
  type Undo,
} from 'ngx-parley/private';
import type { DialogFeature, DialogFeatureContext } from '../options/setup';
import { gestureFeature } from './gestures';

/** A swipe closes once it has covered this share of the drawer, or this many pixels a millisecond. */
const ENOUGH = { share: 1 / 3, speed: 0.6 };
const SLOP = 8;

/**
 * Lets the user swipe a drawer back towards its edge. A gesture is left to content that can still scroll that way,
 * that claims it with `preventDefault()` or `touch-action`, or that is marked `data-dialog-ignore-swipe`.
 */
export function swipeToClose(): DialogFeature {
  return gestureFeature((context) => {
    let end: Undo | undefined;
    let isClaimed = false;
    // Touch events, since only they let a gesture be claimed after it has begun.
    const onStart = (start: TouchEvent): void => {
      end?.();
      end =
        start.touches.length === 1 && !start.defaultPrevented && !isClaimed
          ? follow(start, context)
          : undefined;
    };
    // Each pointer event comes just before the touch event for the same movement.
    const onPointer = (event: PointerEvent): void => {
      if (event.type === 'pointerdown') isClaimed = event.defaultPrevented;
      else if (event.defaultPrevented) end?.();
    };
    return combine(
      listen(context.panel, 'pointerdown', onPointer),
      listen(context.panel, 'pointermove', onPointer),
      listen(context.panel, 'touchstart', onStart, { passive: true }),
      () => {
        if (!context.ref.closeReason()) end?.();
      },
    );
  });
}

function follow(start: TouchEvent, { panel, ref, dismiss }: DialogFeatureContext): Undo | undefined {
  const side = panel.dataset['drawer'];
  const vertical = side === 'top' || side === 'bottom';
  const rtl = getComputedStyle(panel).direction === 'rtl';
  const sign = side === 'bottom' || side === (rtl ? 'start' : 'end') ? 1 : -1;
  const touched = lineage(targetOf(start));
  const pans = vertical ? /auto|manipulation|pan-(y|up|down)/ : /auto|manipulation|pan-(x|left|right)/;
  const isTaken = (element: Element): boolean =>
    matches(element, '[type=range],[role=slider],[data-dialog-ignore-swipe]') ||
    (!matches(element, '[data-dialog-part]') &&
      !pans.test(getComputedStyle(element).touchAction || 'auto')) ||
    canScroll(element, vertical, -sign);
  if (!side || touched.slice(0, touched.indexOf(panel) + 1).some(isTaken)) return undefined;

  let distance = 0;
  let claimed = false;

  function onMove(event: TouchEvent): void {
    const dx = event.touches[0].clientX - start.touches[0].clientX;
    const dy = event.touches[0].clientY - start.touches[0].clientY;
    const [along, across] = vertical ? [dy * sign, dx] : [dx * sign, dy];
    if (event.defaultPrevented) return putBack();
    if (!claimed && Math.hypot(dx, dy) < SLOP) return;
    if (!claimed && (along < Math.abs(across) || !event.cancelable)) return putBack();

    claimed = true;
    distance = Math.max(along, 0);
    event.preventDefault();
    setAttribute(panel, 'data-swiping', true);
    panel.style.translate = vertical ? `0 ${distance * sign}px` : `${distance * sign}px`;
  }

  function onEnd(event: TouchEvent): void {
    const size = vertical ? panel.offsetHeight : panel.offsetWidth;
    const isEnough =
      distance > size * ENOUGH.share || distance / (event.timeStamp - start.timeStamp) > ENOUGH.speed;
    stop();
    if (isEnough) void dismiss('swipe');
    // While a guard asks, the drawer waits in its place.
    if (!ref.closeReason()) putBack();
  }

  function putBack(): void {
    stop();
    setAttribute(panel, 'data-swiping', false);
    panel.style.translate = '';
  }

  const stop = combine(
    listen(panel, 'touchmove', onMove, { passive: false }),
    listen(panel, 'touchend', onEnd),
    listen(panel, 'touchcancel', putBack),
  );
  return putBack;
}
