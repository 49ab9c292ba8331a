import { Injectable, type TemplateRef, type Type } from '@angular/core';
import type {
  AlertOptions,
  ChoiceOptions,
  ConfirmOptions,
  DialogDataOf,
  DialogOptions,
  DialogRef,
  DialogResultOf,
  DialogService,
  PromptOptions,
  ɵContentArgument as ContentArgument,
  ɵOptionsArgument as OptionsArgument,
} from 'ngx-parley';
import { Observable, Subject, type MonoTypeOperatorFunction } from 'rxjs';
import { Loader } from './loader';

/**
 * Opens dialogs without putting the library in the app's first download. It is fetched when the browser is idle, or
 * at the first call. If that fails, the browser's own dialogs ask the questions, and the next call tries again.
 */
@Injectable({ providedIn: 'root' })
export class LazyDialogService {
  readonly #loader = new Loader();

  /** Gives the real service. */
  load(): Promise<DialogService> {
    return this.#loader.load();
  }

  /** Opens a component, or loads one and opens it. Rejects if the library cannot be downloaded. */
  open<C>(
    component: Type<C> | (() => PromiseLike<Type<C> | { default: Type<C> }>),
    ...options: OptionsArgument<NoInfer<C>>
  ): Promise<DialogRef<DialogResultOf<C>, DialogDataOf<C>, C>>;
  /** Opens a template, or markup from `html()`. Rejects if the library cannot be downloaded. */
  open<R = unknown, D = unknown, T = unknown>(
    content: ContentArgument<T>,
    options?: Omit<DialogOptions<R, D>, 'inputs' | 'outputs' | 'load'>,
  ): Promise<DialogRef<R, D>>;
  open(content: unknown, options?: object): Promise<unknown> {
    return this.#loader.call((dialogs) => dialogs.open(content as TemplateRef<unknown>, options));
  }

  /** Shows a message with an OK button. */
  alert(message: string | AlertOptions): Promise<void> {
    return this.#ask('alert', message);
  }

  /** Asks a question with three answers: `true` for OK, `false` for `denyLabel`, and `null` for cancelling. */
  confirm(question: ChoiceOptions): Promise<boolean | null>;
  /** Asks a question. Only OK gives `true`. */
  confirm(question: string | ConfirmOptions): Promise<boolean>;
  confirm(question: string | ConfirmOptions): Promise<boolean | null> {
    return this.#ask('confirm', question);
  }

  /** Asks for text. Cancelling gives `null`, and an empty answer `''`. */
  prompt(question: string | PromptOptions): Promise<string | null> {
    return this.#ask('prompt', question);
  }

  /** An operator that passes a value on only after OK. Values wait their turn, and unsubscribing closes the dialog. */
  ifConfirmed<T>(
    question: string | ConfirmOptions | ((value: T) => string | ConfirmOptions),
  ): MonoTypeOperatorFunction<T> {
    const about = (value: T): string | ConfirmOptions =>
      typeof question === 'function' ? question(value) : question;
    return (source) =>
      new Observable<T>((subscriber) => {
        // The source is heard at once, and each value goes on to the real operator once that is there.
        const values = new Subject<T>();
        let turn: Promise<unknown> | undefined;
        const error = (reason: unknown): void => subscriber.error(reason);

        const ask = async (value: T, earlier: unknown): Promise<void> => {
          const pass = (dialogs: DialogService): void => {
            if (!values.observed) subscriber.add(dialogs.ifConfirmed(question)(values).subscribe(subscriber));
            values.next(value);
          };
          if (earlier) await earlier;
          if (subscriber.closed) return;
          const standIn = { kind: 'confirm', question: () => about(value) } as const;
          if (await this.#loader.call<unknown>(pass, standIn)) subscriber.next(value);
        };
        const next = (value: T): void => {
          turn = ask(value, turn).catch(error);
        };
        const complete = async (): Promise<void> => {
          await turn;
          (values.observed ? values : subscriber).complete();
        };
        return source.subscribe({ next, error, complete });
      });
  }

  #ask<R>(kind: 'alert' | 'confirm' | 'prompt', question: string | object): Promise<R> {
    const call = (dialogs: DialogService): PromiseLike<unknown> => dialogs[kind](question as string);
    return this.#loader.call(call, { kind, question: () => question }) as Promise<R>;
  }
}
