// Signal Forms.
import { VERSION, type Signal } from '@angular/core';
import type { Fault, Model } from './model';

/** A `FieldTree`, which has its children as members. */
export type FieldTree = () => FieldState;

interface FieldState {
  readonly value: Signal<unknown>;
  readonly invalid: Signal<boolean>;
  readonly pending: Signal<boolean>;
  readonly disabled: Signal<boolean>;
  readonly dirty: Signal<boolean>;
  readonly touched: Signal<boolean>;
  readonly submitting: Signal<boolean>;
  readonly errorSummary: Signal<{ kind: string; fieldTree: FieldTree }[]>;
  readonly formFieldBindings: Signal<readonly Fault[]>;
  markAsTouched(): void;
}

/** The kinds of error that Angular's own rules give. */
const OF_RULES = /^(required|email|pattern|(min|max)(Length)?)$/;

export function fieldModel(tree: FieldTree): Model {
  const state = tree();
  return {
    subject: tree,
    isInvalid: () => state.invalid() || state.disabled(),
    isPending: state.pending,
    isDirty: state.dirty,
    isSubmitting: state.submitting,
    // Touching a field also ends its debounce. Angular 21 touches only the one field.
    touch: () => (VERSION.major === '21' ? allIn(tree) : [tree]).forEach((field) => field().markAsTouched()),
    watchRefusal() {
      const checked = state.value();
      // Nothing says which errors `submit()` has left. With other values, the rules may have added their own.
      return () =>
        state.invalid() &&
        (state.value() === checked ||
          state.errorSummary().some(({ kind, fieldTree }) => fieldTree().touched() && !OF_RULES.test(kind)));
    },
    faults: () =>
      state
        .errorSummary()
        .flatMap(({ fieldTree }) => allIn(fieldTree))
        .flatMap((field) => field().formFieldBindings()),
  };
}

function allIn(tree: FieldTree, found: FieldTree[] = []): FieldTree[] {
  found.push(tree);
  const value = tree().value();
  for (const key of value && typeof value === 'object' ? Object.keys(value) : []) {
    const child = Reflect.get(tree, key);
    if (child) allIn(child, found);
  }
  return found;
}
