import {
  andThen,
  KEEP_OPEN,
  type AwaitableDialogRef,
  type DialogButton,
  type Live,
  type MaybeAsync,
} from '../core';
import { ask, createMessage, type MessageOptions, type OpenContext } from './message';

/** What `alert()` takes. */
export interface AlertOptions extends MessageOptions {
  /** The text of the OK button. Default: the `ok` label. */
  okLabel?: Live<string>;
}

/** What `confirm()` takes. */
export interface ConfirmOptions extends AlertOptions {
  /** The text of the Cancel button. Default: the `cancel` label. */
  cancelLabel?: Live<string>;
  /** Paints OK as a warning and starts on Cancel, so that a stray Enter does no harm. Default: `false`. */
  danger?: boolean;
  /** Runs on OK, before the dialog closes. If it fails or gives `KEEP_OPEN`, the dialog stays. Default: none. */
  action?: (abort: AbortSignal) => MaybeAsync<unknown>;
  /** Whether Cancel works while the action runs, and aborts it. Default: `false`. */
  cancellable?: boolean;
}

/** What `confirm()` takes to offer a third choice. */
export interface ChoiceOptions extends ConfirmOptions {
  /** The label of an explicit no, such as "Don't save". */
  denyLabel: Live<string>;
}

export function openAlert(context: OpenContext, options: AlertOptions): AwaitableDialogRef<void> {
  const ok: DialogButton = {
    label: options?.okLabel ?? context.opener.labels.ok,
    kind: 'primary',
    submit: false,
  };
  return ask(context, options, () => createMessage(context, { helper: 'alert' }, options, { buttons: [ok] }));
}

export function openConfirm<R>(context: OpenContext, options: Partial<ChoiceOptions>): AwaitableDialogRef<R> {
  const { labels } = context.opener;
  const { okLabel = labels.ok, cancelLabel, denyLabel, danger, action, cancellable } = options ?? {};
  const deny: DialogButton[] = denyLabel ? [{ label: denyLabel, value: false, align: 'start' }] : [];
  const ok: DialogButton = {
    label: okLabel,
    kind: danger ? 'danger' : 'primary',
    submit: true,
    cancellable,
    action: (abort) =>
      andThen(action?.(abort), abort, (outcome) => (outcome === KEEP_OPEN ? KEEP_OPEN : true), true),
  };

  return ask(context, options, () =>
    createMessage(context, { helper: 'confirm', emptyResult: denyLabel ? null : false }, options, {
      buttons: [...deny, { label: cancelLabel, cancel: true }, ok],
      initialFocus: options?.initialFocus ?? (danger ? '[data-cancel]' : undefined),
    }),
  );
}
