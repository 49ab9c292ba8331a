import { isSignal, signal, TemplateRef, untracked, type Signal } from '@angular/core';
import { combine, listen, type Undo } from 'ngx-parley/private';
import { isObservable, type Observable } from 'rxjs';

/** A value, or a signal that the dialog keeps following. */
export type Live<T> = T | Signal<T>;

/** A value now, or later through a promise or an observable. */
export type MaybeAsync<T> = T | PromiseLike<T> | Observable<T>;

export const read = <T>(value: Live<T>): T => (isSignal(value) ? (value() as T) : value);

export const isAsync = <T>(value: MaybeAsync<T>): value is PromiseLike<T> | Observable<T> =>
  isObservable(value) || typeof (value as PromiseLike<T> | undefined)?.then === 'function';

export const isTemplate = (value: unknown): value is TemplateRef<unknown> => value instanceof TemplateRef;

/** Merges later objects over earlier ones. `undefined` never overrides. */
export function merge<T extends object>(...sources: (Partial<T> | undefined)[]): T {
  const entries = sources.flatMap((source) => Object.entries(source ?? {}));
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as T;
}

/** Changes whenever something that was waited for arrives. */
export const arrivals = signal(0);

/**
 * Waits for a value: an observable's first, or with `toEnd` its last. An observable that a promise gives is run too.
 * Gives `undefined` if there is no value, or as soon as `abort` fires, which also unsubscribes.
 */
export function settle<T>(source: MaybeAsync<T>, abort: AbortSignal, toEnd = false): Promise<T | undefined> {
  const undos: Undo[] = [];

  return new Promise<T | undefined>((resolve, reject) => {
    const announce =
      <V>(settler: (value: V) => void) =>
      (value: V): void => {
        untracked(() => arrivals.update((count) => count + 1));
        settler(value);
      };
    const [give, fail] = [announce(resolve), announce(reject)];
    function follow(given: unknown): void {
      if (!isObservable(given)) return give(given as T);
      let last: T | undefined;
      const subscription = (given as Observable<T>).subscribe({
        next: (value) => {
          last = value;
          if (!toEnd) give(value);
        },
        error: fail,
        complete: () => give(last),
      });
      undos.push(() => subscription.unsubscribe());
    }

    undos.push(listen(abort, 'abort', () => resolve(undefined)));
    if (abort.aborted) resolve(undefined);
    if (isObservable(source)) follow(source);
    else
      Promise.resolve(source).then((given) => {
        if (!abort.aborted) follow(given);
      }, fail);
  }).finally(() => combine(...undos)());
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
