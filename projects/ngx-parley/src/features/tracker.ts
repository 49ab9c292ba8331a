import { canScroll } from 'ngx-parley/private';

/** A stroke that is shorter than this is a press. */
const SLOP = 8;
/** A stroke's speed is that of its last moments. */
const RECENT_MS = 100;

/** A stroke that has been taken. Distances and speeds are positive down and to the right. */
export interface Stroke {
  move(distance: number): void;
  /** `speed` is in pixels a millisecond. */
  end(speed: number): void;
  cancel(): void;
}

/** Where a stroke began, and which way it set out. */
export interface Outset {
  readonly sign: number;
  /** What is under the finger and can scroll further with it. */
  readonly scroller?: Element;
  /** The elements from the pressed one to the panel. */
  readonly path: Element[];
  /** Whether the content has scrolled to its end in this stroke, and hands the rest over. */
  readonly isHandedOver: boolean;
}

/** What a feature wants of strokes. */
export interface StrokeOptions {
  isVertical(): boolean;
  /** Takes a stroke, or leaves it to the browser. It is asked again when a scroller that got it has reached its end. */
  take(outset: Outset): Stroke | undefined;
  /** Whether a mouse or a pen counts too, and not only a finger. */
  withMouse?: boolean;
}

export interface Point {
  readonly clientX: number;
  readonly clientY: number;
}

/** Follows one stroke from its first point. */
export class Tracker {
  readonly #options: StrokeOptions;
  readonly #path: Element[];
  readonly #slop: number;
  #from: Point;
  #hasLeft = false;
  #recent: { along: number; time: number }[];
  #stroke?: Stroke;
  #state: 'new' | 'scrolling' | 'decided' = 'new';

  /** A stroke with a `path` is a finger's, which the browser may scroll those elements for. */
  constructor(options: StrokeOptions, path: Element[], from: Point, time: number) {
    // iOS lets a script take a stroke only at its first move (WebKit bug 243250).
    this.#slop = path.length ? 0 : SLOP;
    this.#options = options;
    this.#path = path;
    this.#from = { clientX: from.clientX, clientY: from.clientY };
    this.#recent = [{ along: this.#along(from), time }];
  }

  /** Returns whether the stroke has been taken. */
  move(to: Point, { timeStamp, cancelable }: Event): boolean {
    const along = this.#along(to);
    this.#recent = [
      ...this.#recent.filter(({ time }, i, all) => timeStamp - time < RECENT_MS || i === all.length - 1),
      { along, time: timeStamp },
    ];
    if (this.#state !== 'decided') this.#decide(to, cancelable);
    const distance = along - this.#along(this.#from);
    this.#hasLeft ||= Math.abs(distance) >= SLOP;
    if (this.#hasLeft) this.#stroke?.move(distance);
    return !!this.#stroke;
  }

  end(time: number): void {
    if (!this.#hasLeft) return this.cancel();
    const [first] = this.#recent;
    const last = this.#recent.at(-1) ?? first;
    const hasRested = time - last.time > RECENT_MS;
    this.#stroke?.end(hasRested ? 0 : (last.along - first.along) / Math.max(last.time - first.time, 1));
  }

  cancel(): void {
    this.#stroke?.cancel();
  }

  #along({ clientX, clientY }: Point): number {
    return this.#options.isVertical() ? clientY : clientX;
  }

  #decide(to: Point, cancelable: boolean): void {
    const length = Math.hypot(to.clientX - this.#from.clientX, to.clientY - this.#from.clientY);
    const distance = this.#along(to) - this.#along(this.#from);
    const isHandedOver = this.#state === 'scrolling';
    if (!length || length < (isHandedOver ? SLOP : this.#slop)) return;
    const sign = Math.sign(distance);
    const scroller = this.#path.find((element) => canScroll(element, this.#options.isVertical(), -sign));
    const isAlong = Math.abs(distance) >= 0.7 * length;
    if (isAlong && (isHandedOver ? !scroller : cancelable))
      this.#stroke = this.#options.take({ sign, scroller, path: this.#path, isHandedOver });

    this.#state = !this.#stroke && (isHandedOver || (isAlong && scroller)) ? 'scrolling' : 'decided';
    if (this.#state === 'scrolling') this.#from = { clientX: to.clientX, clientY: to.clientY };
  }
}
