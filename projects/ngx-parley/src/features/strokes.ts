// Tells a stroke that moves a panel from one that belongs to its content.
import { untracked } from '@angular/core';
import {
  combine,
  contains,
  liesOver,
  listen,
  matches,
  selfAndAncestors,
  targetOf,
  type Undo,
} from 'ngx-parley/private';
import { DialogStack, followSignals, type DialogFeatureContext } from '../core';
import { Tracker, type Point, type StrokeOptions } from './tracker';

const KEEPS_STROKES =
  '[type=range],option,[role=slider]:not([data-dialog-part]),[data-dialog-part=resize-handle],[data-dialog-ignore-swipe]';
const KEEPS_MOUSE =
  'input,select,textarea,label,a,img,[contenteditable],[draggable=true],button:not([data-dialog-part=sheet-handle])';

/** Hands the strokes on a panel to a feature, until undone. */
export function onStrokes({ panel, injector }: DialogFeatureContext, options: StrokeOptions): Undo {
  const stack = injector.get(DialogStack);
  const isCovered = (): boolean =>
    stack.layers.some((layer) => layer.panel === panel && stack.isCovered(layer));
  let tracker: Tracker | undefined;
  let stopFollowing: Undo | undefined;
  let isClaimed = false;
  let isTouch = false;

  function finish(how: 'end' | 'cancel', time = 0): void {
    const ending = tracker;
    tracker = undefined;
    stopFollowing?.();
    ending?.[isCovered() ? 'cancel' : how](time);
  }

  function start(event: Event, at: Point): boolean {
    finish('cancel');
    isTouch = event.type === 'touchstart';
    const line = selfAndAncestors(targetOf(event));
    const path = line.slice(0, line.indexOf(panel) + 1);
    if (event.defaultPrevented || isClaimed || isTaken(path, options.isVertical(), isTouch)) return false;
    tracker = new Tracker(options, isTouch ? path : [], at, event.timeStamp);
    return true;
  }

  // Touch events, since only they let a stroke be taken from the browser after it has begun.
  function onTouchStart(event: TouchEvent): void {
    if (event.touches.length > 1) return finish('cancel');
    if (!start(event, event.touches[0])) return;
    // A touch stays with the element on which it began, even once that has been removed from the panel.
    const touched = targetOf(event) ?? panel;
    stopFollowing = onTouch(touched, () => !contains(panel, touched));
  }

  function onTouch(element: Element, isHeard: () => boolean): Undo {
    const hear = (event: TouchEvent): void => {
      if (!tracker || !isTouch || !isHeard()) return;
      if (event.type === 'touchend') finish('end', event.timeStamp);
      else if (event.type === 'touchcancel' || event.defaultPrevented) finish('cancel');
      else if (tracker.move(event.touches[0], event) && event.cancelable) event.preventDefault();
    };
    return listen(element, ['touchmove', 'touchend', 'touchcancel'], hear, { passive: false });
  }

  // Each pointer event comes just before the touch event for the same movement.
  function onPointerDown(event: PointerEvent): void {
    isClaimed = event.defaultPrevented;
    if (!options.withMouse || event.pointerType === 'touch' || event.button || !start(event, event)) return;
    let hasMoved = false;
    const onMove = (move: PointerEvent): void => {
      if (!tracker?.move(move, move) || hasMoved) return;
      hasMoved = true;
      panel.setPointerCapture(move.pointerId);
    };
    const onUp = ({ timeStamp }: PointerEvent): void => {
      // The click that follows a drag is no click.
      if (hasMoved) setTimeout(listen(panel, 'click', (click) => click.stopPropagation(), true));
      finish('end', timeStamp);
    };
    stopFollowing = combine(
      listen(window, 'pointermove', onMove),
      listen(window, 'pointerup', onUp, true),
      listen(window, 'pointercancel', () => finish('cancel'), true),
      listen(panel, 'selectstart', (selection) => selection.preventDefault()),
      // Some maps take the mouse in this way.
      listen(panel, 'mousedown', (press) => {
        if (press.defaultPrevented && !matches(targetOf(press), '[data-dialog-part]')) finish('cancel');
      }),
    );
  }

  const endIfCovered = (): void => {
    stack.dialogs();
    if (isCovered()) untracked(() => finish('cancel'));
  };

  return combine(
    followSignals(injector, endIfCovered),
    () => stopFollowing?.(),
    // iOS heeds only a listener that was there before the touch (WebKit bug 184250).
    onTouch(panel, () => true),
    listen(panel, 'pointerdown', onPointerDown),
    listen(panel, 'pointermove', ({ defaultPrevented }) => {
      if (defaultPrevented) finish('cancel');
    }),
    listen(panel, 'touchstart', onTouchStart, { passive: true }),
  );
}

/**
 * Dismisses for a swipe. The panel comes back while a guard asks, and if a flow holds it up for its next step. Otherwise
 * it leaves from where it is.
 */
export function dismissBySwipe({ panel, ref, dismiss }: DialogFeatureContext, comeBack: () => void): void {
  void dismiss('swipe');
  if (!ref.closeReason()) return comeBack();
  requestAnimationFrame(() => {
    if (panel.dataset['state'] !== 'closing') comeBack();
  });
}

/** Whether the content has a use of its own for a stroke that begins on this path. */
function isTaken(path: Element[], vertical: boolean, isTouch: boolean): boolean {
  const [pressed] = path;
  const pans = vertical ? /auto|manipulation|pan-(y|up|down)/ : /auto|manipulation|pan-(x|left|right)/;
  const keeps = (element: Element): boolean =>
    matches(element, isTouch ? KEEPS_STROKES : `${KEEPS_STROKES},${KEEPS_MOUSE}`) ||
    (!matches(element, '[data-dialog-part]') &&
      (liesOver(element) || !pans.test(getComputedStyle(element).touchAction || 'auto')));
  if (!pressed || path.some(keeps)) return true;
  if (path.some((element) => matches(element, '[data-dialog-part=header],[data-dialog-part=sheet-handle]')))
    return false;

  // A mouse on text selects it, and a finger on a selection adjusts that.
  const selection = getSelection();
  if (isTouch) return !!selection && !selection.isCollapsed && selection.containsNode(pressed, true);
  return [...pressed.childNodes].some(isLineOfText);
}

const isLineOfText = (node: Node): boolean =>
  (node instanceof Text || (node instanceof Element && getComputedStyle(node).display === 'inline')) &&
  !!node.textContent.trim();
