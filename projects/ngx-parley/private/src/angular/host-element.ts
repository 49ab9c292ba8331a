import { reflectComponentType, ɵgetHostElement, type Type } from '@angular/core';
import { changedInAngular } from './checked';

/** Buys: `#name` on `<button matButton>` works as an anchor. Gives the host of a component or a directive. */
export function hostElementOf(instance: object): Element | undefined {
  let cause: unknown;
  try {
    const element: unknown = ɵgetHostElement(instance);
    if (element instanceof Element) return element;
  } catch (error) {
    cause = error;
  }
  // Any other object is the caller's to complain about.
  const isComponent = !!instance.constructor && reflectComponentType(instance.constructor as Type<unknown>);
  if (isComponent) throw changedInAngular(`find the element of ${instance.constructor.name}`, cause);
  return undefined;
}
