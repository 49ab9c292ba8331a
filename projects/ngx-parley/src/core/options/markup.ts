import type { Injector, Type } from '@angular/core';
import type { MaybeAsync } from './values';

/** Sanitised markup, made by `html()`. */
export class DialogMarkup {
  // Keeps other objects from passing for this class once its internals are stripped from the typings.
  declare private readonly brand: never;

  /** @internal */
  readonly view: Type<unknown>;
  /** @internal */
  readonly load: (abort: AbortSignal, injector: Injector) => MaybeAsync<Record<string, unknown>>;

  /** @internal */
  constructor(view: Type<unknown>, load: DialogMarkup['load']) {
    this.view = view;
    this.load = load;
  }
}
