import { afterEveryRender, signal, untracked } from '@angular/core';
import { combine, dom, observeTree, queryDeep } from 'ngx-parley/private';
import type { DialogController } from '../lifecycle/controller';

/** Finds the forms that a dialog's buttons name by `id`. */
export class NamedForms {
  readonly #dialog: DialogController;
  readonly #panel: HTMLElement;
  /** Whether each form was there when it was last asked for. */
  readonly #wasThere = new Map<string, boolean>();
  readonly #changes = signal(0);

  constructor(dialog: DialogController, panel: HTMLElement) {
    this.#dialog = dialog;
    this.#panel = panel;
  }

  find(id: string): HTMLFormElement | undefined {
    const isIt = (form: Element): boolean => dom(form).id === id;
    const form =
      [...this.#panel.querySelectorAll('form')].find(isIt) ?? queryDeep(this.#panel, 'form').find(isIt);
    return form as HTMLFormElement | undefined;
  }

  /** Whether a form is in the dialog. An effect that asks runs again when it comes or goes. */
  has(id: string): boolean {
    this.#changes();
    if (!this.#wasThere.size) untracked(() => this.#watch());
    const isThere = !!this.find(id);
    if (!this.#wasThere.has(id)) this.#wasThere.set(id, isThere);
    return isThere;
  }

  #watch(): void {
    const { injector, closed } = this.#dialog;
    if (closed) return;
    const look = (): void => this.#look();
    // Renders tell of shadow DOM too, and the observer of what is not Angular's doing.
    const renders = afterEveryRender(look, { injector, manualCleanup: true });
    this.#dialog.onClose(combine(() => renders.destroy(), observeTree(this.#panel, look, ['id'])));
  }

  #look(): void {
    for (const [id, wasThere] of this.#wasThere) {
      if (wasThere === !!this.find(id)) continue;
      this.#wasThere.set(id, !wasThere);
      this.#changes.update((count) => count + 1);
    }
  }
}
