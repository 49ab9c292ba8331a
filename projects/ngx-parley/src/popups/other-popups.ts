import { hasLayout, perItem, type Undo } from 'ngx-parley/private';
import { showInnerLists } from './inner-lists';
import type { Layer, StackExtension } from '../core';
import { Lifter } from './lift';
import { TopLayer } from './top-layer';

/** Keeps other libraries' popups in sight: those over a dialog, and the lists inside one. */
export class OtherPopups implements StackExtension {
  readonly #topLayer = new TopLayer();
  readonly #lifter = new Lifter(this.#topLayer);
  readonly #serveInnerLists = perItem((layer: Layer) => showInnerLists(layer, this.#topLayer));
  #unfollow?: Undo;

  apply(layers: readonly Layer[]): void {
    this.#lifter.apply(layers);
    this.#serveInnerLists(layers.filter(({ dialog }) => dialog));
    const modal = layers.findLast((layer) => layer.kind().seals && hasLayout());
    this.#unfollow?.();
    this.#unfollow = modal?.territory.popups.watch.listen(() => modal.onPopups?.());
    modal?.onPopups?.();
  }

  onMoved(): void {
    this.#lifter.startOver();
  }
}
