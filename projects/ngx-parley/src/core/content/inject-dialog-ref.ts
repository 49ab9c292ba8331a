import { DestroyRef, inject } from '@angular/core';
import type { DialogController } from '../ref/controller';
import { DialogRef, type DialogUpdate, type Settings } from '../options';

/**
 * Injects the ref of the dialog that the component is in. Keep it in a public member, so that `open()` knows the types.
 * `options` are those of `update()`. They are read once the inputs are set, and hold for as long as the component lives.
 */
export function injectDialogRef<R = unknown, D = unknown>(
  options?: Omit<DialogUpdate<R>, 'load'>,
): DialogRef<R, D> {
  const ref = inject(DialogRef, { optional: true });
  if (!ref)
    throw new Error(
      'ngx-parley: injectDialogRef() works only inside a dialog. Open this with DialogService.',
    );
  if (!options) return ref as DialogRef<R, D>;

  const { buttons = [] } = options;
  if (
    [options, ...buttons].some((each) => each && 'form' in each && [each.form].flat().includes(undefined))
  ) {
    throw new Error(
      'ngx-parley: the `form` of injectDialogRef() is undefined. If it is made later, write `form: () => this.form`.',
    );
  }
  if ('load' in options) throw new Error('ngx-parley: content cannot `load` itself. Give `load` to open().');
  inject(DestroyRef).onDestroy((ref as DialogController).declare(options as Settings));
  return ref as DialogRef<R, D>;
}
