// Finds the <form> elements in a dialog.
import { signal, untracked } from '@angular/core';
import { combine, dom, holds, matches, observeTree, queryDeep } from 'ngx-parley/private';
import { followRenders, type DialogController } from '../core';

const SUBMITTER = 'button:not([type=button],[type=reset]),input[type=submit]';

export const hasSubmitter = (form: HTMLFormElement): boolean =>
  [...dom(form).elements].some((field) => matches(field, SUBMITTER)) || holds(form, '[type=image]');

/** Follows the forms that are named by their `id`. */
export class NamedForms {
  readonly #dialog: DialogController;
  readonly #panel: HTMLElement;
  /** Whether each form was there when it was last looked for. */
  readonly #wasThere = new Map<string, boolean>();
  readonly #changes = signal(0);

  constructor(dialog: DialogController, panel: HTMLElement) {
    this.#dialog = dialog;
    this.#panel = panel;
  }

  /** An effect that asks runs again when the form comes or goes. */
  find(id: string): HTMLFormElement | undefined {
    this.#changes();
    if (!this.#wasThere.size) untracked(() => this.#watch());
    const form = this.#search(id);
    if (!this.#wasThere.has(id)) this.#wasThere.set(id, !!form);
    return form;
  }

  #search(id: string): HTMLFormElement | undefined {
    const isIt = (form: Element): form is HTMLFormElement => dom(form).id === id;
    return [...this.#panel.querySelectorAll('form')].find(isIt) ?? queryDeep(this.#panel, 'form').find(isIt);
  }

  #watch(): void {
    const look = (): void => {
      for (const [id, wasThere] of this.#wasThere) {
        this.#wasThere.set(id, !!this.#search(id));
        if (this.#wasThere.get(id) !== wasThere) this.#changes.update((count) => count + 1);
      }
    };
    // Renders tell of shadow DOM too, and the observer of what is not Angular's doing.
    this.#dialog.onClose(
      combine(followRenders(this.#dialog.injector, look), observeTree(this.#panel, look, ['id'])),
    );
  }
}
