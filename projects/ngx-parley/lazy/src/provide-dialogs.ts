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
 * Changes the defaults and labels for the whole app, among its root providers. It is optional, and a function may
 * `inject()`. It leaves the library out of the first download, and fetches it when the browser is idle.
 * With `() => import('./dialog-config')`, the configuration is that file's default export, and is fetched then too.
 */
export function provideDialogs(
  config:
    DialogConfig | (() => DialogConfig | PromiseLike<{ default: DialogConfig | (() => DialogConfig) }>) = {},
): EnvironmentProviders {
  return makeEnvironmentProviders([provideConfig(config), provideEnvironmentInitializer(() => inject(LOAD))]);
}
