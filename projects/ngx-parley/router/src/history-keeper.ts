import type { UrlTree } from '@angular/router';
import type { Undo } from 'ngx-parley/private';

/** Tells whether an entry at this path shows a certain routed dialog. */
export type Owns = (path: string) => boolean;

/** Keeps the history in step with the dialogs. There is one for each of the two APIs that the router can run on. */
export interface HistoryKeeper {
  /** Navigates from a routed dialog to the page under it, and takes the dialog's entries back. */
  leave(url: UrlTree, owns: Owns): Promise<unknown>;
  /** Has any navigation take a closed dialog's entries back, until undone. */
  drop?(owns: Owns): Undo;
  /** Is called when the dialogs that Back closes have changed. */
  update?(): void;
}
