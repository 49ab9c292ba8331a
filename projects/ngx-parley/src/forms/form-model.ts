import type { Undo } from 'ngx-parley/private';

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
  invalid(): boolean;
  pending(): boolean;
  dirty?(): boolean;
  /** Calls back, until undone, when `pending` may have changed with no signal to tell. */
  watch?(onChange: () => void): Undo;
  /** Passes on what was typed and still waits for a blur, a submit or a debounce. */
  commit?(): void;
  touch?(): void;
  focus?(): void;
  /** What it holds now, to be compared one by one. */
  values?(): unknown[];
  /** Whether it has an error that none of its rules gave: a server's, as a rule. */
  wasRefused?(): boolean;
  submitting?(): boolean;
  /** Until undone, hands what the form's own `submission` throws to the callback. */
  catchSubmission?(onError: (error: unknown) => void): Undo;
}
