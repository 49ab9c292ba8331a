import { inject, InjectionToken, Injector, isSignal, runInInjectionContext } from '@angular/core';
import { defaultIfEmpty, from, isObservable, Observable, of, switchMap, take, tap } from 'rxjs';
import { GIVEN_CONFIG, labelOf } from './config';

/** A value now, or later through a promise or an observable. */
type Answer<T> = T | PromiseLike<T> | Observable<T>;

/** A guard's options, as far as they are read here. The rest go on to `confirm`. */
interface GuardOptions<T> {
  when?: (subject: T) => Answer<boolean>;
  save?: (subject: T, abort: AbortSignal) => unknown;
  title?: unknown;
  message?: unknown;
  okLabel?: unknown;
  denyLabel?: unknown;
  closeOnNavigation?: unknown;
}

/** Asks a question, and hands `onShown` the way to withdraw it. */
export type Confirm = (options: never, onShown: (close: () => void) => void) => PromiseLike<boolean | null>;

/** An observable that a promise gives is run too. */
export function toObservable<T>(answer: Answer<T>): Observable<T> {
  if (isObservable(answer)) return answer;
  const isPromise = typeof (answer as PromiseLike<T> | undefined)?.then === 'function';
  return isPromise ? from(answer as PromiseLike<T>).pipe(switchMap(toObservable<T>)) : of(answer as T);
}

/** The end of the line of questions. The router runs the guards of nested routes all at once. */
const QUEUE = new InjectionToken('confirmGuard', { factory: () => ({ last: Promise.resolve() }) });

/** Makes a guard that asks through what `injectConfirm` gives. */
export function createGuard<T>(
  options: GuardOptions<T>,
  injectConfirm: () => Confirm,
): (subject: T) => Observable<boolean> {
  const { when = () => true, title, message, save, ...rest } = options;

  return (subject) => {
    const injector = inject(Injector);
    const confirm = injectConfirm();
    const queue = inject(QUEUE);
    const config = inject(GIVEN_CONFIG);
    const denyLabel = rest.denyLabel || (save && labelOf(config, 'discard', 'Discard'));
    let refused = false;
    const call = <R>(work: () => R): R => runInInjectionContext(injector, work);
    const text = (value: unknown): unknown =>
      typeof value === 'function' && !isSignal(value) ? call(() => value(subject)) : value;

    const asked = (): object => ({
      ...rest,
      ...(save && {
        okLabel: rest.okLabel || labelOf(config, 'save', 'Save'),
        action: (abort: AbortSignal) =>
          toObservable(call(() => save(subject, abort))).pipe(
            tap((saved) => {
              refused = saved === false;
            }),
          ),
      }),
      ...(denyLabel && { denyLabel }),
      closeOnNavigation: rest.closeOnNavigation ?? false,
      title: text(title),
      message: text(message),
    });

    const question = new Observable<boolean>((subscriber) => {
      const takeTurn = async (): Promise<void> => {
        if (subscriber.closed) return;
        // The router unsubscribes from a navigation that is superseded.
        const answer = await confirm(asked() as never, (close) => subscriber.add(close));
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
