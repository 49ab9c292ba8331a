import { computed, DestroyRef, inject, Injectable, NgZone, signal, untracked } from '@angular/core';
import { activeElement, closest, contains, hasLayout, Territory, type Undo } from 'ngx-parley/private';
import type { DialogController } from '../ref/controller';
import { DIALOG_CONFIG, type CloseReason } from '../options';
import { afterPaint } from '../page/viewport';
import { closeOnNavigation } from './close-on-navigation';
import type { Entry, Layer, StackExtension } from './layer';
import { Seal } from '../seal/seal';

/** Knows what is open and in what order, and derives from that what is dimmed, sealed and focused. */
@Injectable({ providedIn: 'root' })
export class DialogStack {
  readonly #entries = signal<readonly Entry[]>([]);
  readonly #layers = computed(() => this.#entries().filter((entry): entry is Layer => 'panel' in entry));
  readonly #zone = inject(NgZone);
  readonly #seal = new Seal();
  readonly #extensions: StackExtension[] = [];
  readonly #afterSeal: (() => void)[] = [];

  #sealPending = false;
  /** The lowest modal, while `closeAll` is at work. */
  #lastToClose?: Layer;

  /** The open dialogs, bottom first. */
  readonly dialogs = computed(() =>
    this.#entries().flatMap(({ dialog }) => (dialog && !dialog.closeReason() ? [dialog] : [])),
  );
  destroyed = false;

  constructor() {
    // Its selectors bear on what lies over a layer.
    inject(DIALOG_CONFIG);
    const stop = closeOnNavigation(() => this.entries);
    inject(DestroyRef).onDestroy(() => {
      this.destroyed = true;
      stop();
      this.closeAll('destroyed');
    });
  }

  get layers(): readonly Layer[] {
    return untracked(this.#layers);
  }

  /** The layers, and the dialogs that are open without being on the page. */
  get entries(): readonly Entry[] {
    return untracked(this.#entries);
  }

  /** Counts a dialog that is not on the page as open, until undone. */
  holdPlace(dialog: DialogController): Undo {
    return this.hold({ dialog, settings: dialog.settings, dismiss: (reason) => dialog.dismiss(reason) });
  }

  /** Has something that is no layer end with the dialogs, until undone. */
  hold(entry: Entry): Undo {
    const set = (entries: Entry[]): void => untracked(() => this.#entries.set(entries));
    set([...this.entries, entry]);
    return () => set(this.entries.filter((other) => other !== entry));
  }

  extend(extension: StackExtension): void {
    this.#extensions.push(extension);
  }

  topModal(): Layer | undefined {
    return this.layers.findLast((layer) => layer.kind().seals);
  }

  above(layer: Layer): readonly Layer[] {
    return this.layers.slice(this.layers.indexOf(layer) + 1);
  }

  /** Whether a modal lies above the layer. */
  isCovered(layer: Layer): boolean {
    return this.above(layer).some((upper) => upper.kind().seals);
  }

  /** Moves focus into the top modal, unless it is there or somewhere that is usable over it. */
  keepFocus(): void {
    const modal = this.topModal();
    const active = activeElement();
    if (!modal || this.closesWithModalBelow()) return;
    const owner = modal.territory.whose(active);
    if (owner === 'page' || closest(active, '[inert]')) active?.blur();
    else if (owner !== 'own') return;
    modal.focus?.();
  }

  /** The open dialog that an element is in. */
  dialogAround(element: Element): DialogController | undefined {
    return untracked(this.dialogs).findLast((dialog) => dialog.element && contains(dialog.element, element));
  }

  /** Claims what belongs to a layer that is about to be raised. */
  claim(panel: HTMLElement, opener: Element | null): Territory {
    const above = (): HTMLElement[] => {
      const level = this.layers.findIndex((layer) => layer.panel === panel);
      return this.layers.slice(level + 1).map(({ host }) => host);
    };
    return this.#zone.runOutsideAngular(() => Territory.claim(panel, above, opener));
  }

  /** Call when a layer has had to move to another place in the page. */
  onMoved(): void {
    for (const extension of this.#extensions) extension.onMoved();
    this.sealSoon();
  }

  /** Puts a layer on top, or moves it there. */
  raise(layer: Layer): void {
    this.#entries.set([...this.entries.filter((other) => other !== layer), layer]);
  }

  /** Takes a layer off, and gives back at once whatever it had sealed. */
  remove(layer: Layer): void {
    this.#entries.set(this.entries.filter((other) => other !== layer));
    if (!this.closesWithModalBelow(layer)) this.seal();
  }

  /** Closes from the top down. The layers on the way are not uncovered and focused just to be closed. */
  closeAll(reason: CloseReason): void {
    this.#lastToClose = this.layers.find((layer) => layer.kind().seals);
    try {
      for (const entry of [...this.entries].reverse()) void entry.dismiss(reason);
    } finally {
      this.#lastToClose = undefined;
    }
    // A dialog whose action is still running has stayed.
    if (!this.layers.length) return;
    this.seal();
    this.keepFocus();
  }

  /** Whether a layer closes over a modal that is about to close too, and that will give the page and focus back. */
  closesWithModalBelow(layer?: Layer): boolean {
    const last = this.#lastToClose;
    return !!last && last !== layer && this.layers.includes(last);
  }

  /** Paints only the top backdrop, so that the page does not darken with each level. Returns how many there are. */
  dim(): number {
    const dimmers = this.layers.filter((layer) => layer.kind().seals && layer.settings().backdrop !== false);
    for (const layer of this.layers) layer.dim?.(layer === dimmers.at(-1));
    return dimmers.length;
  }

  /**
   * Seals the page and lifts its toasts once the dialog has been painted, since both look at all of the page.
   * The backdrop and the focus trap guard the one frame between.
   */
  sealSoon(then?: () => void, outside = (work: () => void) => this.#zone.runOutsideAngular(work)): void {
    const seal = (): void => {
      this.#sealPending = false;
      this.seal();
      this.keepFocus();
      for (const callback of this.#afterSeal.splice(0)) callback();
    };
    if (then) this.#afterSeal.push(then);
    if (!hasLayout()) return seal();
    if (!this.#sealPending) outside(() => afterPaint(seal));
    this.#sealPending = true;
  }

  seal(): void {
    this.#zone.runOutsideAngular(() => {
      for (const extension of this.#extensions) extension.apply(this.layers);
      this.#seal.apply(this.layers);
    });
  }
}
