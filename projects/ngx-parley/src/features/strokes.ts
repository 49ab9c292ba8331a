// Tells a stroke that moves a panel from one that belongs to its content.
import { combine, contains, dom, lineage, listen, matches, targetOf, type Undo } from 'ngx-parley/private';
import { Tracker, type Point, type StrokeOptions } from './tracker';

const KEEPS_STROKES = '[type=range],[role=slider]:not([data-dialog-part]),[data-dialog-ignore-swipe]';
const KEEPS_MOUSE =
  'input,select,textarea,label,a,img,[contenteditable],[draggable=true],button:not([data-dialog-part=sheet-handle])';

type Hear = (touch: TouchEvent) => void;

/** Hands the strokes on a panel to a feature, until undone. */
export function onStrokes(panel: HTMLElement, options: StrokeOptions): Undo {
  let tracker: Tracker | undefined;
  let stopFollowing: Undo | undefined;
  let isClaimed = false;

  function finish(how: 'end' | 'cancel', time = 0): void {
    const ending = tracker;
    tracker = undefined;
    stopFollowing?.();
    ending?.[how](time);
  }

  function start(event: Event, at: Point, isTouch: boolean): boolean {
    finish('cancel');
    const line = lineage(targetOf(event));
    const path = line.slice(0, line.indexOf(panel) + 1);
    if (event.defaultPrevented || isClaimed || isTaken(path, options.isVertical(), isTouch)) return false;
    tracker = new Tracker(options, isTouch ? path : [], at, event.timeStamp);
    return true;
  }

  // Touch events, since only they let a stroke be taken from the browser after it has begun.
  function onTouchStart(event: TouchEvent): void {
    if (event.touches.length > 1) return finish('cancel');
    if (!start(event, event.touches[0], true)) return;
    const onMove = (move: TouchEvent): void => {
      if (move.defaultPrevented) finish('cancel');
      else if (tracker?.move(move.touches[0], move) && move.cancelable) move.preventDefault();
    };
    // A touch stays with the element on which it began, even once that has been removed from the panel.
    const touched = targetOf(event) ?? panel;
    const ifRemoved = (hear: Hear) => (touch: TouchEvent) => {
      if (!contains(panel, touched)) hear(touch);
    };
    const follow = (type: 'touchmove' | 'touchend' | 'touchcancel', hear: Hear): Undo =>
      combine(
        listen(panel, type, hear, { passive: false }),
        listen(touched, type, ifRemoved(hear), { passive: false }),
      );
    stopFollowing = combine(
      follow('touchmove', onMove),
      follow('touchend', ({ timeStamp }) => finish('end', timeStamp)),
      follow('touchcancel', () => finish('cancel')),
    );
  }

  // Each pointer event comes just before the touch event for the same movement.
  function onPointerDown(event: PointerEvent): void {
    isClaimed = event.defaultPrevented;
    if (!options.withMouse || event.pointerType === 'touch' || event.button || !start(event, event, false))
      return;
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

  return combine(
    () => stopFollowing?.(),
    listen(panel, 'pointerdown', onPointerDown),
    listen(panel, 'pointermove', ({ defaultPrevented }) => {
      if (defaultPrevented) finish('cancel');
    }),
    listen(panel, 'touchstart', onTouchStart, { passive: true }),
  );
}

/** Whether the content has a use of its own for a stroke that begins on this path. */
function isTaken(path: Element[], vertical: boolean, isTouch: boolean): boolean {
  const [pressed] = path;
  const pans = vertical ? /auto|manipulation|pan-(y|up|down)/ : /auto|manipulation|pan-(x|left|right)/;
  const keeps = (element: Element): boolean =>
    matches(element, isTouch ? KEEPS_STROKES : `${KEEPS_STROKES},${KEEPS_MOUSE}`) ||
    (!matches(element, '[data-dialog-part]') && !pans.test(getComputedStyle(element).touchAction || 'auto'));
  if (!pressed || path.some(keeps)) return true;
  if (path.some((element) => matches(element, '[data-dialog-part=header],[data-dialog-part=sheet-handle]')))
    return false;

  // A mouse on text selects it, and a finger on a selection adjusts that.
  const selection = getSelection();
  if (isTouch) return !!selection && !selection.isCollapsed && selection.containsNode(pressed, true);
  return [...dom(pressed).childNodes].some(isLineOfText);
}

const isLineOfText = (node: Node): boolean =>
  (node instanceof Text || (node instanceof Element && getComputedStyle(node).display === 'inline')) &&
  !!node.textContent.trim();
