import { hasLayout, type Undo } from 'ngx-parley/private';
import { showInnerLists } from './inner-lists';
import type { Layer, StackExtension } from '../core/stack/layer';
import { Lifter } from './lift';
import { TopLayer } from './top-layer';

/** Keeps other libraries' popups in sight: those over a dialog, and the lists inside one. */
export class OtherPopups implements StackExtension {
  readonly #topLayer = new TopLayer();
  readonly #lifter = new Lifter(this.#topLayer);
  readonly #innerLists = new Map<Layer, Undo>();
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

  #serveInnerLists(layers: Layer[]): void {
    for (const [layer, stop] of this.#innerLists) {
      if (layers.includes(layer)) continue;
      stop();
      this.#innerLists.delete(layer);
    }
    for (const layer of layers)
      if (!this.#innerLists.has(layer)) this.#innerLists.set(layer, showInnerLists(layer, this.#topLayer));
  }
}
