// Signal forms, told by their classes' public members so that they need not be imported.
import { isSignal, reflectComponentType, type EnvironmentInjector, type Signal } from '@angular/core';
import {
  combine,
  directivesOn,
  hasMembers,
  matches,
  muterOfFormRoot,
  parentsOfField,
  submissionOf,
} from 'ngx-parley/private';
import type { FormModel } from './form-model';

const FIELD_STATE = ['errorSummary', 'keyInParent', 'disabledReasons', 'focusBoundControl', 'markAsTouched'];
const FORM_FIELD = ['registerAsBinding', 'focus'];

interface FieldState {
  readonly value: Signal<unknown>;
  readonly invalid: Signal<boolean>;
  readonly pending: Signal<boolean>;
  readonly submitting: Signal<boolean>;
  readonly errors: Signal<unknown[]>;
  readonly errorSummary: Signal<{ fieldTree(): FieldState }[]>;
  markAsTouched(): void;
}

const isFieldState = (value: unknown): value is FieldState =>
  hasMembers(Object(value).constructor, FIELD_STATE);

export const isFormField = (type: unknown): boolean => hasMembers(type, FORM_FIELD);

/** The model of the `formRoot` on a form, followed by its parents. */
export function formRootModels(app: EnvironmentInjector, form: HTMLFormElement): FormModel[] {
  if (!matches(form, '[novalidate]')) return [];
  // `FormRoot` has one public member, so all that may be one are looked at.
  const directives = directivesOn(form, (type) => !reflectComponentType(type));
  return directives.flatMap((directive) => rootModels(app, directive, form));
}

/** The model of a `formField`, followed by its parents. */
export function formFieldModels(
  app: EnvironmentInjector,
  directive: { state?: unknown; focus?(): void },
  element: HTMLElement,
): FormModel[] {
  const state = isSignal(directive.state) && directive.state();
  if (!isFieldState(state)) return [];
  return withParents(app, state, {
    role: 'control',
    element,
    commit() {
      const before = state.value();
      // Touching a field also ends its debounce.
      state.markAsTouched();
      return !Object.is(state.value(), before);
    },
    touch: () => state.markAsTouched(),
    focus: () => directive.focus?.(),
  });
}

function rootModels(
  app: EnvironmentInjector,
  directive: { fieldTree?: unknown },
  element: HTMLElement,
): FormModel[] {
  const tree = isSignal(directive.fieldTree) && directive.fieldTree();
  const state: unknown = typeof tree === 'function' && tree();
  if (!isFieldState(state)) return [];
  const submission = submissionOf(app, state);
  const mute = submission?.exists ? () => undefined : muterOfFormRoot(app, directive);

  return withParents(app, state, {
    role: 'group',
    element,
    invalid: () => !mute || state.invalid(),
    hasOwnError: () => !mute || state.errors().length > 0,
    catchSubmission: (onError) => combine(mute?.(), submission?.catchErrors(onError)),
  });
}

/** Completes a model. What is asked after a submit is asked of the root, since the field may be gone by then. */
function withParents(
  app: EnvironmentInjector,
  state: FieldState,
  own: Pick<FormModel, 'role' | 'element'> & Partial<FormModel>,
): FormModel[] {
  const parents = parentsOfField(app, state);
  const submission = submissionOf(app, state);
  const root = parents?.at(-1) ?? state;
  const invalid = own.invalid ?? state.invalid;
  const isWaived = !!parents && submission?.ignoresValidators;

  const model: FormModel = {
    ...own,
    subject: state,
    whole: root,
    isWaived,
    invalid: () => !parents || !submission || invalid(),
    pending: root.pending,
    submitting: root.submitting,
    values: () => [root.value()],
    refusals: () =>
      root
        .errorSummary()
        .map((error) => submission?.refusalOf(error.fieldTree()))
        .filter(Boolean),
  };
  const parentModel = (group: FieldState): FormModel => ({
    role: 'parent',
    subject: group,
    element: own.element,
    isWaived,
    invalid: () => group.errors().length > 0,
    pending: root.pending,
  });
  return [model, ...(parents ?? []).map(parentModel)];
}
