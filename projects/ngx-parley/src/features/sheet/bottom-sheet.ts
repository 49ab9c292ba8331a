import {
  ancestorsUpTo,
  boxOf,
  combine,
  hasLayout,
  holdAttribute,
  isTextField,
  listen,
  scrolls,
  setAttribute,
  setAttributes,
  type Undo,
} from 'ngx-parley/private';
import { createButton, createPart, holdFocus, watchLayout, type DialogFeatureContext } from '../../core';
import { SheetMotion } from './sheet-motion';
import { dismissBySwipe, onStrokes } from '../strokes';
import type { Outset, Stroke } from '../tracker';

/** A share of the viewport's height, or a CSS length. */
export type SnapPoint = number | string;

/** A stroke that ends at this many pixels a millisecond is a flick. */
const FLICK = 0.5;
/** A slow stroke dismisses when it leaves less than this share of the lowest point. */
const LEAST_SHARE = 0.6;

const heightOf = (point?: SnapPoint): string | undefined =>
  typeof point === 'number' ? `${point * 100}dvh` : point;

/** A snap point, and its height in pixels. The one point of a sheet that is as tall as its content is `undefined`. */
interface Stop {
  point?: SnapPoint;
  height: number;
}

/** A panel for as long as it is a sheet. */
export class BottomSheet {
  readonly handle: HTMLElement;
  /** Ends all that answers the user. */
  readonly stopListening: Undo;
  /** Gives the panel its usual look back. */
  readonly undo: Undo;

  readonly #context: DialogFeatureContext;
  readonly #points: readonly SnapPoint[];
  readonly #onSnap: (point: SnapPoint) => void;
  readonly #motion: SheetMotion;
  #point?: SnapPoint;
  #mayLeave = true;
  #isUndone = false;

