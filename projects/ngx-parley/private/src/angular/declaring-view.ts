import { ChangeDetectorRef, inject, type EmbeddedViewRef, type InjectOptions } from '@angular/core';

/** The flag with which the compiler has a pipe inject it. */
const FOR_PIPE = 16 as InjectOptions;

/**
 * Buys: a method that is given to a directive keeps its `this`. Injects the view of the component in whose template the
 * directive stands. Asked in the usual way, Angular gives that of the host, if the host is a component.
 */
export function injectDeclaringView(): EmbeddedViewRef<unknown> {
  return inject(ChangeDetectorRef, FOR_PIPE) as EmbeddedViewRef<unknown>;
}
