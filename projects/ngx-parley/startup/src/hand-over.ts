import { InjectionToken, type Injector } from '@angular/core';

/** Gets the `DialogService`, where it need not be downloaded. The test kit provides it. */
export const SERVICE_AT_HAND = new InjectionToken<(injector: Injector) => object>('');

/** While a call that had to wait goes through: where the user was when it was made. */
export const deferredCall: { made?: { focused?: Element | null; pressed?: EventTarget | null } } = {};
