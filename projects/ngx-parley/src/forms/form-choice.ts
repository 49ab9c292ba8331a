// Which forms a button answers for, when it names none.
import { hasFocusWithin } from 'ngx-parley/focus';
import { closest, dom, isRendered } from 'ngx-parley/private';

const SUBMITTER = 'button:not([type=button],[type=reset]),[type=submit],[type=image]';

export const hasSubmitter = (form: Element): boolean => !!dom(form).querySelector(SUBMITTER);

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
