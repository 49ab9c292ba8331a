import { inject, InjectionToken, Injector } from '@angular/core';
import type { DialogService } from 'ngx-parley';
import { deferredCall, GIVEN_CONFIG, SERVICE_AT_HAND } from 'ngx-parley/startup';

/** Gives the service. Calls that wait for the same download go on in their order. */
export type Load = () => Promise<DialogService>;

export const LOAD = new InjectionToken<Load>('', { factory: createLoad });

function createLoad(): Load {
  const injector = inject(Injector);
  const atHand = injector.get(SERVICE_AT_HAND, null);
  if (atHand) return async () => atHand(injector) as DialogService;

  // It is async so that a configuration that throws counts as a failure.
  const download = async (): Promise<typeof import('./core')> => {
    const config = injector.get(GIVEN_CONFIG).coming?.fetch();
    const [core] = await Promise.all([import('./core'), config]);
    return core;
  };
  let service: Promise<DialogService> | undefined;
  const load: Load = () => {
    service ??= download().then(
      ({ DialogService }) => injector.get(DialogService),
      (cause: unknown) => {
        service = undefined;
        throw new Error('ngx-parley: the dialogs failed to download.', { cause });
      },
    );
    return service;
  };
  // A failure is for the first call to find.
  if (globalThis.document) (window.requestIdleCallback ?? setTimeout)(() => load().catch(() => undefined));
  return load;
}

/** Makes a call on the service as if it were now, or else the call that stands in for it. */
export function run<T>(
  load: Load,
  call: (dialogs: DialogService) => T | PromiseLike<T>,
  otherwise?: () => Promise<T>,
): Promise<T> {
  const pressed = globalThis.event?.target;
  let focused = globalThis.document?.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;

  return load().then((dialogs) => {
    deferredCall.made = { focused, pressed };
    try {
      return call(dialogs);
    } finally {
      deferredCall.made = undefined;
    }
  }, otherwise);
}
