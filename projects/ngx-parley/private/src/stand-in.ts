import { InjectionToken, type Signal } from '@angular/core';
import type { NavigateEvent } from './history';

/** One call of `confirmDiscard`. */
export interface EditClaim {
  isDirty(): boolean;
  /** Asks whether the edit may go, with the dialog's own question for the defaults. */
  ask(defaults: object): PromiseLike<boolean>;
}

/** The route of a dialog that has a URL. */
export interface DialogRouteLink {
  readonly config: object | null;
  /** Whether it has a `canDeactivate`, which then stands for the dialog's own guards in a navigation. */
  readonly isGuarded: boolean;
  /** Leaves the URL, once the dialog's guards have agreed to a dismissal. Gives whether the router agreed too. */
  leave(): Promise<boolean>;
  /** Is told of a Back that can be refused, while the dialog is on top. */
  onBack(event: NavigateEvent): void;
}

/** The settings that only the router's features give. */
export interface RouterSettings {
  claim?: EditClaim;
  /** Whether Back dismisses the dialog even while it is not dirty. */
  closesOnBack?: boolean;
  /** Whether the user has given up the edit for a navigation that is under way. */
  isDiscarded?: boolean;
  route?: DialogRouteLink;
}

/** What the router and the test kit may ask of a dialog's ref, beyond its public members. */
export interface DialogInternals {
  readonly closed: boolean;
  readonly dismissed: boolean;
  readonly traits: {
    readonly helper?: 'alert' | 'confirm' | 'prompt' | 'progress';
    readonly submit?: unknown;
  };
  readonly actions: {
    readonly failure: Signal<{ error?: unknown } | undefined>;
    press(button: object): Promise<void>;
    isActing(): boolean;
    hasFailed(): Promise<boolean>;
  };
  readonly guards: {
    readonly hasOwn: boolean;
    readonly isAsking: boolean;
    isEditAtStake(): boolean;
    mayLeave(reason: 'back' | 'cancel'): Promise<boolean>;
    mayDiscard(): Promise<boolean>;
  };
  declare(settings: RouterSettings): () => void;
  rebind(options: object): void;
  settings(): RouterSettings & { closeOnNavigation?: boolean | 'history' };
  report(error: unknown): void;
  attempt(work: () => void): void;
  onClose(cleanup: () => void): unknown;
  close(result?: unknown, reason?: string): void;
  dismiss(reason?: string): Promise<boolean>;
}

/** Is offered each dialog before it is shown, and returns true to take it. */
export type DialogStandIn = (dialog: DialogInternals) => boolean;

/** The seam through which the test kit answers dialogs without rendering them. */
export const DIALOG_STAND_IN = new InjectionToken<DialogStandIn>('DIALOG_STAND_IN');
