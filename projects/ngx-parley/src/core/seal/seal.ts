import { inertOthers } from 'ngx-parley/focus';
import {
  activeElement,
  contains,
  hasLayout,
  type SurfaceKind,
  type Territory,
  type Undo,
} from 'ngx-parley/private';
import type { Settings } from '../options';
import { guardPage, SEALED } from './guard';
import { lockScroll, type ScrollLock } from './scroll-lock';

/** A layer, as far as the seal deals with it. */
export interface SealedLayer {
  /** All of it, with its backdrop. */
  readonly host: HTMLElement;
  /** What the user takes for it. */
  readonly panel: HTMLElement;
  readonly territory: Territory;
  kind(): SurfaceKind;
  settings(): Settings;
  /** Says whether a modal lies above. */
  cover?(covered: boolean): void;
}

/**
 * Keeps the page sealed exactly while a modal is open, and locked while a layer wants that. `inert` restyles the whole
 * page, so that is only hidden from assistive technology, behind the backdrop and the trap, until that is not
 * enough.
 */
export class Seal {
  #layers: readonly SealedLayer[] = [];
  #isInert = false;
  #unseal?: Undo;
  #lock?: ScrollLock;
  #unguard?: Undo;
  #unfollowPopups?: Undo;

  /** Makes the page what these layers ask for. */
  apply(layers: readonly SealedLayer[]): void {
    this.#layers = layers;
    const modal = layers.findLast((layer) => layer.kind().seals);
    const locked = layers.some((layer) => layer.settings().lockScroll ?? layer.kind().seals);
    // Locking and unlocking measure the page. Before and after the rest, the browser restyles it only once.
    this.#unfollowPopups?.();
    this.#unfollowPopups = locked ? this.#lockUnder(modal) : undefined;

    // The new seal goes on before the old comes off, so that what both hide is never touched.
    const previous = this.#unseal;
    const level = modal ? layers.indexOf(modal) : 0;
    // A layer with a native modal in it holds the dialogs that open over that.
    const apart = layers.filter(
      (layer, i) => i >= level || (layer.cover && !contains(layer.host, modal?.host)),
    );
    layers.forEach((layer, i) => layer.cover?.(i < level && apart.includes(layer)));
    this.#unseal = modal && this.#hideAllBut(modal, apart);
    previous?.();

    if (!modal) {
      this.#unguard?.();
      this.#unguard = undefined;
      this.#isInert = false;
    }
    if (!locked) {
      this.#lock?.release();
      this.#lock = undefined;
    }
  }

  #lockUnder(modal?: SealedLayer): Undo | undefined {
    this.#lock ??= lockScroll();
    const popups = modal?.settings().container ? undefined : modal?.territory.popups;
    const cover = (): void =>
      this.#lock?.cover(popups && [...this.#layers.map(({ host }) => host), ...popups.all()]);
    cover();
    return popups?.watch.listen(cover);
  }

  #hideAllBut({ panel, territory }: SealedLayer, layers: SealedLayer[]): Undo {
    const active = activeElement();
    // Another modal's trap takes focus wherever it can.
    const isContested =
      territory.popups.coverModal || (!this.#unseal && !!active && territory.whose(active) === 'page');
    this.#isInert ||= isContested || !hasLayout();
    this.#unguard ??= guardPage(() => this.#harden());
    return inertOthers([panel, ...layers.map(({ host }) => host)], {
      marker: SEALED,
      mode: this.#isInert ? 'inert' : 'aria-hidden',
    });
  }

  #harden(): void {
    if (this.#isInert) return;
    this.#isInert = true;
    this.apply(this.#layers);
  }
}
