import { messageOf } from 'ngx-parley/startup';
import type { Settings } from '../options';

/** What an action or a load threw, or why a press was refused. */
export interface Failure {
  readonly error?: unknown;
  /** What the user reads, if there is anything better than the label. */
  words?(): string | undefined;
  /** Default: `'error'`. */
  readonly label?: 'invalidForm';
}

/** Words an error for a dialog to show. One that has no words for the user is the developer's, so it is reported. */
export function failureOf(
  error: unknown,
  dialog: { settings(): Settings; report(error: unknown): void },
): Failure {
  let { errorMessage } = dialog.settings();
  function words(): string | undefined {
    try {
      return errorMessage?.(error) || messageOf(error);
    } catch (fault) {
      errorMessage = undefined;
      dialog.report(fault);
      return words();
    }
  }

  if (!words()) dialog.report(error);
  else if (typeof ngDevMode === 'undefined' || ngDevMode)
    console.error('ngx-parley: a dialog shows this failure.', error);
  return { error, words };
}
