import type { Undo } from 'ngx-parley/private';
import type { DialogController } from '../ref/controller';
import { watchNavigation } from '../page/navigation';
import type { Entry } from './layer';

/** Carries out the `closeOnNavigation` option for all that is open, until undone. */
export function closeOnNavigation(open: () => readonly Entry[]): Undo {
  const closingOn = (rule: true | 'history'): Entry[] =>
    open()
      .filter((entry) => (entry.settings().closeOnNavigation ?? true) === rule)
      .reverse();
  return watchNavigation({
    prepare() {
      // What the next page opens as it arrives stays.
      const leaving = closingOn(true);
      return () => void leavePage(leaving);
    },
    onTraversal: () => void leavePage(closingOn('history')),
  });
}

/** Closes what a navigation has left behind. A dialog with an edit asks, one at a time, and keeps its parent if it stays. */
async function leavePage(entries: Entry[]): Promise<void> {
  const kept = new Set<DialogController | undefined>();
  for (const entry of entries) {
    const { dialog } = entry;
    if (dialog && kept.has(dialog)) kept.add(dialog.parent);
    else if (!dialog?.guards.isEditAtStake()) void entry.dismiss('navigation');
    else if (!(await entry.dismiss('navigation'))) kept.add(dialog.parent);
  }
}
