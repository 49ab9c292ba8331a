import type { EnvironmentInjector } from '@angular/core';
import { hasFocusWithin, isFocusable } from 'ngx-parley/focus';
import {
  activeElement,
  combine,
  commentsIn,
  contains,
  descendants,
  dom,
  isDisabled,
  lineage,
  matches,
  type Undo,
} from 'ngx-parley/private';
import { controlModels } from './control-models';
import { fieldModels } from './field-models';
import type { FormModel } from './form-model';

/** Whether a form may be submitted: now, not as it is, or perhaps once its async validators have answered. */
export type Verdict = 'valid' | 'invalid' | 'pending';

/** What is judged together: all that is under `root`, but of the forms there only those that are named. */
export interface Scope {
  readonly root: HTMLElement;
  forms(): HTMLFormElement[];
}

/** Asks the forms' own models, and the browser. It holds the fields that were rendered when it was made. */
export class FormGate {
  readonly #forms: readonly HTMLFormElement[];
  readonly #elements: HTMLElement[];
  readonly #models: FormModel[];
  readonly #standalone: FormModel[];

  constructor(app: EnvironmentInjector, scope: Scope) {
    const { root } = scope;
    const forms = scope.forms();
    const all = [root, ...descendants(root)];
    const otherForms = all.filter(
      (element) => element instanceof HTMLFormElement && !forms.includes(element),
    );
    const leftOut = new Set(otherForms.flatMap((other) => [other, ...descendants(other)]));
    this.#forms = forms;
    this.#elements = all.filter((element) => !leftOut.has(element));

    const models = this.#elements.flatMap((element) => [
      ...[element, ...commentsIn(element)].flatMap((node) => controlModels(app, node, element)),
      ...fieldModels(app, element),
    ]);
    // A form that submits by itself answers for its own group, which may be one step of a larger one.
    const above = root instanceof HTMLFormElement ? parentsOfGroupOn(root, models) : [];
    this.#standalone = models.filter(({ role }) => role === 'standalone');
    this.#models = models.filter(({ role, subject }) => role !== 'standalone' && !above.includes(subject));
  }

  /** Whether there is no form and no field at all. */
  isEmpty(): boolean {
    return (
      !this.#models.length &&
      !this.#elements.some((element) => matches(element, 'form,input,select,textarea'))
    );
  }

  /** Whether there is anything that the user could fill in. */
  hasFields(): boolean {
    const bound = this.#models.filter(({ role }) => role === 'control').map(({ element }) => element);
    const native = this.#elements.filter((element) => matches(element, 'input,select,textarea'));
    return [...bound, ...native].some((field) => !isDisabled(field));
  }

  /** Whether a control is invalid, and has not been reset since the user changed it. */
  hasInvalidEdit(): boolean {
    return this.#models.some((model) => model.role === 'control' && model.dirty?.() && model.invalid());
  }

  /** Passes on what was typed and still waits for a blur, a submit or a debounce. */
  commit(): void {
    for (const model of [...this.#models, ...this.#standalone]) model.commit?.();
  }

  /** Call after `commit`. If the form is invalid, it shows its errors and takes focus. */
  judge(): Verdict {
    const failing = this.#models.filter((model) => model.invalid());
    const marked = this.#markedByOthers('.ng-invalid');
    const faulty = new Set([
      ...failing.filter(({ role }) => role === 'control').map(({ element }) => element),
      ...marked.filter((element) => !dom(element).querySelector('.ng-invalid')),
    ]);
    const controls = this.#elements.filter((element) => faulty.has(element) || this.#browserRefuses(element));
    if (!controls.length && !failing.length && !marked.length) return this.isPending() ? 'pending' : 'valid';

    for (const model of this.#models) model.touch?.();
    // A group is invalid for the sake of its controls too, which are better places for focus.
    for (const element of [...controls, ...failing.map((model) => model.element)]) {
      if (this.#focus(element)) break;
    }
    return 'invalid';
  }

  /** Reads signals, so an effect can wait for it. `watch` tells of the changes that they do not. */
  isPending(): boolean {
    return this.#models.some((model) => model.pending()) || this.#markedByOthers('.ng-pending').length > 0;
  }

  watch(onChange: () => void): Undo {
    return combine(...this.#models.map((model) => model.watch?.(onChange)));
  }

  /** Whether a signal form is running its submission. Reads signals. */
  isSubmitting(): boolean {
    return this.#models.some((model) => model.submitting?.());
  }

  /** Until undone, hands what a signal form's `submission` throws to the callback. */
  catchSubmission(onError: (error: unknown) => void): Undo {
    return combine(...this.#models.map((model) => model.catchSubmission?.(onError)));
  }

  /**
   * Call before a submit. Returns a way to tell afterwards whether the app has accepted the values and put in others,
   * as `reset()` does. It does not matter then whether those are valid.
   */
  watchForReset(): () => boolean {
    const before = this.#values();
    return () => {
      const now = this.#values();
      const hasChanged = now.length !== before.length || now.some((value, i) => !Object.is(value, before[i]));
      return hasChanged && !this.#models.some((model) => model.wasRefused?.());
    };
  }

  #values(): unknown[] {
    const fields = this.#elements.filter((element) =>
      matches(element, 'input,select,textarea'),
    ) as HTMLInputElement[];
    return [
      ...this.#models.flatMap((model) => model.values?.() ?? []),
      ...fields.flatMap(({ value, checked }) => [value, checked]),
    ];
  }

  /** Another copy of Angular shows its models by their classes alone. Wrappers and inner parts of a control copy those. */
  #markedByOthers(selector: string): HTMLElement[] {
    const marked = this.#elements.filter((element) => matches(element, selector));
    if (!marked.length) return [];
    const known = [...this.#models, ...this.#standalone];
    const wrappers = new Set(known.flatMap(({ element }) => lineage(element)));
    const controls = new Set<Element>(
      known.filter(({ role }) => role === 'control' || role === 'standalone').map(({ element }) => element),
    );
    return marked.filter(
      (element) => !wrappers.has(element) && !lineage(element).some((outer) => controls.has(outer)),
    );
  }

  #browserRefuses(element: HTMLElement): boolean {
    if (element instanceof HTMLFormElement) return false;
    const { validity, willValidate, localName } = element as Partial<HTMLInputElement>;
    // A form-associated custom element need not say how it is, but the selector knows.
    const isInvalid = validity
      ? willValidate && !validity.valid
      : localName?.includes('-') && matches(element, ':invalid');
    const owner = this.#ownerOf(element);
    if (!isInvalid || matches(owner, '[novalidate]')) return false;
    // Outside a form there is nowhere to put `novalidate`, and Angular answers for the fields that it binds.
    const judged = owner ? this.#standalone : [...this.#models, ...this.#standalone];
    return !judged.some(
      ({ role, element: bound }) => (role === 'control' || role === 'standalone') && contains(bound, element),
    );
  }

  /** A field in a shadow root is not that of a form outside it. */
  #ownerOf(element: HTMLElement): HTMLFormElement | undefined {
    return this.#forms.find((form) => form === dom(element).closest('form'));
  }

  #focus(element: HTMLElement): boolean {
    const focusedBefore = activeElement(document);
    this.#models.find((model) => model.element === element && model.focus)?.focus?.();
    // A custom control may know best what to focus.
    const hasMoved = activeElement(document) !== focusedBefore;
    if (!hasMoved) [element, ...descendants(element)].find(isFocusable)?.focus();
    if (this.#browserRefuses(element))
      dom(this.#ownerOf(element) ?? (element as HTMLInputElement)).reportValidity?.();
    return hasFocusWithin(element);
  }
}

function parentsOfGroupOn(form: HTMLFormElement, models: FormModel[]): object[] {
  return models
    .filter(({ role, element }) => role === 'parent' && element === form)
    .map(({ subject }) => subject);
}