  constructor(
    context: DialogFeatureContext,
    points: readonly SnapPoint[],
    first: SnapPoint | undefined,
    onSnap: (point: SnapPoint) => void,
  ) {
    const { panel } = context;
    const host = panel.closest('[data-dialog-part=host]');
    this.#context = context;
    this.#points = points;
    this.#point = first;
    this.#onSnap = onSnap;
    this.#motion = new SheetMotion(panel);
    // With one point there is nothing to choose, and the handle only shows that the sheet can be dragged.
    this.handle =
      points.length > 1 ? this.#createSlider() : createPart('sheet-handle', 'div', { 'aria-hidden': 'true' });

    const watch = watchLayout(panel, (at) => {
      this.#motion.keepRoom();
      if (at.has(panel) && !this.#motion.isMoving) this.#tellPosition();
    });
    this.stopListening = combine(
      watch?.stop,
      // A field keeps its focus through a drag.
      listen(this.handle, 'mousedown', holdFocus),
      onStrokes(context, { withMouse: true, isVertical: () => true, take: (outset) => this.#take(outset) }),
      globalThis.visualViewport &&
        listen(globalThis.visualViewport, 'resize', () => requestAnimationFrame(() => this.#showField())),
    );
    this.undo = combine(
      this.stopListening,
      () => {
        this.#isUndone = true;
      },
      () => this.handle.remove(),
      () => this.#motion.rest(),
      host && holdAttribute(host, 'data-unbounded'),
      holdAttribute(panel, 'data-sheet', first === undefined ? '' : 'snaps'),
      first !== undefined && holdAttribute(panel, 'data-stretched'),
    );
    this.#motion.rest(heightOf(first));
    this.#tellPosition();
    this.#showField();
  }

  /** Says whether a swipe may dismiss it. With that ruled out and one point only, a handle could do nothing. */
  allowLeaving(mayLeave: boolean): void {
    this.#mayLeave = mayLeave;
    if (!this.#canMove()) this.handle.remove();
    else if (!this.handle.parentNode) this.#context.panel.prepend(this.handle);
  }

  /** Moves to a point that the app has set. */
  goTo(point: SnapPoint): void {
    if (point === this.#point) return;
    const [height] = this.#motion.measure([heightOf(point)]);
    if (hasLayout()) this.#motion.begin([this.#motion.shown, height]);
    this.#settle({ point, height });
  }

  #canMove(): boolean {
    return this.#mayLeave || this.#points.length > 1;
  }

  #createSlider(): HTMLElement {
    const slider = createButton('sheet-handle', () => this.#step((index, count) => (index + 1) % count));
    const moves: Record<string, ((index: number, count: number) => number) | undefined> = {
      ArrowUp: (index, count) => Math.min(index + 1, count - 1),
      ArrowDown: (index) => Math.max(index - 1, 0),
      Home: () => 0,
      End: (_, count) => count - 1,
    };
    slider.addEventListener('keydown', (event) => {
      const move = moves[event.key];
      if (!move) return;
      event.preventDefault();
      this.#step(move);
    });
    return setAttributes(slider, {
      role: 'slider',
      'aria-orientation': 'vertical',
      'aria-valuemin': '1',
      'aria-valuemax': `${this.#points.length}`,
    });
  }

  /** The points, lowest first. */
  #stops(): Stop[] {
    const points = this.#points.length ? this.#points : [this.#point];
    const heights = this.#motion.measure(points.map(heightOf));
    return points.map((point, i) => ({ point, height: heights[i] })).sort((a, b) => a.height - b.height);
  }

  #indexIn(stops: Stop[]): number {
    const index = stops.findIndex(({ point }) => point === this.#point);
    return index < 0 ? stops.indexOf(nearest(stops, this.#motion.shown)) : index;
  }

  #step(choose: (index: number, count: number) => number): void {
    // With little room, several points come to the same height. With no layout, none has a height.
    const all = this.#stops();
    const present = all[this.#indexIn(all)];
    const stops = all.filter((stop) => stop === present || !stop.height || stop.height !== present.height);
    const { point } = stops[choose(this.#indexIn(stops), stops.length)];
    if (point !== undefined) this.goTo(point);
  }

  #take({ sign, scroller, path, isHandedOver }: Outset): Stroke | undefined {
    // Measured only for a stroke that may be the sheet's, since that lays the page out.
    if (!this.#canMove() || (sign > 0 ? scroller : isHandedOver)) return undefined;
    const stops = this.#stops();
    const [lowest] = stops;
    const highest = stops.at(-1) ?? lowest;
    // On its way up the sheet goes first, and on its way down the content.
    if (scroller && this.#motion.shown >= highest.height - 1) return undefined;

    const before = { point: this.#point, height: stops[this.#indexIn(stops)].height };
    const start = this.#motion.begin(stops.map(({ height }) => height));
    const content = path.find(scrolls);
    const scrolled = content?.scrollTop ?? 0;
    let height = start;
    let past = 0;

    return {
      move: (distance) => {
        const wanted = start - (isHandedOver ? Math.max(distance, 0) : distance);
        // What is left of the stroke at the top scrolls the content.
        const rest = content && sign < 0 ? Math.max(wanted - highest.height, 0) : 0;
        if (rest !== past) content?.scrollTo({ top: scrolled + rest, behavior: 'instant' });
        past = rest;
        height = wanted - rest;
        this.#motion.show(height);
      },
      end: (speed) => {
        // A stroke that has scrolled to the top is fast for the content's sake.
        const isFlick = Math.abs(speed) > FLICK && !isHandedOver;
        const next =
          speed < 0
            ? (stops.find((stop) => stop.height > height) ?? highest)
            : stops.findLast((stop) => stop.height < height);
        const resting = height < lowest.height * LEAST_SHARE ? undefined : nearest(stops, height);
        const stop = isFlick ? next : resting;
        if (past && isFlick) content?.scrollBy({ top: -speed * 300, behavior: 'smooth' });
        if (stop || !this.#mayLeave) this.#settle(stop ?? lowest);
        else dismissBySwipe(this.#context, () => this.#settle(lowest));
      },
      cancel: () => this.#settle(before),
    };
  }

  #settle({ point, height }: Stop): void {
    if (this.#isUndone) return;
    const rest = (): void => this.#motion.rest(heightOf(point));
    this.#point = point;
    if (hasLayout()) this.#motion.settle(height, rest);
    else rest();
    this.#tellPosition();
    if (point !== undefined) this.#onSnap(point);
  }

  #tellPosition(): void {
    if (this.#points.length < 2) return;
    const stops = this.#stops();
    const index = this.#indexIn(stops);
    const share = typeof this.#point === 'number' ? this.#point : stops[index].height / innerHeight;
    setAttribute(this.handle, 'aria-valuenow', `${index + 1}`);
    setAttribute(this.handle, 'aria-valuetext', `${Math.round(share * 100)}%`);
  }

  /** The sheet may have become lower than the field that has focus, or a keyboard may have come up. */
  #showField(): void {
    const { panel } = this.#context;
    const field = panel.querySelector(':focus');
    if (!field || !isTextField(field)) return;
    // Not `scrollIntoView`, which would also try to undo the slide by which the sheet comes in.
    for (const scroller of ancestorsUpTo(field, panel).filter(scrolls))
      scroller.scrollTop += Math.max(boxOf(field).bottom + 8 - boxOf(scroller).bottom, 0);
  }
}

const nearest = (stops: Stop[], height: number): Stop =>
  stops.reduce((best, stop) =>
    Math.abs(stop.height - height) < Math.abs(best.height - height) ? stop : best,
  );
