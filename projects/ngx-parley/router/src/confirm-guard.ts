import {
  inject,
  InjectionToken,
  Injector,
  isSignal,
  runInInjectionContext,
  type Signal,
} from '@angular/core';
import { DialogService, type ChoiceOptions } from 'ngx-parley';
import { GUARD_LABELS } from 'ngx-parley/private';
import { defaultIfEmpty, from, isObservable, Observable, of, switchMap, take, tap } from 'rxjs';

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
  /** Default: none. */
  title?: GuardText<T>;
  /** Default: none. */
  message?: GuardText<T> | ChoiceOptions['message'];
  /**
   * Makes the choices Save (`okLabel`), Discard (`denyLabel`) and Cancel. The navigation goes on once this has
   * succeeded. A failure shows in the dialog, and `false` closes it and stays on the page. Default: none.
   */
  save?: (subject: T, abort: AbortSignal) => unknown;
}

/** An observable that a promise gives is run too. */
function toObservable<T>(answer: Answer<T>): Observable<T> {
  if (isObservable(answer)) return answer;
  const isPromise = typeof (answer as PromiseLike<T> | undefined)?.then === 'function';
  return isPromise ? from(answer as PromiseLike<T>).pipe(switchMap(toObservable<T>)) : of(answer as T);
}

/** The end of the line of questions. The router runs the guards of nested routes all at once. */
const QUEUE = new InjectionToken('confirmGuard', { factory: () => ({ last: Promise.resolve() }) });

/** Makes a `canDeactivate`, `canActivate` or `canMatch` guard that asks the user before it lets a navigation go on. */
export function confirmGuard<T = unknown>(
  options: ConfirmGuardOptions<T>,
): (subject: T) => Observable<boolean> {
  const { when = () => true, title, message, save, ...rest } = options;

  return (subject) => {
    const injector = inject(Injector);
    const dialogs = inject(DialogService);
    const queue = inject(QUEUE);
    const labels = inject(GUARD_LABELS, { optional: true });
    const denyLabel = rest.denyLabel || (save && (labels?.discard || 'Discard'));
    let refused = false;
    const call = <R>(work: () => R): R => runInInjectionContext(injector, work);
    const text = <V>(value: V | ((subject: T) => string)): V | string =>
      typeof value === 'function' && !isSignal(value)
        ? call(() => (value as (subject: T) => string)(subject))
        : (value as V);

    const ask = (): ReturnType<DialogService['confirm']> =>
      dialogs.confirm({
        ...rest,
        ...(save && {
          okLabel: rest.okLabel || labels?.save || 'Save',
          action: (abort: AbortSignal) =>
            toObservable(call(() => save(subject, abort))).pipe(
              tap((saved) => {
                refused = saved === false;
              }),
            ),
        }),
        ...(denyLabel && { denyLabel }),
        closeOnNavigation: rest.closeOnNavigation ?? false,
        title: text<string | Signal<string> | undefined>(title),
        message: text<ChoiceOptions['message']>(message),
      });

    const question = new Observable<boolean>((subscriber) => {
      const takeTurn = async (): Promise<void> => {
        if (subscriber.closed) return;
        const ref = ask();
        // The router unsubscribes from a navigation that is superseded.
        subscriber.add(() => ref.close());
        const answer = await ref;
        // With a third choice, cancelling gives `null`, and `false` is leaving without saving.
        subscriber.next(answer ? !refused : answer === false && !!denyLabel);
        subscriber.complete();
      };
      queue.last = queue.last.then(takeTurn).catch((error: unknown) => subscriber.error(error));
    });

    return toObservable(when(subject)).pipe(
      take(1),
      defaultIfEmpty(true),
      switchMap((mustAsk) => (mustAsk ? question : of(true))),
    );
  };
}
