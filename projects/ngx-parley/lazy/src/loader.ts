import {
  EnvironmentInjector,
  ErrorHandler,
  inject,
  InjectionToken,
  PendingTasks,
  type Injector,
} from '@angular/core';
import type { DialogService } from 'ngx-parley';
import {
  APP_CONFIG,
  askNatively,
  BadConfig,
  deferredCall,
  Gesture,
  SERVICE_AT_HAND,
} from 'ngx-parley/startup';

/** Gives the service. Calls that wait for the same download go on in their order. */
export const LOAD = new InjectionToken<() => Promise<DialogService>>('', { factory: createLoad });

function createLoad(): () => Promise<DialogService> {
  const injector: Injector = inject(EnvironmentInjector);
  const atHand = inject(SERVICE_AT_HAND);
  let service: Promise<DialogService> | undefined;
  async function download(): Promise<DialogService> {
    const core = atHand.type ?? import('./core').then(({ DialogService }) => DialogService);
    const [type] = await Promise.all([core, injector.get(APP_CONFIG).load()]);
    return injector.get(type) as DialogService;
  }
  function load(): Promise<DialogService> {
    service ??= download().catch((cause: unknown) => {
      service = undefined;
      throw cause instanceof BadConfig
        ? cause
        : new Error('ngx-parley: the dialogs failed to download.', { cause });
    });
    return service;
  }
  // A failure is for the first call to find.
  if (globalThis.document && !atHand.type)
    (window.requestIdleCallback ?? setTimeout)(() => load().catch(() => undefined));
  return load;
}

/** Makes calls on the service once that has been downloaded, as if they were made now. */
export class Loader {
  readonly load = inject(LOAD);
  readonly #app = inject(EnvironmentInjector);
  readonly #gesture = inject(Gesture);
  readonly #tasks = inject(PendingTasks);

  /** If the download fails, the browser may stand in for a call that is the `helper`. */
  call<T>(
    call: (dialogs: DialogService) => T | PromiseLike<T>,
    helper?: { kind: 'alert' | 'confirm' | 'prompt'; question(): string | object },
  ): Promise<T> {
    const pressed = globalThis.event?.target;
    let focused = globalThis.document?.activeElement;
    while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
    this.#gesture.spend();

    const loading = this.load();
    // A server keeps the app until the call has been made.
    const release = this.#tasks.add();
    loading.then(release, release);
    const makeCall = (dialogs: DialogService): T | PromiseLike<T> => {
      deferredCall.made = { focused, pressed };
      try {
        return call(dialogs);
      } finally {
        deferredCall.made = undefined;
      }
    };
    return loading.then(makeCall, (error: unknown) => {
      if (!helper || error instanceof BadConfig) throw error;
      const report = (): void => this.#app.get(ErrorHandler).handleError(error);
      return askNatively(this.#app, helper.kind, helper.question(), report) as Promise<T>;
    });
  }
}
