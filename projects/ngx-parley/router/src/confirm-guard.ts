import { inject, type Signal } from '@angular/core';
import { DialogService, type ChoiceOptions } from 'ngx-parley';
import { createGuard } from 'ngx-parley/startup';
import type { Observable } from 'rxjs';

/** A value now, or later through a promise or an observable. */
type Answer<T> = T | PromiseLike<T> | Observable<T>;

/** Text, or a function that makes it from the guard's subject. */
type GuardText<T> = string | Signal<string> | ((subject: T) => string);

/**
 * What `confirmGuard` takes. The subject `T` is the guard's first argument: the component for `canDeactivate`, the
 * route snapshot for `canActivate`, and the route for `canMatch`. Each function may `inject()`.
 */
export interface ConfirmGuardOptions<T> extends Omit<Partial<ChoiceOptions>, 'title' | 'message' | 'action'> {
  /** Whether to ask at all. Default: always. */
  when?: (subject: T) => Answer<boolean>;
  /** The question's heading. Default: none. */
  title?: GuardText<T>;
  /** The question's text. Default: none. */
  message?: GuardText<T> | ChoiceOptions['message'];
  /**
   * Makes the choices Save (`okLabel`), Discard (`denyLabel`) and Cancel. The navigation goes on once this has
   * succeeded. A failure shows in the dialog, and `false` closes it and stays on the page. Default: none.
   */
  save?: (subject: T, abort: AbortSignal) => unknown;
}

/** Makes a `canDeactivate`, `canActivate` or `canMatch` guard that asks the user before it lets a navigation go on. */
export function confirmGuard<T = unknown>(
  options: ConfirmGuardOptions<T>,
): (subject: T) => Observable<boolean> {
  return createGuard(options, () => {
    const dialogs = inject(DialogService);
    return (question: ChoiceOptions, onShown) => {
      const ref = dialogs.confirm(question);
      onShown(() => ref.close());
      return ref;
    };
  });
}
