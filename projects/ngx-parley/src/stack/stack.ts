import { Platform } from '@angular/cdk/platform';
import { Location } from '@angular/common';
import { computed, DestroyRef, DOCUMENT, inject, Injectable, NgZone, signal, untracked } from '@angular/core';
import { inertOthers } from 'ngx-parley/focus';
import { activeElement, closest, contains, EXEMPT, hasLayout, type Undo } from 'ngx-parley/private';
import { watchNavigation } from '../page/navigation';
import { lockScroll } from '../page/scroll-lock';
import { afterPaint } from '../page/viewport';
import { partSelector } from '../parts/parts';
import type { DialogController } from '../life/controller';
import type { CloseReason } from '../options/options';
import type { Settings } from '../options/settings';

/** Something that lies over the page: a dialog's surface, or an app's own popover. */
export interface Layer {
  readonly host: HTMLElement;
  readonly dialog?: DialogController;
  settings(): Settings;
  /** The popups that have appeared since the layer did. */
  popups(): Element[];
  /** Says whether a modal lies above. */
  cover?(covered: boolean): void;
  /** Says whether this layer's backdrop is the one that dims the page. */
  dim?(dims: boolean): void;
  focus?(): void;
  finish(reason: CloseReason): void;
  dismiss(): Promise<boolean>;
}

/** Knows what is open and in what order, and keeps the page sealed exactly while a modal is. */
@Injectable({ providedIn: 'root' })
export class DialogStack {
  readonly #layers = signal<readonly Layer[]>([]);
  readonly #page = inject(DOCUMENT);
  readonly #zone = inject(NgZone);
  readonly #platform = inject(Platform);
  readonly #afterSeal: (() => void)[] = [];
  #unseal?: Undo;
  #unlock?: Undo;
  #sealPending = false;

  /** The open dialogs, bottom first. */
  readonly dialogs = computed(() =>
    this.#layers().flatMap(({ dialog }) => (dialog && !dialog.closeReason() ? [dialog] : [])),
  );
  destroyed = false;

  constructor() {
    const stop = watchNavigation(inject(Location), () => {
      const leaving = this.layers.filter((layer) => layer.settings().closeOnNavigation !== false);
      return () => leaving.reverse().forEach((layer) => layer.finish('navigation'));
    });
    inject(DestroyRef).onDestroy(() => {
      this.destroyed = true;
      stop();
      this.closeAll('destroyed');
    });
  }

  get layers(): readonly Layer[] {
    return untracked(this.#layers);
  }

  topModal(): Layer | undefined {
    return this.layers.findLast((layer) => layer.settings().modal);
  }

  above(layer: Layer): readonly Layer[] {
    return this.layers.slice(this.layers.indexOf(layer) + 1);
  }

  /** Whether a modal lies above the layer. */
  isCovered(layer: Layer): boolean {
    return this.above(layer).some((upper) => upper.settings().modal);
  }

  /** Moves focus into the top modal, unless it is there or somewhere that is usable over it. */
  keepFocus(): void {
    const modal = this.topModal();
    const active = activeElement(this.#page);
    if (!modal) return;
    const inside = contains(modal.host, active);
    const allowed = inside || this.liesAbove(modal, active) || closest(active, EXEMPT);
    if (!allowed || closest(active, '[inert]')) active?.blur();
    else if (!inside) return;
    modal.focus?.();
  }

  /** The open dialog that an element is in. */
  dialogAround(element: Element): DialogController | undefined {
    return untracked(this.dialogs).findLast((dialog) => dialog.element && contains(dialog.element, element));
  }

  /** Whether the element is in a layer or popup that lies above the given layer. */
  liesAbove(layer: Layer, element: Element | null | undefined): boolean {
    const covers = [...this.above(layer).map(({ host }) => host), ...layer.popups()];
    return covers.some((cover) => cover !== layer.host && contains(cover, element));
  }

  /** Puts a layer on top, or moves it there. */
  raise(layer: Layer): void {
    this.#layers.set([...this.layers.filter((other) => other !== layer), layer]);
  }

  /** Takes a layer off, and gives back at once whatever it had sealed. */
  remove(layer: Layer): void {
    this.#layers.set(this.layers.filter((other) => other !== layer));
    this.seal();
  }

  closeAll(reason: CloseReason): void {
    for (const layer of [...this.layers].reverse()) layer.finish(reason);
  }

  /** Paints only the top backdrop, so that the page does not darken with each level. Returns how many there are. */
  dim(): number {
    const dimmers = this.layers.filter(
      (layer) => layer.settings().modal && layer.settings().backdrop !== false,
    );
    for (const layer of this.layers) layer.dim?.(layer === dimmers.at(-1));
    return dimmers.length;
  }

  /**
   * Seals the page once the dialog has been painted. On a large page that costs far more than the dialog does, and
   * the backdrop and the focus trap guard the one frame between.
   */
  sealSoon(then?: () => void): void {
    const seal = (): void => {
      this.#sealPending = false;
      this.seal();
      this.keepFocus();
      for (const callback of this.#afterSeal.splice(0)) callback();
    };
    if (then) this.#afterSeal.push(then);
    if (!hasLayout(this.#page)) return seal();
    if (!this.#sealPending) this.#zone.runOutsideAngular(() => afterPaint(seal));
    this.#sealPending = true;
  }

  seal(): void {
    this.#zone.runOutsideAngular(() => {
      const { layers } = this;
      const modal = this.topModal();
      const locked = layers.some((layer) => layer.settings().lockScroll ?? layer.settings().modal);
      // Locking and unlocking measure the page. Before and after the rest, the browser restyles it only once.
      if (locked) this.#unlock ??= lockScroll(this.#page, this.#platform.IOS);
      const level = modal ? layers.indexOf(modal) : 0;
      layers.forEach((layer, i) => layer.cover?.(i < level));

      // The new seal goes on before the old comes off, so that what both hide is never touched.
      const previous = this.#unseal;
      const usable = modal && [...layers.slice(level).map(({ host }) => host), ...modal.popups()];
      this.#unseal =
        usable && inertOthers(usable, { marker: 'data-dialog-sealed', exempt: partSelector('host') });
      previous?.();

      if (locked) return;
      this.#unlock?.();
      this.#unlock = undefined;
    });
  }
}
