import {
  inject,
  makeEnvironmentProviders,
  provideEnvironmentInitializer,
  type EnvironmentProviders,
} from '@angular/core';
import type { DialogConfig } from 'ngx-parley';
import { provideConfig } from 'ngx-parley/startup';
import { LOAD } from './loader';

/** The `provideDialogs` of `ngx-parley`, which leaves the library out of the first download, and fetches it when idle. */
export function provideDialogs(config: DialogConfig | (() => DialogConfig) = {}): EnvironmentProviders {
  return makeEnvironmentProviders([provideConfig(config), provideEnvironmentInitializer(() => inject(LOAD))]);
}
