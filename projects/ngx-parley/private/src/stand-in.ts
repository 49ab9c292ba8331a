import { InjectionToken, type Signal } from '@angular/core';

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
    dismiss(reason: 'cancel' | 'back'): Promise<boolean>;
    isActing(): boolean;
  };
  mayLeave(reason: 'back' | 'cancel'): Promise<boolean>;
  settings(): object;
  report(error: unknown): void;
  onClose(cleanup: () => void): unknown;
  closeFor(reason: string): void;
  finish(reason: string): void;
}

/** Is offered each dialog before it is shown, and returns true to take it. */
export type DialogStandIn = (dialog: DialogInternals) => boolean;

/** The seam through which the test kit answers dialogs without rendering them. */
export const DIALOG_STAND_IN = new InjectionToken<DialogStandIn>('DIALOG_STAND_IN');
