import {
  closest,
  dom,
  floatersIn,
  HOST,
  selfAndAncestors,
  matches,
  raise,
  zIndexOf,
  type Undo,
} from 'ngx-parley/private';
import type { Layer } from '../core';
import { liftInPlace } from './lift-in-place';
import type { TopLayer } from './top-layer';

/** Shows other code's popups and toasts over a dialog. No `z-index` reaches the top layer, so they go there too. */
export class Lifter {
  readonly #topLayer: TopLayer;
  readonly #lifted = new Map<HTMLElement, Undo>();
  /** What is known to lie over the top layer. */
  #raised = new WeakSet<Element>();
  #layers: readonly Layer[] = [];
  #top?: Layer;
  #unwatch?: Undo;

  constructor(topLayer: TopLayer) {
    this.#topLayer = topLayer;
  }

  /** Keeps popups over the highest of these layers. With none, it puts them all back. */
  apply(layers: readonly Layer[]): void {
    const top = layers.findLast(({ dialog, host }) => dialog && host.popover);
    if (top !== this.#top) this.startOver();
    this.#layers = layers;
    this.#top = top;
    this.#unwatch?.();
    this.#unwatch = top?.territory.popups.watch.listen(() => this.#refresh());
    this.#refresh();
  }

  /** Call when a layer has entered the top layer anew, and so lies over all that was lifted. */
  startOver(): void {
    this.#raised = new WeakSet();
  }

  #refresh(): void {
    const top = this.#top;
    const above = top ? this.#layers.slice(this.#layers.indexOf(top) + 1).map(({ host }) => host) : [];
    const floaters = new Set(top ? [...top.territory.popups.all(), ...above].flatMap(floatersIn) : []);
    const lifted = [...this.#lifted.keys()];
    const lower = top && lifted.some((element) => !floaters.has(element)) ? this.#ofLowerLayers() : undefined;
    for (const element of lifted) {
      const isWanted = floaters.has(element) || lower?.has(element);
      if (!isWanted || !matches(element, ':popover-open')) this.#drop(element);
    }

    const isOutermost = (element: Element): boolean =>
      !selfAndAncestors(element).some((outer) => outer !== element && floaters.has(outer as HTMLElement));
    const waiting = [...floaters]
      .filter((element) => this.#liesBelow(element) && isOutermost(element))
      .map((element) => ({ element, level: zIndexOf(element) }))
      .sort((a, b) => a.level - b.level)
      .map(({ element }) => element);
    // The top layer goes by order of arrival, so all that belong over a new one are raised again.
    const first = waiting.findIndex((element) => !this.#raised.has(element));
    for (const element of first < 0 ? [] : waiting.slice(first)) {
      this.#raised.add(element);
      if (!dom(element).popover) this.#lift(element);
      else if (matches(element, ':popover-open')) raise(element);
    }
  }

  /** These stay between their own layer and the next. */
  #ofLowerLayers(): Set<Element> {
    const lower = this.#layers.filter((layer) => layer !== this.#top);
    return new Set(
      lower.flatMap(({ host, territory }) => [host, ...territory.popups.all().flatMap(floatersIn)]),
    );
  }

  #liesBelow(element: HTMLElement): boolean {
    if (this.#lifted.has(element)) return true;
    // What entered the top layer by itself, and later, is in its place.
    if (matches(element, ':modal,[popover]'))
      return matches(element, '[popover=manual]') && !!this.#top?.territory.popups.predates(element);
    // One pixel is the width of text for screen readers alone.
    return element.offsetWidth !== 1 && zIndexOf(element) >= 0 && !closest(element, HOST);
  }

  #lift(element: HTMLElement): void {
    const onStale = (): void => {
      if (!this.#raised.has(element)) return;
      this.#drop(element);
      this.#refresh();
    };
    this.#lifted.set(element, liftInPlace(element, this.#topLayer, onStale));
  }

  #drop(element: HTMLElement): void {
    this.#lifted.get(element)?.();
    this.#lifted.delete(element);
    this.#raised.delete(element);
  }
}
