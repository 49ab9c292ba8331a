import type { InputSignalWithTransform, ModelSignal, OutputRef, Signal } from '@angular/core';

/** A function is a value here, since an input may take one. */
type Bound<T> = T | Signal<T>;

type KeysOf<C, Match> = {
  [K in keyof C]-?: 0 extends 1 & C[K] ? never : C[K] extends Match ? K : never;
}[keyof C];

type SignalInputs<C> = {
  [
    K in keyof C as C[K] extends Signal<unknown> ? ([Written<C[K]>] extends [never] ? never : K) : never
  ]?: Bound<Written<C[K]>>;
};

// eslint-disable-next-line @typescript-eslint/no-unused-vars
type Written<I> = I extends InputSignalWithTransform<infer _Read, infer Write> ? Write : never;

type Fields<C> = {
  [K in Exclude<keyof C, KeysOf<C, Signal<unknown> | OutputRef<unknown> | { afterClosed: unknown }>>]?: Bound<
    C[K]
  >;
};

// An empty object type would accept any key.
type Exact<T> = [keyof T] extends [never] ? Record<string, never> : T;

/**
 * Values for a component's inputs, by property name. The compiler cannot see `@Input()`, so a component with no
 * signal input is checked against its public fields instead.
 */
export type DialogInputs<C> = Exact<[keyof SignalInputs<C>] extends [never] ? Fields<C> : SignalInputs<C>>;

/** Handlers for a component's outputs, by property name. A `model()` called `value` has `valueChange`. */
export type DialogOutputs<C> = Exact<{
  [K in KeysOf<C, OutputRef<unknown>> & string as C[K] extends Signal<unknown> ? `${K}Change` : K]?: (
    value: Emitted<C[K]>,
  ) => void;
}>;

type Emitted<O> =
  O extends ModelSignal<infer T>
    ? T
    : O extends { emit(value: infer T): void; next(value: infer N): void }
      ? T & N
      : O extends OutputRef<infer T>
        ? T
        : never;
