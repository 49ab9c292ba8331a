import { inject, Injectable, Injector, NgZone } from '@angular/core';
import type { DialogService } from 'ngx-parley';
import { deferredCall, SERVICE_AT_HAND } from 'ngx-parley/startup';

/** Downloads the library once, and makes the calls that wait for it in their order. */
@Injectable({ providedIn: 'root' })
export class Loader {
  readonly #injector = inject(Injector);
  readonly #getAtHand = inject(SERVICE_AT_HAND, { optional: true });
  #service?: Promise<DialogService>;

  constructor() {
    if (this.#getAtHand || typeof window === 'undefined') return;
    // A failure is for the first call to find.
    const fetchEarly = (): unknown => this.load().catch(() => undefined);
    inject(NgZone).runOutsideAngular(() => (window.requestIdleCallback ?? setTimeout)(fetchEarly));
  }

  load(): Promise<DialogService> {
    this.#service ??= this.#getAtHand
      ? Promise.resolve(this.#getAtHand(this.#injector) as DialogService)
      : import('./core').then(
          ({ DialogService }) => this.#injector.get(DialogService),
          (cause: unknown) => {
            this.#service = undefined;
            throw new Error('ngx-parley: the dialogs could not be downloaded.', {
              cause,
            });
          },
        );
    return this.#service;
  }

  /** Makes a call on the service as if it were now, or else the call that stands in for it. */
  run<T>(call: (dialogs: DialogService) => T | PromiseLike<T>, otherwise?: () => Promise<T>): Promise<T> {
    const [focused, pressed] = [activeElement(), globalThis.event?.target];
    return this.load().then((dialogs) => {
      // Over another dialog, focus returns to that.
      if (!dialogs.openDialogs().length) deferredCall.made = { focused, pressed };
      try {
        return call(dialogs);
      } finally {
        deferredCall.made = undefined;
      }
    }, otherwise);
  }
}

function activeElement(): Element | null {
  let active = globalThis.document?.activeElement;
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  return active;
}
