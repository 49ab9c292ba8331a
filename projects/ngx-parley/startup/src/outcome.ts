// Decides how the app's work has ended: for actions, loads and guards alike.
import { signal, untracked } from '@angular/core';
import { isObservable, Subscription, type Observable } from 'rxjs';

/** A value now, or later through a promise or an observable. */
export type MaybeAsync<T> = T | PromiseLike<T> | Observable<T>;

/** Changes whenever something that was waited for arrives. */
export const arrivals = signal(0);

/** Whether work was cancelled, and did not fail. */
export const isCancellation = (error: unknown): boolean => Object(error).name === 'AbortError';

/**
 * Waits for a value: an observable's first, or with `toEnd` its last. One that completes with none has failed. An
 * observable that a promise gives is run too. Gives `undefined` as soon as `abort` fires, which also unsubscribes.
 */
export function settle<T>(source: MaybeAsync<T>, abort?: AbortSignal, toEnd = false): Promise<T | undefined> {
  const waiting = new Subscription();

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
      let last: { value: T } | undefined;
      const next = (value: T): void => {
        last = { value };
        if (!toEnd) give(value);
      };
      const complete = (): void =>
        last ? give(last.value) : fail(new Error('ngx-parley: the observable completed with no value.'));
      waiting.add((given as Observable<T>).subscribe({ next, complete, error: fail }));
    }

    const giveUp = (): void => resolve(undefined);
    abort?.addEventListener('abort', giveUp);
    waiting.add(() => abort?.removeEventListener('abort', giveUp));
    if (abort?.aborted) giveUp();
    if (isObservable(source)) return follow(source);
    Promise.resolve(source).then((given) => abort?.aborted || follow(given), fail);
  }).finally(() => waiting.unsubscribe());
}
