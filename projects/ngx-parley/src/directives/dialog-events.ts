import type { WritableSignal } from '@angular/core';
import { currentEvent, type CloseReason, type DialogController, type DialogRef } from '../core';

/** What `(opened)` emits. */
export interface DialogOpenedEvent<R = unknown> {
  /** The dialog's ref. */
  ref: DialogRef<R>;
  /** The DOM event that opened the dialog, if one did. */
  event: Event | undefined;
}

/** What `(closed)` emits. */
export interface DialogClosedEvent<R = unknown> {
  /** The dialog's result. It is `undefined` if the dialog was dismissed. */
  result: R | undefined;
  /** Why the dialog closed. */
  reason: CloseReason;
  /** The DOM event that closed the dialog, if one did. */
  event: Event | undefined;
}

/** What a directive does as its dialog opens and closes. */
interface Listeners<R> {
  opened?(opened: DialogOpenedEvent<R>): void;
  closed(closed: DialogClosedEvent<R>): void;
}

/** Keeps a directive's dialog in its signal for as long as it is open, and tells the directive how it goes. */
export function trackDialog<R>(
  dialog: DialogController,
  current: WritableSignal<DialogController | undefined>,
  listeners: Listeners<R>,
  event = currentEvent(),
): void {
  current.set(dialog);
  dialog.afterOpened().subscribe(() => listeners.opened?.({ ref: dialog as DialogRef<R>, event }));
  dialog.beforeClosed().subscribe((result) => {
    current.set(undefined);
    const reason = dialog.closeReason() ?? 'result';
    listeners.closed({ result: result as R, reason, event: dialog.trigger ?? currentEvent() });
  });
}
