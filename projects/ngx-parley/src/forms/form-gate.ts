import type { EnvironmentInjector } from '@angular/core';
import { hasFocusWithin, isFocusable } from 'ngx-parley/focus';
import {
  activeElement,
  combine,
  descendants,
  dom,
  isDisabled,
  lineage,
  matches,
  type Undo,
} from 'ngx-parley/private';
import { boundModels } from './bound-models';
import type { FormModel } from './form-model';

/** Whether a form may be submitted: now, not as it is, or perhaps once its async validators have answered. */
export type Verdict = 'valid' | 'invalid' | 'pending';

/** What is judged together: all that is under `root`, but of the forms there only those that are chosen. */
export interface Scope {
  readonly root: HTMLElement;
  choose(forms: HTMLFormElement[]): HTMLFormElement[];
}

export const scopeOf = (form: HTMLFormElement): Scope => ({ root: form, choose: () => [form] });

/** Asks the forms' own models, and the browser. It holds the fields that were rendered when it was made. */
export class FormGate {
  /** The forms that are judged. The one to submit comes first. */
  readonly forms: readonly HTMLFormElement[];

  /** All that is under the root, judged or not. */
  readonly all: readonly HTMLElement[];

  readonly #elements: HTMLElement[];
  /** The browser's own fields among them. */
  readonly #fields: HTMLInputElement[];
  readonly #models: FormModel[];
  readonly #standalone: FormModel[];

