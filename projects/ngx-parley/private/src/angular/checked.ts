// Every use of a private part of Angular is in this folder, and goes through `checked`.
import { ErrorHandler, VERSION, type EnvironmentInjector } from '@angular/core';

const reported = new WeakMap<EnvironmentInjector, Set<string>>();

/** The error for a private part of Angular that is not as expected. */
export function changedInAngular(purpose: string, cause?: unknown): Error {
  return new Error(
    `ngx-parley: cannot ${purpose}, since Angular ${VERSION.full} is not as expected. Update ngx-parley, or report this.`,
    { cause },
  );
}

/** Ends a private read whose findings are not as expected. */
export function insist(isAsExpected: unknown): asserts isAsExpected {
  if (!isAsExpected) throw new TypeError('A private member is missing, or has another type.');
}

/** Runs a private read. If that fails, it gives the safe answer, and the app gets one error for that purpose. */
export function checked<T>(app: EnvironmentInjector, purpose: string, safeAnswer: T, read: () => T): T {
  try {
    return read();
  } catch (cause) {
    const purposes = reported.get(app) ?? new Set();
    if (!purposes.has(purpose)) report(app, changedInAngular(purpose, cause));
    reported.set(app, purposes.add(purpose));
    return safeAnswer;
  }
}

// Not at once: the app's handler may inject the very service that is being made.
function report(app: EnvironmentInjector, error: Error): void {
  void Promise.resolve().then(() => {
    if (!app.destroyed) app.get(ErrorHandler).handleError(error);
  });
}
