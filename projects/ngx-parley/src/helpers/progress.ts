import { read, type Announcer, type DialogRef, type DialogSetup, type Live, type Settings } from '../core';
import { ProgressBar } from './progress-bar';
import { createMessage, type MessageOptions, type OpenContext } from './message';

/** What `progress()` takes. */
export interface ProgressOptions extends MessageOptions {
  /** How much is done. Default: unknown, and the bar is indeterminate. */
  value?: number | null;
  /** How much there is to do. Default: `100`. */
  max?: number;
  /** Whether the user may cancel. Otherwise nothing dismisses the dialog. Default: `false`. */
  cancellable?: boolean;
  /** The text of the Cancel button. Default: the `cancel` label. */
  cancelLabel?: Live<string>;
}

/** The options that a progress dialog can change while it shows. */
export type ProgressUpdate = Omit<ProgressOptions, keyof DialogSetup>;

/** Lets running work report on itself and learn that it was cancelled. */
export interface ProgressReporter {
  /** Fires when the user cancels. Closing in any other way leaves the work running. */
  readonly abortSignal: AbortSignal;
  /** Changes what is shown. However often it is called, the dialog is drawn once a frame at most. */
  update(changes: ProgressUpdate): void;
}

/** The ref of a progress dialog. */
export interface ProgressRef extends Omit<DialogRef<void, undefined>, 'update'>, ProgressReporter {}

export function openProgress(context: OpenContext, options: ProgressOptions): ProgressRef {
  const { labels, isBrowser } = context.opener;
  const bar = isBrowser ? new ProgressBar() : undefined;
  const abort = new AbortController();
  const current = { ...options };
  const opening = read(current.message);

  const descriptionOverride = (): string | undefined => (read(current.message) === opening ? undefined : '');
  const derived = (): Settings => ({
    description: current.message,
    // Chromium has each change to a description spoken, so a message that changes is left to the announcer.
    ariaDescription: current.ariaDescription ?? descriptionOverride,
    closeButton: !!current.cancellable && current.closeButton,
    canClose: current.cancellable ? current.canClose : false,
    buttons: current.cancellable ? [{ label: current.cancelLabel, cancel: true }] : [],
  });
  const drawBar = ({ status }: Announcer): void => {
    const message = read(current.message);
    const label = read(current.title) || read(labels.progress);
    const text = typeof message === 'string' ? message : undefined;
    dialog.zone.runOutsideAngular(() => bar?.render(status, label, text, current.value, current.max));
  };

  const dialog = createMessage(context, { helper: 'progress', draw: drawBar }, options, {
    ...derived(),
    content: bar?.element,
  });
  if (!('abortSignal' in dialog)) {
    const draw = dialog.update.bind(dialog);
    let scheduled = false;
    const update = (changes: ProgressUpdate): void => {
      Object.assign(current, changes);
      if (scheduled || dialog.closed) return;
      if (!dialog.shown) return draw({ ...current, ...derived() });
      scheduled = true;
      dialog.zone.runOutsideAngular(() =>
        requestAnimationFrame(() => {
          scheduled = false;
          draw({ ...current, ...derived() });
        }),
      );
    };
    Object.assign(dialog, { abortSignal: abort.signal, update });
    dialog.onClose(() => bar?.stop());
    // On the server every dialog is dismissed at once, and that must not stop the work.
    dialog.onClose(() => {
      if (isBrowser && dialog.dismissed) abort.abort();
    });
  }
  return context.opener.show(dialog, context.shared) as unknown as ProgressRef;
}
