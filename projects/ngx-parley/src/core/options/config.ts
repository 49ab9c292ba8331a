import { Platform } from '@angular/cdk/platform';
import { DestroyRef, inject, InjectionToken, untracked, type Signal } from '@angular/core';
import { addOverrides } from 'ngx-parley/private';
import { APP_CONFIG } from 'ngx-parley/startup';
import type { DialogCommonOptions } from './setup';
import type { Live } from './live';

const LABELS = {
  ok: 'OK',
  cancel: 'Cancel',
  close: 'Close',
  retry: 'Retry',
  loading: 'Loading…',
  error: 'Something went wrong.',
  busy: 'Working…',
  required: 'Enter a value.',
  invalid: 'Enter a valid value.',
  invalidEmail: 'Enter an email address.',
  invalidUrl: 'Enter a web address.',
  invalidNumber: 'Enter a number.',
  invalidForm: 'Check all parts of the form for errors.',
  alert: 'Notice',
  confirm: 'Confirm',
  prompt: 'Enter a value',
  progress: 'In progress',
  move: 'Move with the arrow keys',
  resize: 'Resize with the arrow keys',
  sheet: 'Sheet height',
  maximize: 'Maximize',
  restore: 'Restore size',
  discardChanges: 'Discard your changes?',
  discard: 'Discard',
  keepEditing: 'Keep editing',
};

/**
 * Every built-in string. `alert`, `confirm`, `prompt` and `progress` are the accessible names of those helpers when
 * they have no title, `error` stands in for an error with no message, and `invalidForm` tells of an invalid field that
 * is out of sight. `save`, `discard`, `keepEditing` and `discardChanges` are for questions about unsaved changes.
 */
export type DialogLabels = Partial<Record<keyof typeof LABELS | 'save', Live<string>>>;

/** The app's labels over the built-in ones. */
export type Labels = Record<keyof typeof LABELS, () => string>;

/** App-wide settings. */
export interface DialogConfig {
  /**
   * Options for every dialog, under a call's own and those that make a helper what it is. A tooltip dialog takes
   * only those for its look.
   */
  defaults?: Omit<DialogCommonOptions, 'id' | 'parent'>;
  /** Replacements for built-in strings, or a signal of a whole language. Default: English. */
  labels?: Live<Partial<Record<keyof DialogLabels, Live<string | undefined>>>>;
  /** How many dialogs may be open before `open()` throws, to stop a runaway loop. Default: `200`. */
  maxOpen?: number;
  /** A selector for what stays behind dialogs, as if it had `data-dialog-below`. Default: none. */
  below?: string;
  /** A selector for what stays usable behind a modal, as if it had `data-dialog-exempt`. Default: none. */
  exempt?: string;
  /** A cascade layer for the styles that an app may override, such as `'components'` with Tailwind. Default: none. */
  cssLayer?: string;
}

/** The configuration in force, whose selectors hold for the page. */
export const DIALOG_CONFIG = new InjectionToken('DIALOG_CONFIG', {
  factory() {
    const config = inject(APP_CONFIG);
    const settings = config.settings as Signal<DialogConfig>;
    const labels = Object.entries(LABELS).map(([name, english]) => [name, config.label(name, english)]);
    // A bad setting throws now, and not while a dialog is on its way in.
    settings();
    if (inject(Platform).isBrowser) inject(DestroyRef).onDestroy(addOverrides(() => untracked(settings)));
    return { settings, labels: Object.fromEntries(labels) as Labels };
  },
});
