import { matches, queryDeep, setAttribute } from 'ngx-parley/private';

const CONTROL = 'button,a,input,[role=button]';

/** The host of a directive, or the button that it wraps. */
export const controlIn = (host: HTMLElement): HTMLElement =>
  (!matches(host, CONTROL) && (queryDeep(host, CONTROL)[0] as HTMLElement)) || host;

/** Keeps Enter in a form from clicking a button that is not meant to submit, as the browser would do to Cancel. */
export function keepFromSubmitting(control: HTMLElement): void {
  if (matches(control, 'button,[type=submit]')) setAttribute(control, 'type', 'button');
}
