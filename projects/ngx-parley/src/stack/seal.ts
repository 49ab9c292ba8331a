import { Platform } from '@angular/cdk/platform';
import { DOCUMENT, inject } from '@angular/core';
import { inertOthers } from 'ngx-parley/focus';
import type { Undo } from 'ngx-parley/private';
import { lockScroll } from '../page/scroll-lock';
import { partSelector } from '../parts/parts';
import type { Layer } from './layer';

/** Keeps the page sealed exactly while a modal is open, and locked while a layer wants that. */
export class Seal {
  readonly #page = inject(DOCUMENT);
  readonly #platform = inject(Platform);
  #unseal?: Undo;
  #unlock?: Undo;

  /** Makes the page what these layers ask for. */
  apply(layers: readonly Layer[]): void {
    const modal = layers.findLast((layer) => layer.kind().seals);
    const locked = layers.some((layer) => layer.settings().lockScroll ?? layer.kind().seals);
    // Locking and unlocking measure the page. Before and after the rest, the browser restyles it only once.
    if (locked) this.#unlock ??= lockScroll(this.#page, this.#platform.IOS);
    const level = modal ? layers.indexOf(modal) : 0;
    layers.forEach((layer, i) => layer.cover?.(i < level));

    // The new seal goes on before the old comes off, so that what both hide is never touched.
    const previous = this.#unseal;
    const usable = modal && [modal.panel, ...layers.slice(level).map(({ host }) => host)];
    this.#unseal =
      usable && inertOthers(usable, { marker: 'data-dialog-sealed', exempt: partSelector('host') });
    previous?.();

    if (locked) return;
    this.#unlock?.();
    this.#unlock = undefined;
  }
}