  constructor(
    app: EnvironmentInjector,
    readonly scope: Scope,
  ) {
    const { root } = scope;
    const all = descendants(root, [root]);
    const forms = all.filter((element) => element instanceof HTMLFormElement);
    this.all = all;
    this.forms = scope.choose(forms);
    const otherForms = forms.filter((form) => !this.forms.includes(form));
    const leftOut = new Set(otherForms.flatMap((other) => descendants(other, [other])));
    this.#elements = leftOut.size ? all.filter((element) => !leftOut.has(element)) : all;
    this.#fields = this.#elements.filter(isNativeField);

    const models = boundModels(app, this.#elements);
    // A form that is judged by itself answers for its own group, which may be one step of a larger one.
    const above = root instanceof HTMLFormElement ? parentsOfGroupOn(root, models) : [];
    this.#standalone = models.filter(({ role }) => role === 'standalone');
    this.#models = models.filter(({ role, subject }) => role !== 'standalone' && !above.includes(subject));
  }

  /** Whether there is no form and no field at all. */
  isEmpty(): boolean {
    return !this.#models.length && !this.forms.length && !this.#fields.length;
  }

  /** Whether there is a form element, or one of Angular's groups. */
  hasForm(): boolean {
    return this.forms.length > 0 || this.#models.some(({ role }) => role !== 'control');
  }

  /** Whether there is anything that the user could fill in. */
  hasFields(): boolean {
    return [...controlsOf(this.#models), ...this.#fields].some((field) => !isDisabled(field));
  }

  /** Whether a control is invalid, and has not been reset since the user changed it. */
  hasInvalidEdit(): boolean {
    return this.#models.some((model) => model.role === 'control' && model.dirty?.() && model.invalid());
  }

  /** Passes on what was typed and still waits for a blur, a submit or a debounce. Tells whether there was any. */
  commit(): boolean {
    return [...this.#models, ...this.#standalone].map((model) => model.commit?.()).includes(true);
  }

  /** Call after `commit`. Unless it `isStrict`, a form that asks to be submitted as it is counts as valid. */
  judge({ isStrict = false } = {}): Verdict {
    const models = this.#models.filter(({ isWaived }) => isStrict || !isWaived);
    const isInvalid =
      models.some((model) => model.invalid()) ||
      this.#markedByOthers('ng-invalid').length > 0 ||
      this.#refusedByBrowser().length > 0;
    if (isInvalid) return 'invalid';
    const isPending =
      models.some((model) => model.pending()) || this.#markedByOthers('ng-pending').length > 0;
    return isPending ? 'pending' : 'valid';
  }

  /** Follows the validators that are at work now. `isOver` reads signals, and `watch` tells of other changes. */
  validation(): { isOver(): boolean; watch(onChange: () => void): Undo } {
    const models = this.#models.filter((model) => !model.isWaived && model.pending());
    const marked = this.#markedByOthers('ng-pending');
    return {
      isOver: () =>
        !models.some((model) => model.pending()) &&
        !marked.some((element) => matches(element, '.ng-pending')),
      watch(onChange) {
        const streams = new Set(models.flatMap(({ changes }) => changes ?? []));
        const subscriptions = [...streams].map((stream) => stream.subscribe(onChange));
        return () => subscriptions.forEach((subscription) => subscription.unsubscribe());
      },
    };
  }

  /** Has the fields show their errors. */
  touch(): void {
    for (const model of this.#models) model.touch?.();
  }

  /** Focuses the first invalid field that can take focus, or else a group whose own rule fails. Tells whether it could. */
  focusInvalid(): boolean {
    const failing = this.#models.filter((model) => model.invalid());
    const refused = new Set(this.#refusedByBrowser());
    const marked = this.#markedByOthers('ng-invalid').filter(
      (element) => !dom(element).querySelector('.ng-invalid'),
    );
    const faulty = new Set([...controlsOf(failing), ...marked, ...refused]);
    const groups = failing.filter((model) => model.role !== 'control' && (model.hasOwnError?.() ?? true));
    const byElement = new Map(
      this.#models.filter(({ focus }) => focus).map((model) => [model.element, model]),
    );

    const places = new Set([
      ...this.#elements.filter((element) => faulty.has(element)),
      ...groups.map(({ element }) => element),
    ]);
    return [...places].some((element) => {
      focusField(element, byElement.get(element));
      if (refused.has(element))
        dom(this.#ownerOf(element) ?? (element as HTMLInputElement)).reportValidity?.();
      return hasFocusWithin(element);
    });
  }

  /** Whether a signal form is running its submission. Reads signals. */
  isSubmitting(): boolean {
    return this.#models.some((model) => model.submitting?.());
  }

  /** Until undone, hands what a signal form's `submission` throws to the callback. */
  catchSubmission(onError: (error: unknown) => void): Undo {
    return combine(...this.#models.flatMap((model) => model.catchSubmission?.(onError) ?? []));
  }

  /** Call before a submit. Returns a way to tell afterwards whether the app has put in other values, or errors. */
  watchSubmit(): () => { wasChanged: boolean; wasRefused: boolean } {
    // The fields of one signal form all answer for the whole of it.
    const models = [...new Map(this.#models.map((model) => [model.whole ?? model, model])).values()];
    const refusals = (): unknown[] => models.flatMap((model) => model.refusals?.() ?? []);
    const values = (): unknown[] => [
      ...models.flatMap((model) => model.values?.() ?? []),
      ...this.#fields.flatMap(({ value, checked }) => [value, checked]),
    ];
    const before = values();
    const known = new Set(refusals());
    return () => {
      const now = values();
      return {
        wasChanged: now.length !== before.length || now.some((value, i) => !Object.is(value, before[i])),
        wasRefused: refusals().some((refusal) => !known.has(refusal)),
      };
    };
  }

  /** Another copy of Angular shows its models by their classes alone. Wrappers and inner parts of a control copy those. */
  #markedByOthers(className: string): HTMLElement[] {
    const known = [...this.#models, ...this.#standalone];
    const bound = new Set(known.map(({ element }) => element));
    const marked = this.#elements.filter(
      (element) =>
        dom(element).getAttribute('class')?.includes(className) &&
        !bound.has(element) &&
        matches(element, `.${className}`),
    );
    if (!marked.length) return [];
    const wrappers = new Set([...bound].flatMap(lineage));
    const controls = new Set<Element>(controlsOf(known));
    return marked.filter(
      (element) => !wrappers.has(element) && !lineage(element).some((outer) => controls.has(outer)),
    );
  }

  #refusedByBrowser(): HTMLElement[] {
    const standalone = new Set<Element>(controlsOf(this.#standalone));
    const bound = new Set<Element>([...standalone, ...controlsOf(this.#models)]);
    return this.#elements.filter(isInvalidToBrowser).filter((element) => {
      const owner = this.#ownerOf(element);
      // Outside a form there is nowhere to put `novalidate`, and Angular answers for the fields that it binds.
      const judged = owner ? standalone : bound;
      return !matches(owner, '[novalidate]') && !lineage(element).some((outer) => judged.has(outer));
    });
  }

  /** A field in a shadow root is not that of a form outside it. */
  #ownerOf(element: HTMLElement): HTMLFormElement | undefined {
    const nearest = dom(element).closest('form');
    return this.forms.find((form) => form === nearest);
  }
}

const isNativeField = (element: Element): element is HTMLInputElement =>
  ['input', 'select', 'textarea'].includes(element.localName);

const controlsOf = (models: FormModel[]): HTMLElement[] =>
  models.filter(({ role }) => role === 'control' || role === 'standalone').map(({ element }) => element);

function isInvalidToBrowser(element: HTMLElement): boolean {
  if (element instanceof HTMLFormElement) return false;
  const { validity, willValidate, localName } = element as Partial<HTMLInputElement>;
  // A form-associated custom element need not say how it is, but the selector knows.
  if (validity) return !!willValidate && !validity.valid;
  return !!localName?.includes('-') && matches(element, ':invalid');
}

function focusField(element: HTMLElement, model?: FormModel): void {
  const line = lineage(element);
  for (const [i, outer] of line.entries()) {
    if (i && outer instanceof HTMLDetailsElement && !matches(line[i - 1], 'summary')) outer.open = true;
  }
  const focusedBefore = activeElement(document);
  // A custom control may know best what to focus.
  model?.focus?.();
  if (activeElement(document) === focusedBefore) descendants(element, [element]).find(isFocusable)?.focus();
}

function parentsOfGroupOn(form: HTMLFormElement, models: FormModel[]): object[] {
  return models
    .filter(({ role, element }) => role === 'parent' && element === form)
    .map(({ subject }) => subject);
}
