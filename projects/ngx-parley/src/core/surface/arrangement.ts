import { setAttribute } from 'ngx-parley/private';
import { directionOf } from '../content/direction';
import type { DialogController } from '../ref/controller';
import { afterEntry, animationsEnd } from '../frame/exit-animation';
import { applyLayout } from '../frame/layout';
import type { Layer } from '../stack/layer';
import type { DialogStack } from '../stack/stack';

/** Applies the settings that concern a surface, as opposed to what is in its frame, and shows its state. */
export class Arrangement {
  readonly #layer: Layer;
  readonly #backdrop: HTMLElement;
  readonly #stack: DialogStack;
  #sealedAs?: string;
  #state: 'opening' | 'open' | 'closing' = 'opening';

  constructor(layer: Layer, backdrop: HTMLElement, stack: DialogStack) {
    this.#layer = layer;
    this.#backdrop = backdrop;
    this.#stack = stack;
  }

  apply(dialog: DialogController): void {
    const { overlay, host, panel } = this.#layer;
    const { seals } = this.#layer.kind();
    const settings = dialog.settings();
    overlay.setDirection(directionOf(dialog));
    setAttribute(host, 'data-unstyled', settings.unstyled);
    setAttribute(host, 'data-locks', seals && settings.lockScroll !== false);
    applyLayout(panel, overlay.overlayElement, this.#backdrop, settings);
    this.#show(this.#state);

    if (!seals && !dialog.closed) this.#backdrop.remove();
    if (seals && !this.#backdrop.parentNode) host.prepend(this.#backdrop);

    const sealedAs = JSON.stringify({ seals, dims: settings.backdrop, locks: settings.lockScroll });
    if (sealedAs === this.#sealedAs) return;
    // Taking over the dimming from a dialog below must not show as a fade.
    setAttribute(this.#backdrop, 'data-instant', this.#stack.dim() > 1 || settings.animation === 'none');
    // Giving the page back never waits.
    if (this.#sealedAs && !seals) this.#stack.seal();
    else if (this.#sealedAs) this.#stack.sealSoon();
    this.#sealedAs = sealedAs;
  }

  dim(dims: boolean): void {
    setAttribute(this.#backdrop, 'data-clear', !dims);
  }

  /** Shows it as open, once an entry animation has played. */
  open(): void {
    afterEntry([this.#layer.panel, this.#backdrop], () => {
      if (this.#state === 'opening') this.#show('open');
    });
  }

  /** Shows it as closing, and returns the end of its exit, if it `animates` and has one. */
  close(animates: boolean): Promise<unknown> | undefined {
    this.#show('closing');
    return animates ? animationsEnd([this.#layer.panel, this.#backdrop]) : undefined;
  }

  #show(state: 'opening' | 'open' | 'closing'): void {
    this.#state = state;
    for (const part of [this.#layer.panel, this.#backdrop]) setAttribute(part, 'data-state', state);
  }
}
