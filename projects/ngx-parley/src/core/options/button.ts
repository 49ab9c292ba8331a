import type { Observable } from 'rxjs';
import type { DialogForm } from './form';
import type { Live } from './live';

/** Returned from an action, it leaves the dialog open. */
export const KEEP_OPEN: unique symbol = Symbol('KEEP_OPEN');

/**
 * What an action may give: the result, `KEEP_OPEN`, or nothing for the button's own `value`. TypeScript infers `symbol`
 * for a function that returns `KEEP_OPEN`.
 */
export type ActionResult<R> =
  | R
  | symbol
  | void
  | Observable<R | symbol | void>
  | PromiseLike<R | symbol | void | Observable<R | symbol | void>>;

/** One of a dialog's buttons. All but Cancel need a `label`. */
export type DialogButton<R = unknown> = DialogButtonOptions<R> & ({ label: Live<string> } | { cancel: true });

/** What a button takes: in `buttons` for the footer, or given to `dialogButton` in the content. */
export interface DialogButtonOptions<R = unknown> {
  /** The button's text. Default: the `cancel` label, for the Cancel button. */
  label?: Live<string>;
  /** The dialog's result when this button closes it. Default: `undefined`. */
  value?: R;
  /** The button's look. Default: `'secondary'`. */
  kind?: 'primary' | 'secondary' | 'danger' | 'quiet';
  /** CSS classes for the button. Default: none. */
  class?: string | readonly string[];
  /** The end of the footer that the button sits at. Default: `'end'`. */
  align?: 'start' | 'end';
  /** Whether the button is disabled. Default: `false`. */
  disabled?: Live<boolean>;
  /** Whether the button is left out. Default: `false`. */
  hidden?: Live<boolean>;
  /** Whether Enter presses this button. Default: true for the first primary button, if no other says so. */
  default?: boolean;
  /** Makes this the Cancel button. It asks `canClose`, and it also answers Escape, the X and a click outside. Default: `false`. */
  cancel?: boolean;
  /**
   * Whether the form is checked first. With no `action` and no `value`, the button then submits the form, whose handler
   * closes the dialog. Default: true for the default button, and for one with `form`.
   */
  submit?: boolean;
  /** The form that this button checks. While one that is named by its `id` is away, the button looks disabled. Default: the dialog's. */
  form?: Live<DialogForm | undefined>;
  /**
   * Called when an invalid form stops this button, to switch to a tab or open a panel. After the next render, the first
   * invalid field takes focus. Default: none.
   */
  onInvalid?(): void;
  /**
   * Runs before the dialog closes. What it gives is the result. An observable runs until it completes, and its last
   * value counts. If the action fails, the dialog stays open and shows the error. Default: none.
   */
  action?: (abort: AbortSignal) => ActionResult<R>;
  /** Whether the dialog may be dismissed while the action runs, which aborts it. Default: `false`. */
  cancellable?: boolean;
  /** Runs once a dialog that this button closed is gone, after `afterClosed()` has emitted. Default: none. */
  afterClosed?(result: R | undefined): void;
}
