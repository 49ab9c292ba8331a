import { DestroyRef, DOCUMENT, inject, Injectable } from '@angular/core';
import { combine, listen, onNavigate, type NavigateEvent } from 'ngx-parley/private';

/** Knows whether the browser has begun to load another page. */
@Injectable({ providedIn: 'root' })
export class PageLoads {
  current?: NavigateEvent;

  constructor() {
    const page = inject(DOCUMENT);
    // Nothing tells of a load that turns out to be a download, except that the user goes on.
    const forget = (): void => {
      this.current = undefined;
    };
    inject(DestroyRef).onDestroy(
      combine(
        onNavigate((event) => {
          // A router that runs on the Navigation API marks its own navigations with `info`.
          if (!event.destination.sameDocument && event.downloadRequest === null && !event.info)
            this.current = event;
        }),
        listen(page, ['pointerdown', 'keydown'], forget, true),
      ),
    );
  }
}
