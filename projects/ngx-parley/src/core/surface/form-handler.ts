import type { Territory } from 'ngx-parley/private';
import type { DialogController } from '../ref/controller';
import type { DialogButton } from '../options';

/** How a button shows, wherever it is drawn. */
export interface ButtonState {
  /** Its action is running, or its press waits for a validator. */
  readonly isBusy: boolean;
  /** The app has disabled it, or the content is not there. */
  readonly isDisabled: boolean;
  /** It takes no press for now, but may keep focus. */
  readonly isBlocked: boolean;
}

/** Stands between a dialog's buttons and its ref, and checks the content's forms on the way. */
export interface FormHandler {
  /** Reads signals, so that a button can be kept drawn. */
  stateOf(button: DialogButton): ButtonState;
  press(button: DialogButton): void;
  /** Hears Enter and submits until the dialog closes. It is called outside the zone. */
  listen(): void;
}

/** Where a dialog's forms are. */
export interface FormPlace {
  readonly panel: HTMLElement;
  readonly body: HTMLElement;
  readonly territory: Territory;
  /** Is told of a press or an Enter, after which the content may go on to another step. */
  onPress(): void;
}

/** Makes the handler for one dialog. */
export type HandleForms = (dialog: DialogController, place: FormPlace) => FormHandler;
