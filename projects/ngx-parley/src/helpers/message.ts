import { askNatively } from 'ngx-parley/startup';
import {
  merge,
  type AwaitableDialogRef,
  type DialogCommonOptions,
  type DialogController,
  type DialogText,
  type Opener,
  type Settings,
  type SharedSurface,
  type Traits,
} from '../core';

/** What every helper takes. */
export interface MessageOptions extends Omit<DialogCommonOptions, 'description'> {
  /** Text with its line breaks kept, or a template or `html()`. Default: none. */
  message?: DialogText;
}

/** Where helpers open: on their own, or as the steps of a flow. */
export interface OpenContext {
  opener: Opener;
  shared?: SharedSurface;
  /** A flow's options, which lie under each step's. */
  defaults?: Settings;
}

export const asOptions = <T extends MessageOptions>(given: string | T): T =>
  typeof given === 'string' ? ({ message: given } as T) : given;

/** Makes a helper's dialog. Of `options`, only what a dialog understands has any effect. */
export function createMessage(
  { opener, defaults }: OpenContext,
  traits: Traits,
  options: MessageOptions,
  settings: Settings,
): DialogController {
  const kind = traits.helper;
  if (typeof options !== 'object' || !options) {
    throw new Error(`ngx-parley: ${kind}() takes a string or an options object, but got ${options}.`);
  }
  const role = kind === 'alert' || kind === 'confirm' ? 'alertdialog' : 'dialog';
  return opener.create(
    { description: options.message, ...options, ...settings },
    { defaults: merge<Settings>({ size: 'sm', closeOnOutsideClick: false, role }, defaults), traits },
  );
}

/** Shows a question and makes its ref awaitable. If it cannot be rendered, the browser may ask it instead. */
export function ask<R>(
  context: OpenContext,
  options: MessageOptions,
  create: () => DialogController,
): AwaitableDialogRef<R> {
  let dialog = create();
  try {
    context.opener.show(dialog, context.shared);
  } catch (error) {
    if (context.opener.standsIn) throw error;
    dialog.report(error);
    dialog = create();
    void askNatively(dialog.injector, dialog.traits.helper as 'confirm', options).then((answer) =>
      dialog.close(answer, answer || answer === '' ? 'result' : 'cancel'),
    );
  }

  const { result } = dialog;
  return Object.assign(dialog, {
    then: result.then.bind(result),
    catch: result.catch.bind(result),
    finally: result.finally.bind(result),
    [Symbol.toStringTag]: 'DialogRef',
  }) as unknown as AwaitableDialogRef<R>;
}
