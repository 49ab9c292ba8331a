import type { TemplateRef, Type } from '@angular/core';
import {
  DialogMarkup,
  isTemplate,
  notContent,
  type AwaitableDialogRef,
  type ComponentLoader,
  type DialogDataOf,
  type DialogOptions,
  type DialogRef,
  type DialogResultOf,
  type Settings,
} from '../core';
import {
  openAlert,
  openConfirm,
  type AlertOptions,
  type ChoiceOptions,
  type ConfirmOptions,
} from './confirm';
import { asOptions, type OpenContext } from './message';
import { openProgress, type ProgressOptions, type ProgressRef } from './progress';
import { openPrompt, type PromptOptions } from './prompt';

/** The options for a component, with the types that it declares. */
export type ComponentDialogOptions<C> = DialogOptions<DialogResultOf<C>, DialogDataOf<C>, C>;

/** The options are required if the component declares data. */
export type OptionsArgument<C> =
  undefined extends DialogDataOf<C>
    ? [options?: ComponentDialogOptions<C>]
    : [options: ComponentDialogOptions<C> & { data: DialogDataOf<C> }];

/** A template or `html()`. For a component that was given no options, it has the compiler say that `data` is missing. */
export type ContentArgument<T> = TemplateRef<unknown> | DialogMarkup | (T & MissingData<NoInfer<T>>);

/** What the compiler reports for a component that needs `data`. */
type MissingData<T> = T extends Type<infer C> | ComponentLoader<infer C>
  ? undefined extends DialogDataOf<C>
    ? never
    : { data: 'must be given in the options for this component' }
  : never;

/** The ways to show a dialog, which `DialogService` and the `step` of a flow have in common. */
export class DialogCalls {
  readonly #context: OpenContext;

  /** @internal */
  constructor(context: OpenContext) {
    this.#context = context;
  }

  /** Opens a component, or a function that imports one. Await the `result` of the ref to get the answer. */
  open<C>(
    component: Type<C> | ComponentLoader<C>,
    ...options: OptionsArgument<NoInfer<C>>
  ): DialogRef<DialogResultOf<C>, DialogDataOf<C>, C>;
  /** Opens a template, whose context has the ref as `$implicit` and `data`, or markup from `html()`. */
  open<R = unknown, D = unknown, T = unknown>(
    content: ContentArgument<T>,
    options?: Omit<DialogOptions<R, D>, 'inputs' | 'outputs' | 'load'>,
  ): DialogRef<R, D>;
  open(content: unknown, options?: object): unknown {
    if (!(typeof content === 'function' || isTemplate(content) || content instanceof DialogMarkup)) {
      throw notContent(content);
    }
    const { opener, shared, defaults } = this.#context;
    return opener.show(opener.create({ ...options, content } as Settings, { defaults }), shared);
  }

  /** Shows a message with an OK button. */
  alert(message: string | AlertOptions): AwaitableDialogRef<void> {
    return openAlert(this.#context, asOptions(message));
  }

  /** Asks a question with three answers: `true` for OK, `false` for `denyLabel`, and `null` for cancelling. */
  confirm(question: ChoiceOptions): AwaitableDialogRef<boolean | null>;
  /** Asks a question. Only OK gives `true`. */
  confirm(question: string | ConfirmOptions): AwaitableDialogRef<boolean>;
  confirm(question: string | ConfirmOptions): AwaitableDialogRef<boolean | null> {
    return openConfirm(this.#context, asOptions(question));
  }

  /** Asks for text. Cancelling gives `null`, and an empty answer `''`. */
  prompt(question: string | PromptOptions): AwaitableDialogRef<string | null> {
    return openPrompt(this.#context, asOptions(question));
  }

  /** Shows progress until it is closed. */
  progress(message: string | ProgressOptions = {}): ProgressRef {
    return openProgress(this.#context, asOptions(message));
  }
}
