import { DestroyRef, inject } from '@angular/core';
import { DialogRef, type ConfirmOptions } from 'ngx-parley';
import type { DialogInternals } from 'ngx-parley/private';
import { confirmUnload } from './confirm-unload';
import { UnsavedEdits } from './unsaved-edits';

/**
 * Asks "Discard your changes?" while `when` is true, before the dialog is dismissed, also by Back, or a link closes it.
 * The browser asks before the tab closes. A result asks nothing. Call it in the constructor of a component that is in
 * the dialog. `options` are those of `confirm`.
 */
export function confirmDiscard(when: () => boolean, options: Partial<ConfirmOptions> = {}): void {
  const ref = inject(DialogRef, { optional: true }) as (DialogRef & DialogInternals) | null;
  if (!ref) {
    throw new Error(
      'ngx-parley: confirmDiscard() works only inside a dialog. For a page, use confirmGuard().',
    );
  }
  if (typeof when !== 'function') {
    throw new Error('ngx-parley: confirmDiscard() takes a function, such as `() => form.dirty`.');
  }
  // The content may outlive its dialog, or with `keepAlive` be there before it.
  const isDirty = (): boolean => !ref.closed && !!ref.element && when();
  const stop = inject(UnsavedEdits).add({ ref, isDirty, options });
  inject(DestroyRef).onDestroy(stop);
  confirmUnload(isDirty);
}
