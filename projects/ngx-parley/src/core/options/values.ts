import { TemplateRef } from '@angular/core';
import { settle, type MaybeAsync } from 'ngx-parley/startup';
import { isObservable, type Observable } from 'rxjs';

export type { MaybeAsync };

export const isAsync = <T>(value: MaybeAsync<T>): value is PromiseLike<T> | Observable<T> =>
  isObservable(value) || typeof (value as PromiseLike<T> | undefined)?.then === 'function';

export const isTemplate = (value: unknown): value is TemplateRef<unknown> => value instanceof TemplateRef;

/** Merges later objects over earlier ones. `undefined` never overrides. */
export function merge<T extends object>(...sources: (Partial<T> | undefined)[]): T {
  const entries = sources.flatMap((source) => Object.entries(source ?? {}));
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as T;
}

/** Goes on with a value, synchronously if it is there. `toEnd` waits for an observable's last. */
export function andThen<T, U>(
  source: MaybeAsync<T>,
  abort: AbortSignal,
  next: (value: T | undefined) => U | Promise<U>,
  toEnd = false,
): U | Promise<U> {
  return isAsync(source) ? settle(source, abort, toEnd).then(next) : next(source);
}
