import { effect, signal, untracked } from '@angular/core';
import { combine, type Undo } from 'ngx-parley/private';
import type { DialogController } from '../lifecycle/controller';

/** For what nothing tells of: a validator that runs with `emitEvent: false`, or another copy of Angular. */
const POLL_MS = 100;

/** Calls back once, when a condition holds, unless undone first. `watch` tells of the changes that no signal does. */
export function when(
  dialog: DialogController,
  condition: () => boolean,
  callback: () => void,
  watch?: (onChange: () => void) => Undo,
): Undo {
  const hints = signal(0);
  let isWanted = true;
  const lookAgain = (): void =>
    untracked(() => {
      if (condition()) hints.update((count) => count + 1);
    });
  const poll = watch && dialog.zone.runOutsideAngular(() => setInterval(lookAgain, POLL_MS));
  const watcher = effect(
    () => {
      hints();
      if (!condition()) return;
      stop();
      // Not within change detection, which the callback may need for itself.
      void Promise.resolve().then(() => isWanted && dialog.run(callback));
    },
    { injector: dialog.injector },
  );
  const stop = combine(
    () => watcher.destroy(),
    () => clearInterval(poll),
    watch?.(lookAgain),
  );
  return () => {
    isWanted = false;
    stop();
  };
}
