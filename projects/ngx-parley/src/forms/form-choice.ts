// Which forms a button answers for, when it names none.
import { hasFocusWithin } from 'ngx-parley/focus';
import { closest, dom, isRendered } from 'ngx-parley/private';

/** Marks the host of a `dialogButton`. */
export const OWN_BUTTON = '[data-dialog-button]';

const SUBMITTER = 'button:not([type=button],[type=reset]),[type=submit],[type=image]';

/** Whether a form has a submit button that is not one of the dialog's. */
export const hasSubmitter = (form?: Element | null): boolean =>
  !!form && [...dom(form).querySelectorAll(SUBMITTER)].some((button) => !closest(button, OWN_BUTTON));

// A form with `display: contents` has no box of its own.
const isInView = (form: HTMLFormElement): boolean =>
  !closest(form, '[inert]') && (isRendered(form) || [...dom(form).elements].some(isRendered));

/** The forms that are judged. The one that is submitted comes first. `workedIn` has the latest first. */
export function chooseForms(all: HTMLFormElement[], workedIn: HTMLFormElement[]): HTMLFormElement[] {
  if (all.length < 2) return all;
  // A form with a submit button of its own, such as a search box, counts only if all have one, as steps do.
  const bare = all.filter((form) => !hasSubmitter(form));
  const judged = bare.length ? bare : all.filter(isInView);
  const main =
    judged.find(hasFocusWithin) ?? workedIn.find((form) => judged.includes(form)) ?? judged[0] ?? all[0];
  return [main, ...judged.filter((form) => form !== main)];
}
