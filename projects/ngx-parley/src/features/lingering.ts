import { combine, observeAttributes, type Undo } from 'ngx-parley/private';

/**
 * The looks that a feature gives panels. A look has to outlast its dialog, for the exit animation and for the wait
 * between two steps of a flow. It goes when the panel shows the next dialog.
 */
export class Lingering {
  readonly #left = new WeakMap<HTMLElement, Undo>();

  /** Call before the feature is attached. */
  clear(panel: HTMLElement): void {
    this.#left.get(panel)?.();
  }

  /** Call as the dialog closes. */
  leave(panel: HTMLElement, undo: Undo): void {
    const onChange = (): void => {
      if (panel.id) this.clear(panel);
    };
    this.#left.set(panel, combine(undo, observeAttributes(panel, onChange, ['id'])));
  }
}
