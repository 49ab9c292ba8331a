import { boxOf, hasLayout, isRendered, setAttribute } from 'ngx-parley/private';
import { partSelector } from '../../core';

/** How far a sheet can be pulled past its top, in pixels. */
const GIVE = 48;
/** The body keeps at least this much room. */
const LEAST_BODY = 48;
const SETTLE = { duration: 240, easing: 'cubic-bezier(0.2, 0, 0, 1)', fill: 'forwards' } as const;

/**
 * Gives a sheet its height. At rest it is as tall as it shows. In motion it is as tall as it may get, and only slides,
 * with its footer sliding the other way: any layout would cost in step with the size of the page.
 */
export class SheetMotion {
  readonly #panel: HTMLElement;
  #range = { lowest: 0, highest: 0 };
  #animations: Animation[] = [];
  #isMoving = false;
  #scrollBack?: () => void;

  constructor(panel: HTMLElement) {
    this.#panel = panel;
  }

  /** How much of it shows now, in pixels. */
  get shown(): number {
    const slid = parseFloat(getComputedStyle(this.#panel).translate?.split(' ')[1]) || 0;
    return this.#panel.offsetHeight - slid;
  }

  get isMoving(): boolean {
    return this.#isMoving;
  }

  /** Rests at a CSS height, or with none at that of the content. */
  rest(height?: string): void {
    this.#isMoving = false;
    for (const animation of this.#animations.splice(0)) animation.cancel();
    setAttribute(this.#panel, 'data-sheet-moving', false);
    this.#panel.style.setProperty('--_sheet', height ?? null);
    this.#scrollBack?.();
    this.#scrollBack = undefined;
    this.keepRoom();
  }

  /** Keeps the header and the footer in view, however low a snap point is. */
  keepRoom(): void {
    const panel = this.#panel;
    const body = this.#body();
    if (!body || !hasLayout() || this.#isMoving) return;
    const frame = panel.offsetHeight + panel.scrollHeight - panel.clientHeight - body.offsetHeight;
    panel.style.setProperty('--_least', `${frame + aroundSection(body) + LEAST_BODY}px`);
  }

  /** What CSS heights come to, in pixels. */
  measure(heights: readonly (string | undefined)[]): number[] {
    const { style, parentElement: area } = this.#panel;
    const probe = document.createElement('div');
    area?.append(probe);
    const measured = heights.map((height) => {
      if (!height) return this.#panel.offsetHeight;
      probe.style.cssText = `position:absolute;height:min(100%,max(${height},${style.getPropertyValue('--_least') || '0px'}))`;
      return probe.offsetHeight;
    });
    probe.remove();
    return measured;
  }

  /** Gets ready to slide between these heights, and returns the present one. */
  begin(heights: number[]): number {
    const { shown } = this;
    this.#isMoving = true;
    this.#range = { lowest: Math.min(...heights), highest: Math.max(...heights) };
    const body = this.#body();
    const top = body?.scrollTop;
    this.#panel.style.setProperty('--_sheet', `${this.#range.highest}px`);
    setAttribute(this.#panel, 'data-sheet-moving', true);
    // At its full height the body has less to scroll, so it may lose its place.
    const clamped = body?.scrollTop;
    this.#scrollBack ??= () => {
      if (top !== clamped && body?.scrollTop === clamped) body?.scrollTo({ top, behavior: 'instant' });
    };
    this.#slide([shown, shown], { fill: 'forwards' });
    return shown;
  }

  /** Shows so many pixels of it. Past its top it resists. */
  show(height: number): void {
    const past = Math.max(height - this.#range.highest, 0);
    const shown = height - past + (GIVE * past) / (past + 3 * GIVE);
    const frames = this.#framesFor([shown, shown]);
    this.#animations.forEach(({ effect }, i) => (effect as KeyframeEffect).setKeyframes(frames[i]));
  }

  /** Slides to a height, and then calls back, unless something else has taken over. */
  settle(height: number, onEnd: () => void): void {
    const isStill =
      matchMedia('(prefers-reduced-motion: reduce)').matches || this.#panel.dataset['animation'] === 'none';
    if (isStill) return onEnd();
    this.#slide([this.shown, height], SETTLE);
    this.#animations[0].onfinish = onEnd;
  }

  #body(): HTMLElement | null {
    return this.#panel.querySelector(`:scope > ${partSelector('body')}`);
  }

  #slide(heights: number[], timing: KeyframeAnimationOptions): void {
    const frames = this.#framesFor(heights);
    const footer = this.#panel.querySelector(`:scope > ${partSelector('footer')}`);
    for (const animation of this.#animations) animation.cancel();
    this.#animations = [this.#panel, footer].flatMap((part, i) => part?.animate(frames[i], timing) ?? []);
  }

  /** The panel's keyframes, and the footer's. */
  #framesFor(heights: number[]): Keyframe[][] {
    const { lowest, highest } = this.#range;
    const down = (by: number): Keyframe => ({ translate: `0 ${by}px` });
    return [
      heights.map((height) => down(highest - height)),
      heights.map((height) => down(Math.min(Math.max(height, lowest) - highest, 0))),
    ];
  }
}

/** The height of the content's own title and buttons, where they stand around a scrolling section. */
function aroundSection(body: HTMLElement): number {
  const section = body.querySelector(partSelector('section'));
  if (!section || !isRendered(section)) return 0;
  const above = boxOf(section).top - boxOf(body).top + body.scrollTop;
  const actions = body.querySelector<HTMLElement>(partSelector('actions'))?.offsetHeight ?? 0;
  return Math.ceil(above + actions + parseFloat(getComputedStyle(body).paddingBottom));
}
