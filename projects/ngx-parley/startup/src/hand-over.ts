import {
  InjectionToken,
  makeEnvironmentProviders,
  type EnvironmentProviders,
  type Injector,
  type Signal,
} from '@angular/core';

/** The app's settings, as far as they are read outside the core. */
export interface GivenConfig {
  labels?: Partial<Record<string, string | Signal<string | undefined>>>;
  cssLayer?: string;
}

export const GIVEN_CONFIG = new InjectionToken<GivenConfig>('GIVEN_CONFIG', { factory: () => ({}) });

export function provideConfig(config: GivenConfig | (() => GivenConfig)): EnvironmentProviders {
  return makeEnvironmentProviders([
    { provide: GIVEN_CONFIG, useFactory: () => (typeof config === 'function' ? config() : config) },
  ]);
}

/** Gets the `DialogService`, where it need not be downloaded. The test kit provides it. */
export const SERVICE_AT_HAND = new InjectionToken<(injector: Injector) => object>('');

/** While a call that had to wait goes through: where the user was when it was made. */
export const deferredCall: { made?: { focused?: Element | null; pressed?: EventTarget | null } } = {};
