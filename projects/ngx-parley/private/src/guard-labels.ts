import { InjectionToken, type Signal } from '@angular/core';

/** Carries the app's labels from `provideDialogs()` to `confirmGuard`, which holds their defaults. */
export const GUARD_LABELS = new InjectionToken<Partial<Record<'save' | 'discard', string | Signal<string>>>>(
  'GUARD_LABELS',
);
