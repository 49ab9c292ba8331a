import { ChangeDetectionStrategy, Component, ViewEncapsulation } from '@angular/core';
import { clamp, combine, listen, setAttribute, type Undo } from 'ngx-parley/private';
import {
  createButton,
  DIALOG_CONFIG,
  followSignals,
  read,
  watchLayout,
  type DialogFeatureContext,
} from '../core';

@Component({
  selector: 'dialog-gesture-styles',
  template: '',
  styleUrls: ['./gestures.scss', './maximizable.scss'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class GestureStyles {}

/** Begins a gesture, and returns what to do with each distance from where it began. */
export type Gesture = () => (dx: number, dy: number) => void;

const STEP = 16;
const ARROWS: Record<string, { dx: number; dy: number } | undefined> = {
  ArrowLeft: { dx: -STEP, dy: 0 },
  ArrowRight: { dx: STEP, dy: 0 },
  ArrowUp: { dx: 0, dy: -STEP },
  ArrowDown: { dx: 0, dy: STEP },
};

/** Adds a button to the panel with which the arrow keys make the gesture. */
export function addHandle(
  { panel, injector }: DialogFeatureContext,
  kind: 'move' | 'resize',
  gesture: Gesture,
): { handle: HTMLElement; remove: Undo } {
  const handle = createButton(`${kind}-handle`, () => undefined);
  const label = injector.get(DIALOG_CONFIG).labels[kind];
  const name = (): void => setAttribute(handle, 'aria-label', read(label));
  name();
  panel.append(handle);

  const onKeydown = (event: KeyboardEvent): void => {
    const distance = ARROWS[event.key];
    if (!distance) return;
    event.preventDefault();
    const move = gesture();
    move(distance.dx, distance.dy);
  };
  const remove = combine(
    followSignals(injector, name),
    () => handle.remove(),
    listen(handle, 'keydown', onKeydown),
  );
  return { handle, remove };
}

/** Whether another feature has decided the panel's size and place for now. */
export const isHeld = (panel: HTMLElement): boolean => panel.matches('[data-sheet],[data-maximized]');

/** Makes the gesture with a mouse, a finger or a pen, from any press on the element that `startsOn` accepts. */
export function onDrag(
  element: HTMLElement,
  gesture: Gesture,
  startsOn: (target: Element) => boolean = () => true,
): Undo {
  let end: Undo | undefined;
  const onPress = (press: PointerEvent): void => {
    if (press.button || !press.isPrimary || !startsOn(press.target as Element)) return;
    const move = gesture();
    end?.();
    element.setPointerCapture(press.pointerId);
    end = combine(
      listen(element, 'pointermove', ({ clientX, clientY, isPrimary }) => {
        if (isPrimary) move(clientX - press.clientX, clientY - press.clientY);
      }),
      listen(element, 'lostpointercapture', () => end?.()),
    );
  };
  return combine(listen(element, 'pointerdown', onPress), () => end?.());
}

/** The panel's box, without the transform of an animation that is under way, and the area that it must stay in. */
export function measure(panel: HTMLElement): { box: DOMRect; area: DOMRect } {
  const pane = panel.offsetParent?.getBoundingClientRect() ?? new DOMRect();
  return {
    box: new DOMRect(
      pane.left + panel.offsetLeft,
      pane.top + panel.offsetTop,
      panel.offsetWidth,
      panel.offsetHeight,
    ),
    area: panel.closest('[data-dialog-part=host]')?.getBoundingClientRect() ?? pane,
  };
}

/** Moves the panel as near to a point as it can go while staying in view. */
export function moveTo(panel: HTMLElement, left: number, top: number): void {
  const { box, area } = measure(panel);
  const dx = clamp(left, area.left, area.right - box.width) - box.left;
  const dy = clamp(top, area.top, area.bottom - box.height) - box.top;
  if (!dx && !dy) return;
  // Not `translate`, which would take the content's fixed elements along.
  const style = getComputedStyle(panel);
  const moved = (length: string, by: number): string => `${(parseFloat(length) || 0) + by}px`;
  Object.assign(panel.style, { left: moved(style.left, dx), top: moved(style.top, dy) });
}

/** Brings a moved panel back into view whenever it or the viewport changes size. */
export function keepInView(panel: HTMLElement): Undo | undefined {
  const watch = watchLayout(panel, () => {
    if (isHeld(panel)) return;
    const { left, top } = measure(panel).box;
    moveTo(panel, left, top);
  });
  watch?.watchEdges([panel]);
  return watch?.stop;
}
