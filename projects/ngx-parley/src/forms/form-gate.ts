import { hasFocusWithin, isFocusable } from 'ngx-parley/focus';
import {
  activeElement,
  combine,
  descendants,
  dom,
  formModelsOf,
  matches,
  type FormModel,
  type Undo,
} from 'ngx-parley/private';

/** Whether a form may be submitted: now, not as it is, or perhaps once its async validators have answered. */
export type Verdict = 'valid' | 'invalid' | 'pending';

/** What is judged together: one form, and with a dialog's body as the root also the fields that are in no form. */
export class FormGate {
  readonly #form?: HTMLFormElement;
  readonly #elements: HTMLElement[];
  readonly #models: FormModel[];

  constructor(root: HTMLElement, form?: HTMLFormElement) {
    const all = [root, ...descendants(root)];
    const otherForms = all.filter((element) => element instanceof HTMLFormElement && element !== form);
    const foreign = new Set(otherForms.flatMap((other) => [other, ...descendants(other)]));
    this.#form = form;
    this.#elements = all.filter((element) => !foreign.has(element));
    this.#models = this.#elements.flatMap(formModelsOf);
  }

  /** Asks the form's own model, and the browser. If the form is invalid, it shows its errors and takes focus. */
  judge(): Verdict {
    for (const model of this.#models) model.commit?.();
    const failing = this.#models.filter((model) => model.invalid());
    const controls = this.#elements.filter(
      (element) =>
        this.#browserRefuses(element) || failing.some((model) => model.element === element && !model.isGroup),
    );
    if (!controls.length && !failing.length) return this.isPending() ? 'pending' : 'valid';

    for (const model of this.#models) model.touch?.();
    for (const element of [...controls, ...failing.map((model) => model.element)]) {
      if (this.#focus(element)) break;
    }
    return 'invalid';
  }

  /** Reads signals, so an effect can wait for it. */
  isPending(): boolean {
    return this.#models.some((model) => model.pending());
  }

  /** Whether a signal form is running its submission. Reads signals. */
  isSubmitting(): boolean {
    return this.#models.some((model) => model.submitting?.());
  }

  /** Until undone, hands what a signal form's `submission` throws to the callback. */
  catchSubmission(onError: (error: unknown) => void): Undo {
    return combine(...this.#models.map((model) => model.catchSubmission?.(onError)));
  }

  #browserRefuses(element: HTMLElement): boolean {
    if (element instanceof HTMLFormElement) return false;
    const { validity, willValidate, localName } = element as Partial<HTMLInputElement>;
    // A form-associated custom element need not say how it is, but the selector knows.
    const isInvalid = validity
      ? willValidate && !validity.valid
      : localName?.includes('-') && matches(element, ':invalid');
    return !!isInvalid && !matches(this.#ownerOf(element), '[novalidate]');
  }

  /** A field in a shadow root is not that of a form outside it. */
  #ownerOf(element: HTMLElement): HTMLFormElement | undefined {
    return dom(element).closest('form') === this.#form ? this.#form : undefined;
  }

  #focus(element: HTMLElement): boolean {
    const focusedBefore = activeElement(document);
    this.#models.find((model) => model.element === element)?.focus?.();
    // A custom control may know best what to focus.
    const hasMoved = activeElement(document) !== focusedBefore;
    if (!hasMoved) [element, ...descendants(element)].find(isFocusable)?.focus();
    if (this.#browserRefuses(element))
      dom(this.#ownerOf(element) ?? (element as HTMLInputElement)).reportValidity?.();
    return hasFocusWithin(element);
  }
}
