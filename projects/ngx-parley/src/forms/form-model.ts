import type { Undo } from 'ngx-parley/private';
import type { Observable } from 'rxjs';

/** What one of Angular's forms knows about a control or a group. */
export interface FormModel {
  /**
   * A control and a group are bound in the content. A parent is a group above one of them, of which only its own rules
   * count, since its other fields may be elsewhere. A standalone control has asked to be left out of its form.
   */
  readonly role: 'control' | 'group' | 'parent' | 'standalone';
  /** Angular's object, by which models of the same thing are told. */
  readonly subject: object;
  /** Where it is bound. For an `ng-container`, that is the element around it. */
  readonly element: HTMLElement;
  /** The signal form that it is part of, for which `values` and `refusals` answer. */
  readonly whole?: object;
  /** Whether its form asks to be submitted whatever its rules say. */
  readonly isWaived?: boolean;
  /** Emits when `pending` may have changed with no signal to tell. */
  readonly changes?: Observable<unknown>;
  invalid(): boolean;
  /** Whether a group is invalid by a rule of its own, and not only for the sake of what is in it. */
  hasOwnError?(): boolean;
  pending(): boolean;
  dirty?(): boolean;
  /** Passes on what was typed and still waits for a blur, a submit or a debounce. Tells whether there was any. */
  commit?(): boolean;
  touch?(): void;
  focus?(): void;
  /** What it holds now, to be compared one by one. */
  values?(): unknown[];
  /** The errors that none of its rules gave: a server's, as a rule. */
  refusals?(): unknown[];
  submitting?(): boolean;
  /** Until undone, hands what the form's own `submission` throws to the callback. */
  catchSubmission?(onError: (error: unknown) => void): Undo;
}
