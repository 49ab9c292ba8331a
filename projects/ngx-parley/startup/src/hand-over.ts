import { InjectionToken, type Type } from '@angular/core';

/** Has the class of the `DialogService` once that is known to need no download. */
export const SERVICE_AT_HAND = new InjectionToken<{ type?: Type<unknown> }>('', { factory: () => ({}) });

/** While a call that had to wait goes through: where the user was when it was made. */
export const deferredCall: { made?: { focused?: Element | null; pressed?: EventTarget | null } } = {};
