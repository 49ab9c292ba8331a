import { signal, untracked, type TemplateRef, type WritableSignal } from '@angular/core';
import type { Undo } from 'ngx-parley/private';
import { mount, type DialogController, type Mounted } from '../core';

/** A template's view that outlives the dialogs it is shown in. Its ref always stands for the latest of them. */
export class KeptContent {
  readonly element = document.createElement('div');
  readonly #current: WritableSignal<DialogController>;
  /** What the content has added to its dialog, which each later dialog gets too, and the way to take that back. */
  readonly #additions = new Map<(dialog: DialogController) => Undo, Undo>();
  #mount?: () => Mounted;
  #mounted?: Mounted;

  constructor(template: TemplateRef<unknown>, first: DialogController) {
    this.#current = signal(first);
    const ref = new Proxy(Object.create(Object.getPrototypeOf(first)) as DialogController, {
      get: (_, key: keyof DialogController) => {
        const dialog = this.#current();
        if (key === 'addCloseGuard' || key === 'declare')
          return (given: never) => this.#keep((each) => each[key](given));
        const member = dialog[key];
        // Signals are own members, and must stay the very functions that they are.
        return typeof member === 'function' && !Object.hasOwn(dialog, key) ? member.bind(dialog) : member;
      },
    });
    this.#mount = () => mount(template, this.element, ref);
  }

  /** Renders the template, the first time that it is called. In the page, widgets can then measure themselves. */
  render(): void {
    const mountOnce = this.#mount;
    if (!mountOnce) return;
    this.#mount = undefined;
    try {
      this.#mounted = untracked(mountOnce);
    } catch (error) {
      this.#mount = mountOnce;
      throw error;
    }
  }

  adopt(dialog: DialogController): void {
    this.#current.set(dialog);
    for (const add of this.#additions.keys()) this.#additions.set(add, add(dialog));
  }

  destroy(): void {
    this.#mounted?.destroy();
  }

  #keep(add: (dialog: DialogController) => Undo): Undo {
    this.#additions.set(add, add(untracked(this.#current)));
    return () => {
      this.#additions.get(add)?.();
      this.#additions.delete(add);
    };
  }
}
