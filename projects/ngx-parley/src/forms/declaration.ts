import { isSignal } from '@angular/core';
import type { DialogForm, Live } from '../core';
import { controlModel, type Control } from './control-model';
import { fieldModel, type FieldTree } from './field-model';
import type { Model } from './model';

/** What a `form` option names at this moment. */
export interface Declaration {
  readonly models: Model[];
  /** The `id` of a `<form>`. */
  readonly id?: string;
}

export function declarationOf(given: Live<DialogForm | undefined>): Declaration {
  const forms = formsIn(given);
  return {
    models: forms.filter((form) => typeof form !== 'string').map(modelOf),
    id: forms.find((form) => typeof form === 'string'),
  };
}

/** For those who only look. It is the press that fails for a declaration that throws, and reports that. */
export function peekAt(given: Live<DialogForm | undefined>): Declaration {
  try {
    return declarationOf(given);
  } catch {
    return { models: [] };
  }
}

function formsIn(given: unknown): unknown[] {
  if (Array.isArray(given)) return given.flatMap(formsIn);
  if (typeof given !== 'function') return given ? [given] : [];
  // A `FieldTree` is a function too, which gives its state.
  const value = given();
  return isSignal(value?.errorSummary) ? [given] : formsIn(value);
}

function modelOf(form: unknown): Model {
  if (typeof form === 'function') return fieldModel(form as FieldTree);
  const own = form as Control & { control?: Control };
  const control = own.control ?? own;
  if (typeof control.markAllAsTouched === 'function') return controlModel(control, control !== own);
  throw new Error(
    'ngx-parley: `form` takes an AbstractControl, an NgForm, an NgModel, a FieldTree or the id of a <form>.',
  );
}
