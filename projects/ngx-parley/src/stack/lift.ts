import { CSP_NONCE, inject } from '@angular/core';
import {
  boxOf,
  closest,
  combine,
  contains,
  dom,
  floatersIn,
  holdAttribute,
  isFixed,
  lineage,
  matches,
  zIndexOf,
  type Undo,
} from 'ngx-parley/private';
import type { Layer } from './layer';

const LIFTED = 'data-dialog-lifted';
/** Takes back what the browser gives a popover. It is the first cascade layer, so any rule of the app's wins. */
const RESET = `@layer dialog-lift{[${LIFTED}]{inset:auto;width:auto;height:auto;margin:0;border:0;padding:0;overflow:visible;color:inherit;background:none}[${LIFTED}=fixed]{position:fixed!important}[${LIFTED}]:not(:popover-open,[hidden]){display:block}[${LIFTED}]::backdrop{display:none!important}}`;

/** Shows other code's popups and toasts over a dialog. No `z-index` reaches the top layer, so they go there too. */
export class Lifter {
  readonly #nonce = inject(CSP_NONCE, { optional: true });
  readonly #styled = new WeakSet<Node>();
  readonly #lifted = new Map<HTMLElement, Undo>();
  /** What is known to lie over the top layer. */
  #raised = new WeakSet<Element>();
  #top?: Layer;
  #unwatch?: Undo;

  /** Keeps popups over the highest of these layers. With none, it puts them all back. */
  apply(layers: readonly Layer[]): void {
    const top = layers.findLast(({ dialog, host }) => dialog && host.popover);
    if (top !== this.#top) this.#raised = new WeakSet();
    this.#top = top;
    this.#unwatch?.();
    const refresh = (): void => {
      for (const [element, drop] of this.#lifted) {
        if (top && matches(element, ':popover-open') && floatersIn(element).length) continue;
        this.#lifted.delete(element);
        drop();
      }
      if (top) this.#raiseOver(top, layers.slice(layers.indexOf(top) + 1));
    };
    refresh();
    this.#unwatch = top?.territory.popups.watch(refresh);
  }

  #raiseOver({ territory: { popups } }: Layer, above: Layer[]): void {
    const isBelow = (element: HTMLElement): boolean => {
      // What entered the top layer by itself, and later, is in its place.
      if (this.#lifted.has(element)) return true;
      if (matches(element, ':modal,[popover]'))
        return matches(element, '[popover=manual]') && popups.predates(element);
      // One pixel is the width of text for screen readers alone.
      return (
        dom(element).offsetWidth !== 1 &&
        zIndexOf(element) >= 0 &&
        !closest(element, '[data-dialog-part=host]')
      );
    };
    const all = [...popups.all(), ...above.map(({ host }) => host)];
    const floaters = [...new Set(all.flatMap(floatersIn))]
      .filter(
        (element, _, others) =>
          isBelow(element) && !others.some((other) => other !== element && contains(other, element)),
      )
      .sort((a, b) => zIndexOf(a) - zIndexOf(b));

    // The top layer goes by order of arrival, so all that belong over a new one are raised again.
    const first = floaters.findIndex((element) => !this.#raised.has(element));
    for (const element of first < 0 ? [] : floaters.slice(first)) {
      this.#raised.add(element);
      if (!dom(element).popover) this.#lift(element);
      else if (matches(element, ':popover-open')) raise(element);
    }
  }

  #lift(element: HTMLElement): void {
    this.#addReset(dom(element).getRootNode());
    const before = boxOf(element);
    // WebKit goes on laying an absolute element out in the positioned ancestor that it had.
    const isInPage = !lineage(element).some(isFixed) && matches(dom(element).offsetParent, 'body');
    const { width } = getComputedStyle(element);
    const corrections: Animation[] = [];
    // An animation overrides any style, and writes to no attribute that the widget owns.
    const correct = (styles: Keyframe): number =>
      corrections.push(dom(element).animate([styles, styles], { fill: 'forwards' }));

    const undo = combine(
      holdAttribute(element, LIFTED, isInPage ? '' : 'fixed'),
      holdAttribute(element, 'popover', 'manual'),
      () => corrections.forEach((correction) => correction.cancel()),
      () => this.#raised.delete(element),
    );
    this.#lifted.set(element, undo);
    dom(element).showPopover();

    // In the top layer its lengths no longer count from a positioned ancestor.
    if (Math.abs(boxOf(element).width - before.width) > 1) correct({ width, minWidth: 0 });
    const { x, y } = boxOf(element);
    const [dx, dy] = [before.x - x, before.y - y];
    if (!dx && !dy) return;
    const style = getComputedStyle(element);
    const shifts = { marginTop: dy, marginRight: -dx, marginBottom: -dy, marginLeft: dx };
    correct(
      Object.fromEntries(
        Object.entries(shifts).map(([side, by]) => [side, `calc(${style[side as 'margin']} + ${by}px)`]),
      ),
    );
  }

  #addReset(root: Node): void {
    if (this.#styled.has(root)) return;
    this.#styled.add(root);
    const style = Object.assign(document.createElement('style'), {
      textContent: RESET,
      nonce: this.#nonce ?? '',
    });
    (root instanceof ShadowRoot ? root : document.head).prepend(style);
  }
}

/** Puts a popover over all others. Moving the element would reset its scrolling and its frames. */
export function raise(popover: HTMLElement): void {
  dom(popover).hidePopover();
  dom(popover).showPopover();
}
