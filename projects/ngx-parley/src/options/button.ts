import type { Observable } from 'rxjs';
import type { Live } from './values';

/** Returned from an action, it leaves the dialog open. */
export const KEEP_OPEN: unique symbol = Symbol('KEEP_OPEN');

/** What an action may give: the result, `KEEP_OPEN`, or nothing for the button's own `value`. */
export type ActionResult<R> =
  | R
  | typeof KEEP_OPEN
  | void
  | Observable<R | typeof KEEP_OPEN | void>
  | PromiseLike<R | typeof KEEP_OPEN | void | Observable<R | typeof KEEP_OPEN | void>>;

/** A button in a dialog's footer. */
export interface DialogButton<R = unknown> {
  label: Live<string>;
  /** The dialog's result when this button closes it. Default: `undefined`. */
  value?: R;
  /** Default: `'secondary'`. */
  kind?: 'primary' | 'secondary' | 'danger' | 'quiet';
  /** Default: none. */
  class?: string | readonly string[];
  /** The end of the footer that the button sits at. Default: `'end'`. */
  align?: 'start' | 'end';
  /** Default: `false`. */
  disabled?: Live<boolean>;
  /** Default: `false`. */
  hidden?: Live<boolean>;
  /** Whether Enter presses this button. Default: true for the first primary button, if no other says so. */
  default?: boolean;
  /** Makes this the way out: it asks `canClose`, and answers Escape, the X and an outside click. Default: `false`. */
  cancel?: boolean;
  /** Whether the content's form is validated and submitted first. Default: true for the default button. */
  submit?: boolean;
  /**
   * Runs before the dialog closes. What it gives is the result; an observable, also one that a promise gives,
   * runs to its end and gives its last value. If it fails, the dialog stays open and shows the error. Default: none.
   */
  action?: (abort: AbortSignal) => ActionResult<R>;
  /** Whether the dialog may be dismissed while the action runs, which aborts it. Default: `false`. */
  cancellable?: boolean;
  /** Runs once a dialog that this button closed is gone, after `afterClosed()` has emitted. Default: none. */
  afterClosed?(result: R | undefined): void;
}
