import { allFocusable, isFocusable } from 'ngx-parley/focus';

/** Controls with `updateOn: 'submit'`, which Angular cannot judge until it has seen the submit. */
const judgedOnSubmit = new WeakSet<Element>();

/** The innermost elements that Angular marks with a status class. Reading those needs no import of its forms. */
function marked(scope: Element, status: string): HTMLElement[] {
  const all = [scope, ...scope.querySelectorAll(status)].filter((element) => element.matches(status));
  return all.filter((element): element is HTMLElement => !element.querySelector(status));
}

function blur(element: Element | null): void {
  element?.dispatchEvent(new FocusEvent('blur'));
  if (element?.matches(':focus')) element.dispatchEvent(new FocusEvent('focus'));
}

export const isPending = (scope: Element): boolean => marked(scope, '.ng-pending').length > 0;

/**
 * Shows the errors in a form and focuses the first invalid field. Returns whether there are none.
 * Before the submit has been dispatched, the controls that wait for it are given the benefit of the doubt.
 */
export function checkAngularForm(scope: Element, refresh: () => void, beforeSubmit = false): boolean {
  // Enter leaves focus in the field, which with `updateOn: 'blur'` has not passed its text on yet.
  blur(scope.querySelector('.ng-valid:focus,.ng-invalid:focus'));
  refresh();
  if (!marked(scope, '.ng-invalid').length) return true;

  // A blur marks a control as touched, which is what shows its error.
  for (const control of marked(scope, '.ng-untouched'))
    [control, ...control.querySelectorAll('input')].forEach(blur);
  refresh();

  const invalid = marked(scope, '.ng-invalid');
  for (const control of invalid) if (control.matches('.ng-untouched')) judgedOnSubmit.add(control);
  if (beforeSubmit && invalid.every((control) => judgedOnSubmit.has(control))) return true;

  invalid.flatMap((control) => (isFocusable(control) ? [control] : allFocusable(control)))[0]?.focus();
  return !invalid.length;
}

/** Native validation for fields that are in no form. */
export function checkLooseFields(scope: Element): boolean {
  const fields = [...scope.querySelectorAll<HTMLInputElement>('input,select,textarea')];
  return fields.every((field) => field.form || field.reportValidity());
}
