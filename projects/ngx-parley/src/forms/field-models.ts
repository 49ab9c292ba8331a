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

/** The models of the `formField` or the `formRoot` on an element, each followed by its parents. */
export function fieldModels(app: EnvironmentInjector, element: HTMLElement): FormModel[] {
  const fields = directivesOn(element, (type) => hasMembers(type, FORM_FIELD));
  // `FormRoot` has one public member, so all that may be one are looked at.
  const roots = matches(element, 'form[novalidate]')
    ? directivesOn(element, (type) => !reflectComponentType(type))
    : [];
  return [
    ...fields.flatMap((directive) => formFieldModels(app, directive, element)),
    ...roots.flatMap((directive) => formRootModels(app, directive, element)),
  ];
}

function formFieldModels(
  app: EnvironmentInjector,
  directive: { state?: unknown; focus?(): void },
  element: HTMLElement,
): FormModel[] {
  const state = isSignal(directive.state) && directive.state();
  if (!isFieldState(state)) return [];
  return withParents(app, state, {
    role: 'control',
    element,
    // Touching a field also ends its debounce.
    commit: () => state.markAsTouched(),
    focus: () => directive.focus?.(),
  });
}

function formRootModels(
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

  const model: FormModel = {
    ...own,
    subject: state,
    invalid: () => !parents || !submission || invalid(),
    pending: root.pending,
    submitting: root.submitting,
    values: () => [root.value()],
    wasRefused: () => root.errorSummary().some((error) => submission?.hasRefused(error.fieldTree())),
  };
  const parentModel = (group: FieldState): FormModel => ({
    role: 'parent',
    subject: group,
    element: own.element,
    invalid: () => group.errors().length > 0,
    pending: root.pending,
  });
  return [model, ...(parents ?? []).map(parentModel)];
}
