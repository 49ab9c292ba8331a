import { afterEveryRender, effect, type Injector } from '@angular/core';
import type { Undo } from 'ngx-parley/private';

/** Runs work with the next change detection, and again whenever a signal that it read has changed, until undone. */
export function followSignals(injector: Injector, work: () => void): Undo {
  const ref = effect(work, { injector, manualCleanup: true });
  return () => ref.destroy();
}

/** Runs work after each render, until undone. */
export function followRenders(injector: Injector, work: () => void): Undo {
  const ref = afterEveryRender(work, { injector, manualCleanup: true });
  return () => ref.destroy();
}
