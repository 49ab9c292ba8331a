import type { Signal } from '@angular/core';

/** An `AbstractControl`. Forms are told by their shapes, so that the library need not import them. */
interface ControlShape {
  /** Whether it is valid. */
  readonly status: string;
  /** Shows its errors. */
  markAllAsTouched(): void;
}

/** An `AbstractControl`, an `NgForm` or `NgModel`, or a `FieldTree`. */
type FormModel =
  | ControlShape
  | { readonly control: ControlShape }
  | (() => { readonly invalid: Signal<boolean>; markAsTouched(): void });

/** An `AbstractControl`, an `NgForm` or `NgModel`, a `FieldTree`, the `id` of a `<form>`, or a list of those. */
export type DialogForm = FormModel | string | readonly (FormModel | string | undefined)[];
