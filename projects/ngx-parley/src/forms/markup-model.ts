// What the page itself tells of a form: the browser's validation, and the classes that Angular's forms set.
import { closest, dom, matches, queryDeep } from 'ngx-parley/private';
import type { Fault, Model } from './model';

/** What Angular binds, by the classes that it sets. */
export const BOUND = ':is(.ng-valid,.ng-invalid,.ng-pending):not(form)';

/** Stands in where there is no model. It reads Angular's classes too, unless the app has said that there is no form. */
export function markupModel(suspects: Element[], readsClasses: boolean): Model {
  const marked = (name: string): Element[] =>
    readsClasses ? suspects.filter((each) => matches(each, name)) : [];
  const refused = (): HTMLInputElement[] => suspects.filter(isRefusedByBrowser);
  const report = (field: HTMLInputElement): void => {
    field.focus();
    (field.form ? dom(field.form) : field).reportValidity?.();
  };

  return {
    isInvalid: () => refused().length > 0 || marked('.ng-invalid').length > 0,
    isPending: () => marked('.ng-pending').length > 0,
    touch: () =>
      marked('.ng-invalid.ng-untouched').forEach((field) => field.dispatchEvent(new FocusEvent('blur'))),
    faults: (scope) => [
      ...refused().map((element) => ({ element, focus: () => report(element) })),
      ...(readsClasses ? markedFaults(scope, false) : []),
    ],
  };
}

/** The controls that Angular marks as invalid. A group whose own rule fails is a place too, after all of those. */
export function markedFaults(scope: HTMLElement, groupFails: boolean): Fault[] {
  const invalid = queryDeep(scope, '.ng-invalid') as HTMLElement[];
  // The check has touched all of its form, so an untouched control is another form's.
  const touched = invalid.filter((element) => matches(element, '.ng-touched'));
  const innermost = (touched.length ? touched : invalid).filter(
    (element) => !element.querySelector('.ng-invalid'),
  );
  const isControl = (element: Element): boolean =>
    !matches(element, 'form,[formGroupName],[formArrayName],[ngModelGroup]') &&
    element.querySelectorAll(BOUND).length < 2;
  const controls = innermost.filter(isControl);
  if (controls.length || !groupFails) return controls.map((element) => ({ element }));
  return [{ element: innermost[0] ?? (queryDeep(scope, BOUND)[0] as HTMLElement) ?? scope }];
}

function isRefusedByBrowser(element: Element): element is HTMLInputElement {
  if (matches(element, 'form,fieldset')) return false;
  const { validity, willValidate, form } = element as Partial<HTMLInputElement>;
  // A form-associated custom element need not say how it is, but the selector knows.
  const isInvalid = validity
    ? willValidate && !validity.valid
    : element.localName.includes('-') && matches(element, ':invalid');
  return !!isInvalid && !matches(form ?? element.closest('form'), '[novalidate]') && !closest(element, BOUND);
}
