import { DestroyRef, DOCUMENT, inject } from '@angular/core';
import { listen } from 'ngx-parley/private';

/**
 * Has the browser ask before the tab is closed or reloaded while `when` is true, until the calling component is
 * destroyed. Browsers show their own words for this, and iOS does not ask. Call it in an injection context.
 */
export function confirmUnload(when: () => boolean): void {
  const window = inject(DOCUMENT).defaultView;
  const onUnload = (event: Event): void => {
    if (!when()) return;
    event.preventDefault();
    // Chrome before 119 heeds only this.
    (event as BeforeUnloadEvent).returnValue = true;
  };
  if (window) inject(DestroyRef).onDestroy(listen(window, 'beforeunload' as 'close', onUnload));
}
