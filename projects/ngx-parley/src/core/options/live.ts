import { isSignal, signal, untracked, type Injector } from '@angular/core';
import { combine, type Undo } from 'ngx-parley/private';
import { followRenders } from '../page/following';

/** A value, or a signal or a function that the dialog keeps following. A function is read again after each render. */
export type Live<T> = T | (() => T);

/** What each plain function gave when it was last read. A signal tells of its changes by itself. */
const lastValues = new Map<() => unknown, unknown>();
const changes = signal(0);
const THROWS = Symbol();
let followers = 0;

/** The present value. An effect or a computed signal that reads it runs again when it changes. */
export function read<T>(live: Live<T>): T {
  if (typeof live !== 'function') return live;
  const source = live as () => T;
  if (isSignal(source) || !followers) return source();
  changes();
  lastValues.set(source, THROWS);
  const value = source();
  lastValues.set(source, value);
  return value;
}

/** Looks for changes in plain functions after each render, until undone. */
export function followFunctions(injector: Injector): Undo {
  const look = (): void => {
    if ([...lastValues].some(([source, last]) => !Object.is(valueOf(source), last))) readAllAgain();
  };
  followers++;
  return combine(followRenders(injector, look), () => {
    followers--;
    if (lastValues.size) readAllAgain();
  });
}

function readAllAgain(): void {
  lastValues.clear();
  untracked(() => changes.update((count) => count + 1));
}

function valueOf(source: () => unknown): unknown {
  try {
    return source();
  } catch {
    return THROWS;
  }
}
