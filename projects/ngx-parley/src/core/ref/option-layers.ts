import { computed, signal, untracked, type Signal } from '@angular/core';
import type { Undo } from 'ngx-parley/private';
import { settingsFrom, type Settings } from '../options';

/** A dialog's options: the opener's, and over them each update and each of the content's declarations, in their order. */
export class OptionLayers {
  /** The layers over the defaults, lowest first. */
  readonly all = signal<readonly Settings[]>([]);
  readonly settings: Signal<Settings>;
  /** The layer of the latest update, which the next one joins while it is on top. */
  #updates?: Settings;

  constructor(defaults: Signal<Settings>, given: Settings) {
    this.all.set([given]);
    this.settings = computed(() => settingsFrom(defaults(), this.all().reduce(layOver)));
  }

  /** Replaces the opener's options, but for the content. */
  rebind(given: Settings): void {
    this.all.update(([{ content }, ...others]) => [{ ...given, content }, ...others]);
  }

  update({ content, ...changes }: Settings): void {
    const layers = [...this.all()];
    const isNewContent = !!content && content !== this.settings().content;
    const earlier = layers.at(-1) === this.#updates && layers.pop();
    this.#updates = layOver(earlier || {}, isNewContent ? { ...changes, content } : changes);
    this.all.set([...layers, this.#updates]);
  }

  /** Lays options on top, until undone. */
  declare(options: Settings): Undo {
    const own = { ...options };
    const change = (how: (layers: readonly Settings[]) => Settings[]): void =>
      untracked(() => this.all.update(how));
    change((layers) => [...layers, own]);
    return () => change((layers) => layers.filter((layer) => layer !== own));
  }
}

/** `inputs` and `outputs` are merged. Other content starts with none, and with no `load`. */
function layOver(lower: Settings, upper: Settings): Settings {
  if (upper.content) return { ...lower, inputs: {}, outputs: {}, load: undefined, ...upper };
  const inputs = { ...lower.inputs, ...upper.inputs };
  const outputs = { ...lower.outputs, ...upper.outputs };
  return { ...lower, ...upper, inputs, outputs };
}
