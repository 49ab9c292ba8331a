import {
  inject,
  makeEnvironmentProviders,
  provideEnvironmentInitializer,
  type EnvironmentProviders,
} from '@angular/core';
import type { DialogConfig } from 'ngx-parley';
import { provideConfig } from 'ngx-parley/startup';
import { LOAD } from './loader';

/**
 * The `provideDialogs` of `ngx-parley`, which leaves the library out of the first download, and fetches it when idle.
 * With `() => import('./dialog-config')`, the configuration is that file's default export, and is fetched then too.
 */
export function provideDialogs(
  config:
    DialogConfig | (() => DialogConfig | PromiseLike<{ default: DialogConfig | (() => DialogConfig) }>) = {},
): EnvironmentProviders {
  return makeEnvironmentProviders([provideConfig(config), provideEnvironmentInitializer(() => inject(LOAD))]);
}
