import { DestroyRef, inject } from '@angular/core';
import { ActivatedRoute } from '@angular/router';
import { DialogRef, DialogService, type ConfirmOptions } from 'ngx-parley';
import { combine, type DialogInternals } from 'ngx-parley/private';
import { confirmUnload } from './confirm-unload';
import { PageLoads } from './page-loads';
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
  const dialogs = inject(DialogService);
  const loads = inject(PageLoads);
  const config = inject(ActivatedRoute, { optional: true })?.routeConfig;
  const given = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
  const ask = (defaults: object): Promise<boolean> =>
    dialogs.confirm({ danger: true, ...defaults, ...given }).result;
  inject(DestroyRef).onDestroy(
    combine(
      ref.declare({ claim: { isDirty, ask }, closesOnBack: true }),
      inject(UnsavedEdits).add({ ref, config, isDirty }),
    ),
  );
  const isSaveLeaving = (): boolean => ref.actions.isActing() && loads.current?.userInitiated === false;
  confirmUnload(() => isDirty() && !isSaveLeaving());
}
