import { isSignal, signal, untracked, type Signal } from '@angular/core';
import { isRendered, type Attributes, type Undo } from 'ngx-parley/private';
import type { DialogButton } from '../options/button';
import type { Settings, Traits } from '../options/settings';
import type { Live } from '../options/values';

/** What the list needs of its dialog. */
export interface ButtonOwner {
  readonly settings: Signal<Settings>;
  readonly traits: Traits;
  report(error: unknown): void;
}

/** A dialog's buttons, the footer's and the content's own, and what their signals say. Reading those never throws. */
export class ButtonList {
  readonly #owner: ButtonOwner;
  readonly #own = signal<ReadonlyMap<DialogButton, HTMLElement>>(new Map());
  /** The last value of each signal, and what it has thrown since. */
  readonly #last = new WeakMap<object, { value?: unknown; hasThrown?: boolean }>();

  constructor(owner: ButtonOwner) {
    this.#owner = owner;
  }

  /** Adds a button of the content, until undone. */
  add(button: DialogButton, element: HTMLElement): Undo {
    this.#own.update((own) => new Map(own).set(button, element));
    return () => this.#own.update((own) => new Map([...own].filter(([other]) => other !== button)));
  }

  /** The element of one of the content's own buttons. */
  elementOf(button: DialogButton): HTMLElement | undefined {
    return this.#own().get(button);
  }

  isEmpty(): boolean {
    return !this.listed().length && !this.#own().size;
  }

  /** Those of the `buttons` option. A `null` among them is no button. */
  listed(): DialogButton[] {
    return this.#owner.settings().buttons?.filter(Boolean) ?? [];
  }

  /** The button that Enter presses. */
  defaultButton(): DialogButton | undefined {
    return (
      this.#firstShown((button) => button.default) ??
      this.#firstShown((button) => button.kind === 'primary' && button.default !== false && !button.cancel) ??
      this.#owner.traits.submit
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
    return this.#read(button.label, (last) => last) ?? '';
  }

  isHidden(button: DialogButton): boolean {
    return !!this.#read(button.hidden, () => false);
  }

  /** When that cannot be told, the user may leave but not save. */
  isDisabled(button: DialogButton): boolean {
    return !!this.#read(button.disabled, () => !button.cancel);
  }

  /** The `id` of the form that a button names, or `null` if that cannot be told. */
  formId(button: DialogButton): string | null | undefined {
    if (button.cancel) return undefined;
    const id = this.#read<string | undefined | false>(button.form, () => false);
    return id === false ? null : id || undefined;
  }

  #firstShown(isWanted: (button: DialogButton) => unknown): DialogButton | undefined {
    return [...this.listed(), ...this.#own().keys()].find((button) => {
      const element = this.elementOf(button);
      return isWanted(button) && !this.isHidden(button) && (!element || isRendered(element));
    });
  }

  #read<T>(live: Live<T>, otherwise: (last: T | undefined) => T | undefined): T | undefined {
    if (!isSignal(live)) return live;
    try {
      const value = live() as T;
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
