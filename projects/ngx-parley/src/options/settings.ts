import type { PositionStrategy } from '@angular/cdk/overlay';
import type { DialogButton } from './button';
import type { DialogCommonOptions, DialogContentSource } from './options';
import type { Live, MaybeAsync } from './values';

/** A dialog's options as the inside sees them: untyped bindings, and the switches that helpers and directives use. */
export interface Settings extends DialogCommonOptions {
  content?: DialogContentSource | Node;
  data?: unknown;
  inputs?: Record<string, unknown>;
  outputs?: Record<string, ((value: never) => void) | undefined>;
  load?: (abort: AbortSignal) => MaybeAsync<Record<string, unknown>>;
  buttons?: readonly DialogButton[];

  /** The helper that made the dialog, if one did. */
  kind?: 'alert' | 'confirm' | 'prompt' | 'progress';
  /** The accessible name when nothing else gives one. */
  fallbackLabel?: Live<string>;
  /** Draws a helper's own content. It runs again when a signal that it read changes. */
  onRender?: () => void;
  /** The result of closing with none. */
  emptyResult?: unknown;
  /** Makes a text field take focus even when the dialog was opened by touch. */
  wantsKeyboard?: boolean;
  /** Stands in for a default button: Enter and any valid submit run it. */
  submit?: DialogButton;
  /** Anchors the dialog. */
  positionStrategy?: PositionStrategy;
  /** Holds Tab inside a dialog that is not modal. */
  trap?: boolean;
  /** Shows the dialog without giving it focus. */
  passive?: boolean;
  /** The control to return focus to, and on which a click is not an outside one. */
  anchor?: HTMLElement;
}
