import type { DialogController } from '../life/controller';
import type { DialogRef } from '../options/dialog-ref';
import type { CloseReason } from '../options/options';

/** What `(opened)` emits. */
export interface DialogOpenedEvent<R = unknown> {
  ref: DialogRef<R>;
  /** The DOM event that opened the dialog, if one did. */
  event: Event | undefined;
}

/** What `(closed)` emits. */
export interface DialogClosedEvent<R = unknown> {
  result: R | undefined;
  reason: CloseReason;
  /** The DOM event that closed the dialog, if one did. */
  event: Event | undefined;
}

/** Describes how a dialog is closing. To be called from `beforeClosed()`. */
export function closedEvent<R>(dialog: DialogController, result: unknown): DialogClosedEvent<R> {
  return {
    result: result as R,
    reason: dialog.closeReason() ?? 'result',
    event: dialog.trigger ?? globalThis.event,
  };
}
