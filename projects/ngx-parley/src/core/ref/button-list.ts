import { signal, untracked } from '@angular/core';
import { isRendered, type Attributes, type Undo } from 'ngx-parley/private';
import { DIALOG_CONFIG, read, type DialogButton, type Live } from '../options';
import type { DialogController } from './controller';

/** A dialog's buttons, the footer's and the content's own, and what their signals say. Reading those never throws. */
export class ButtonList {
  readonly #owner: DialogController;
  readonly #own = new Map<DialogButton, HTMLElement>();
  readonly #changes = signal(0);
  /** The last value of each signal or function, and what it has thrown since. */
  readonly #last = new WeakMap<object, { value?: unknown; hasThrown?: boolean }>();

  constructor(owner: DialogController) {
    this.#owner = owner;
  }

  /** Adds a button of the content, until undone. */
  add(button: DialogButton, element: HTMLElement): Undo {
    const tell = (): void => this.#changes.update((count) => count + 1);
    this.#own.set(button, element);
    tell();
    return () => {
      this.#own.delete(button);
      tell();
    };
  }

  /** The element of one of the content's own buttons. */
  elementOf(button: DialogButton): HTMLElement | undefined {
    return this.#own.get(button);
  }

  /** The footer's, and then the content's own. */
  all(): DialogButton[] {
    this.#changes();
    return [...this.listed(), ...this.#own.keys()];
  }

  /** Those of the `buttons` option. A `null` among them is no button. */
  listed(): DialogButton[] {
    return this.#owner.settings().buttons?.filter(Boolean) ?? [];
  }

  /** Those that the footer shows. */
  shown(): DialogButton[] {
    return this.listed().filter((button) => !this.isHidden(button));
  }

  /** The button that Enter presses. In a form, that is the form's own before any other. */
  defaultButton(form?: HTMLFormElement | null): DialogButton | undefined {
    const isInForm = (button: DialogButton): boolean =>
      (this.elementOf(button) as HTMLButtonElement)?.form === form;
    return (
      (form && this.#firstShown((button) => button.default && isInForm(button))) ??
      this.#firstShown((button) => button.default) ??
      this.#firstShown((button) => button.kind === 'primary' && button.default !== false && !button.cancel)
    );
  }

  cancelButton(): DialogButton | undefined {
    return this.#firstShown((button) => button.cancel);
  }

  /** The attributes by which the default button and Cancel are found. */
  marksOf(button: DialogButton): Attributes {
    // For one of the content's own, asking in full would have the browser lay out the page at each check.
    const isDefault = this.listed().includes(button) ? button === this.defaultButton() : !!button.default;
    return { 'data-default': isDefault, 'data-cancel': !!button.cancel };
  }

  label(button: DialogButton): string {
    const label =
      button.label ?? (button.cancel ? this.#owner.injector.get(DIALOG_CONFIG).labels.cancel : '');
    return this.#read(label, (last) => last) ?? '';
  }

  isHidden(button: DialogButton): boolean {
    return !!this.#read(button.hidden, () => false);
  }

  /** When that cannot be told, the user may leave but not save. */
  isDisabled(button: DialogButton): boolean {
    return !!this.#read(button.disabled, () => !button.cancel);
  }

  #firstShown(isWanted: (button: DialogButton) => unknown): DialogButton | undefined {
    return this.all().find((button) => {
      const element = this.elementOf(button);
      return isWanted(button) && !this.isHidden(button) && (!element || isRendered(element));
    });
  }

  /** A function that throws is reported once, and `otherwise` answers for it. */
  #read<T>(live: Live<T>, otherwise: (last: T | undefined) => T | undefined): T | undefined {
    if (typeof live !== 'function') return live;
    try {
      const value = read(live);
      this.#last.set(live, { value });
      return value;
    } catch (error) {
      const { value, hasThrown } = this.#last.get(live) ?? {};
      this.#last.set(live, { value, hasThrown: true });
      if (!hasThrown) untracked(() => this.#owner.report(error));
      return otherwise(value as T | undefined);
    }
  }
}
