import { computed, signal } from '@angular/core';
import {
  andThen,
  isAsync,
  KEEP_OPEN,
  read,
  type Announcer,
  type AwaitableDialogRef,
  type DialogButton,
  type Live,
  type MaybeAsync,
} from '../core';
import { PromptField, type PromptFieldOptions } from './prompt-field';
import type { ConfirmOptions } from './confirm';
import { ask, createMessage, type OpenContext } from './message';

/** What `prompt()` takes. */
export interface PromptOptions extends Omit<ConfirmOptions, 'action'>, PromptFieldOptions {
  /** The field's visible label. Default: none, and the message or the title names the field. */
  label?: Live<string>;
  /** The field's placeholder. Default: none. */
  placeholder?: Live<string>;
  /** Gives an error message, or nothing if the text is fine. Typing on aborts it. Default: none. */
  validate?: (text: string, abort: AbortSignal) => MaybeAsync<string | null | undefined>;
  /** Runs with valid text, before the dialog closes. If it fails or gives `KEEP_OPEN`, the dialog stays. */
  action?: (text: string, abort: AbortSignal) => MaybeAsync<unknown>;
}

export function openPrompt(context: OpenContext, options: PromptOptions): AwaitableDialogRef<string | null> {
  const { labels, isBrowser } = context.opener;
  const { okLabel = labels.ok, cancelLabel, danger, validate, action, cancellable } = options ?? {};
  const validating = signal(false);
  const field = isBrowser ? new PromptField(options ?? {}) : undefined;

  function submit(field: PromptField, abort: AbortSignal): unknown {
    const { text } = field;
    const edited = field.nextEdit(abort);
    const verdict = field.builtInError(labels) || validate?.(text, edited);
    validating.set(isAsync(verdict));

    return andThen(verdict, edited, (error) => {
      validating.set(false);
      if (edited.aborted) return KEEP_OPEN;
      field.showError(error);
      if (error) return KEEP_OPEN;
      return andThen(
        action?.(text, abort),
        abort,
        (outcome) => (outcome === KEEP_OPEN ? KEEP_OPEN : text),
        true,
      );
    });
  }

  const ok: DialogButton = {
    label: okLabel,
    kind: danger ? 'danger' : 'primary',
    default: true,
    action: (abort) => field && submit(field, abort),
    // A slow check must never hold the user in the dialog.
    get cancellable() {
      return validating() || cancellable;
    },
  };

  return ask(context, options, () => {
    const draw = ({ error }: Announcer): void =>
      field?.render({
        announce: error,
        id: dialog.id,
        label: read(options.label),
        placeholder: read(options.placeholder),
        fallbackLabel: read(labels.prompt),
        locked: acting(),
      });
    const dialog = createMessage(
      context,
      { helper: 'prompt', emptyResult: null, escapeCancels: true, draw },
      options,
      {
        content: field?.form,
        buttons: [{ label: cancelLabel, cancel: true }, ok],
      },
    );
    const acting = computed(() => dialog.actions.running() === ok && !validating());
    return dialog;
  });
}
