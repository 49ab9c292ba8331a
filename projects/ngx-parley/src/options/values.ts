import { isSignal, type Signal } from '@angular/core';
import { isObservable, type Observable } from 'rxjs';

/** A value, or a signal that the dialog keeps following. */
export type Live<T> = T | Signal<T>;

/** A value now, or later through a promise or an observable. */
export type MaybeAsync<T> = T | PromiseLike<T> | Observable<T>;

export const read = <T>(value: Live<T>): T => (isSignal(value) ? (value() as T) : value);

export const isAsync = <T>(value: MaybeAsync<T>): value is PromiseLike<T> | Observable<T> =>
  isObservable(value) || typeof (value as PromiseLike<T> | undefined)?.then === 'function';

/** Merges later objects over earlier ones. `undefined` never overrides. */
export function merge<T extends object>(...sources: (Partial<T> | undefined)[]): T {
  const entries = sources.flatMap((source) => Object.entries(source ?? {}));
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as T;
}

/**
 * Waits for a value: an observable's first, or with `toEnd` its last. Gives `undefined` if there is none, or as soon
 * as `abort` fires, which also unsubscribes.
 */
export function settle<T>(source: MaybeAsync<T>, abort: AbortSignal, toEnd = false): Promise<T | undefined> {
  let stop: () => void;
  let giveUp: () => void;

  return new Promise<T | undefined>((resolve, reject) => {
    giveUp = () => resolve(undefined);
    abort.addEventListener('abort', giveUp);
    if (abort.aborted) giveUp();
    if (!isObservable(source)) {
      Promise.resolve(source).then(resolve, reject);
      return;
    }

    let last: T | undefined;
    const subscription = source.subscribe({
      next: (value) => {
        last = value;
        if (!toEnd) resolve(value);
      },
      error: reject,
      complete: () => resolve(last),
    });
    stop = () => subscription.unsubscribe();
  }).finally(() => {
    abort.removeEventListener('abort', giveUp);
    stop?.();
  });
}

/** Goes on with a value: at once if it is there, so that what needs no waiting stays synchronous. */
export function andThen<T, U>(
  source: MaybeAsync<T>,
  abort: AbortSignal,
  next: (value: T | undefined) => U | Promise<U>,
  toEnd = false,
): U | Promise<U> {
  return isAsync(source) ? settle(source, abort, toEnd).then(next) : next(source);
}
