// What an app can get wrong about its form. The core asks this only in development.
import { isSignal } from '@angular/core';
import { debugNodeOf, directivesOn, hasMembers, matches } from 'ngx-parley/private';
import { BOUND } from './markup-model';

interface FormDirective {
  readonly ngSubmit?: { readonly observed: boolean };
  readonly fieldTree?: unknown;
}

const isFormField = (type: unknown): boolean => hasMembers(type, ['registerAsBinding', 'focus']);

/** Throws if Angular binds fields whose rules the check cannot see. Reactive ones in a named form show their state. */
export function insistOnModel(fields: Element[], isNamed: boolean): void {
  // A signal field sets no class.
  const isBound = (field: Element): boolean =>
    (!isNamed && matches(field, BOUND)) || directivesOn(field, isFormField).length > 0;
  if (!fields.some(isBound)) return;
  throw new Error(
    'ngx-parley: this dialog has fields that Angular binds, and no declared form. Add `form: this.form` to the options of injectDialogRef(), or `checkForms: false` if they need no check.',
  );
}

/** Throws if a button that answers the dialog would pass the form's handler by. */
export function insistOnOneOwner(form: HTMLFormElement | undefined): void {
  if (!form || !hasHandler(form)) return;
  throw new Error(
    "ngx-parley: a button with an `action` or a `value`, and `onSubmit`, answer the dialog and do not run the form's submit handler. Move the handler's work there, or have the handler call ref.close() and leave those out.",
  );
}

/** Call after a submit that has neither closed the dialog nor begun a submission. Throws if nothing has handled it. */
export function insistOnHandler({ target, defaultPrevented }: Event): void {
  const form = target as HTMLFormElement;
  const isSent = form.hasAttribute('action');
  if (isSent || hasHandler(form) || (defaultPrevented && !formDirectiveOn(form))) return;
  throw new Error(
    "ngx-parley: nothing handles this form's submit. Give the button an `action`, or the form an (ngSubmit) handler or a `submission` that calls ref.close().",
  );
}

/** Whether the template gives the form a handler. */
export function hasHandler(form: HTMLFormElement): boolean {
  const directive = formDirectiveOn(form);
  if (directive) return !!directive.ngSubmit?.observed;
  return !!debugNodeOf(form)?.listeners.some(({ name }) => name === 'submit');
}

/** An `NgForm`, a `formGroup` or a `formRoot`, each of which listens for the submit by itself. */
function formDirectiveOn(form: HTMLFormElement): FormDirective | undefined {
  const directives: FormDirective[] = directivesOn(form, (type) => hasMembers(type, ['onSubmit']));
  return directives.find(({ ngSubmit, fieldTree }) => ngSubmit || isSignal(fieldTree));
}
