import { inject, Injectable, type Signal } from '@angular/core';
import { SERVICE_AT_HAND } from 'ngx-parley/startup';
import type { MonoTypeOperatorFunction } from 'rxjs';
import { DialogStack, type DialogCommonOptions, type DialogRef } from './core';
import { DialogOpener } from './dialog-opener';
import { DialogCalls } from './helpers/dialog-calls';
import { runFlow } from './helpers/flow';
import { asOptions, type OpenContext } from './helpers/message';
import { ifConfirmed, type ConfirmQuestion } from './helpers/if-confirmed';
import { runWithProgress, withProgress, type DelayedProgressOptions } from './helpers/with-progress';
import type { ProgressReporter } from './helpers/progress';

/** Opens dialogs. It needs no provider and no stylesheet. */
@Injectable({ providedIn: 'root' })
export class DialogService extends DialogCalls {
  readonly #stack = inject(DialogStack);
  readonly #context: OpenContext;

  /** The open dialogs, bottom first. */
  readonly openDialogs: Signal<readonly DialogRef[]> = this.#stack.dialogs;

  constructor() {
    const context = { opener: inject(DialogOpener) };
    super(context);
    this.#context = context;
    inject(SERVICE_AT_HAND).type = DialogService;
  }

  /** The open dialog with this `id`. */
  get(id: string): DialogRef | undefined {
    return this.openDialogs().find((dialog) => dialog.id === id);
  }

  /** Closes every dialog, and every popover from `DialogLayers`, now, top first, without asking `canClose`. */
  closeAll(): void {
    this.#stack.closeAll('close-all');
  }

  /** Dismisses dialogs from the top down, and stops at the first that refuses. Resolves to whether none did. */
  async dismissAll(): Promise<boolean> {
    for (const entry of [...this.#stack.entries].reverse()) if (!(await entry.dismiss())) return false;
    return true;
  }

  /**
   * Runs several steps in one panel, which changes in place and closes when the function ends or throws.
   * `options` apply to every step.
   */
  flow<T>(
    steps: (step: DialogCalls) => T | PromiseLike<T>,
    options: Omit<DialogCommonOptions, 'id'> = {},
  ): Promise<T> {
    return runFlow(this.#context.opener, steps, options);
  }

  /** An operator that passes a value on only after OK. Values wait their turn, and unsubscribing closes the dialog. */
  ifConfirmed<T>(question: ConfirmQuestion<T>): MonoTypeOperatorFunction<T> {
    return ifConfirmed(this.#context, question);
  }

  /** An operator that shows progress while its source is slow. Cancelling unsubscribes, and errors with an `AbortError`. */
  withProgress<T>(options: string | DelayedProgressOptions = {}): MonoTypeOperatorFunction<T> {
    return withProgress(this.#context, asOptions(options));
  }

  /** Shows progress while a promise is slow. Cancelling rejects with an `AbortError`. */
  runWithProgress<T>(
    work: PromiseLike<T> | ((progress: ProgressReporter) => PromiseLike<T>),
    options: string | DelayedProgressOptions = {},
  ): Promise<T> {
    return runWithProgress(this.#context, work, asOptions(options));
  }
}
