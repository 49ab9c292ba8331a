import { signal, untracked, type TemplateRef, type WritableSignal } from '@angular/core';
import type { DialogController } from '../lifecycle/controller';
import { mount, type Mounted } from '../content/mount';
import type { CloseGuard } from '../options/options';

/** A template's view that outlives the dialogs it is shown in. Its ref always stands for the latest of them. */
export class KeptContent {
  readonly element = document.createElement('div');
  readonly #current: WritableSignal<DialogController>;
  readonly #guards = new Map<CloseGuard, () => void>();
  #mount?: () => Mounted;
  #mounted?: Mounted;

  constructor(template: TemplateRef<unknown>, first: DialogController) {
    this.#current = signal(first);
    const addCloseGuard = (guard: CloseGuard): (() => void) => {
      this.#guards.set(guard, untracked(this.#current).addCloseGuard(guard));
      return () => {
        this.#guards.get(guard)?.();
        this.#guards.delete(guard);
      };
    };
    const ref = new Proxy(Object.create(Object.getPrototypeOf(first)) as DialogController, {
      get: (_, key: keyof DialogController) => {
        const dialog = this.#current();
        const member = key === 'addCloseGuard' ? addCloseGuard : dialog[key];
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
    for (const guard of this.#guards.keys()) this.#guards.set(guard, dialog.addCloseGuard(guard));
  }

  destroy(): void {
    this.#mounted?.destroy();
  }
}
