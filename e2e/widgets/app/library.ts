import type { EnvironmentProviders, Injector, Provider, Type } from '@angular/core';

/** What the app needs in order to use one third-party library. */
export interface Library {
  /** The addresses of its stylesheets. */
  styles?: string[];
  imports?: Type<unknown>[];
  providers?: (Provider | EnvironmentProviders)[];
  /** What `widget="name"` does to its element. The widget calls `picked` when the user has chosen something. */
  widgets?: Record<string, (element: HTMLElement, picked: () => void) => unknown>;
  /** Its toasts. They stay until they are cleared. */
  toasts?: (injector: Injector) => { show(text: string): unknown; clear(): unknown };
}

export const FRUIT = ['Apple', 'Banana', 'Cherry'];
