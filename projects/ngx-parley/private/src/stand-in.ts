import { InjectionToken, type Signal } from '@angular/core';

/** One call of `confirmDiscard`. */
export interface EditClaim {
  isDirty(): boolean;
  /** Asks whether the edit may go, with the dialog's own question for the defaults. */
  ask(defaults: object): PromiseLike<boolean>;
}

/** What the router and the test kit may ask of a dialog's ref, beyond its public members. */
export interface DialogInternals {
  readonly closed: boolean;
  readonly dismissed: boolean;
  readonly traits: {
    readonly helper?: 'alert' | 'confirm' | 'prompt' | 'progress';
    readonly submit?: unknown;
  };
  /** Is asked once every other guard has agreed. */
  lastGuard?(reason: string): Promise<boolean>;
  readonly actions: {
    readonly failure: Signal<{ error?: unknown } | undefined>;
    press(button: object): Promise<void>;
    isActing(): boolean;
  };
  readonly guards: { mayLeave(reason: 'back' | 'cancel'): Promise<boolean> };
  declare(settings: { claim?: EditClaim }): () => void;
  rebind(options: object): void;
  settings(): object;
  report(error: unknown): void;
  onClose(cleanup: () => void): unknown;
  close(result?: unknown, reason?: string): void;
  dismiss(reason?: string): Promise<boolean>;
}

/** Is offered each dialog before it is shown, and returns true to take it. */
export type DialogStandIn = (dialog: DialogInternals) => boolean;

/** The seam through which the test kit answers dialogs without rendering them. */
export const DIALOG_STAND_IN = new InjectionToken<DialogStandIn>('DIALOG_STAND_IN');
