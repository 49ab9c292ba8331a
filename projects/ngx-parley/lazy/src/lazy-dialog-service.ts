import { inject, Injectable, type TemplateRef, type Type } from '@angular/core';
import type {
  AlertOptions,
  ChoiceOptions,
  ComponentDialogOptions,
  ConfirmOptions,
  DialogDataOf,
  DialogMarkup,
  DialogOptions,
  DialogRef,
  DialogResultOf,
  DialogService,
  PromptOptions,
} from 'ngx-parley';
import { Observable, Subject, type MonoTypeOperatorFunction } from 'rxjs';
import { LOAD, run } from './loader';
import { askInstead } from './native';

/** The options are required if the component declares data. */
type OptionsArgument<C> =
  undefined extends DialogDataOf<C>
    ? [options?: ComponentDialogOptions<C>]
    : [options: ComponentDialogOptions<C> & { data: DialogDataOf<C> }];

/** A template or `html()`. For a component that was given no options, it has the compiler say that `data` is missing. */
type ContentArgument<T> = TemplateRef<unknown> | DialogMarkup | (T & MissingData<NoInfer<T>>);

/** What the compiler reports for a component that needs `data`. */
type MissingData<T> = T extends
  Type<infer C> | (() => PromiseLike<Type<infer C> | { default: Type<infer C> }>)
  ? undefined extends DialogDataOf<C>
    ? never
    : { data: 'must be given in the options for this component' }
  : never;

/**
 * Opens dialogs without putting the library in the app's first download. It is fetched when the browser is idle, or
 * at the first call. If that fails, the browser's own dialogs ask the questions, and the next call tries again.
 */
@Injectable({ providedIn: 'root' })
export class LazyDialogService {
  readonly #load = inject(LOAD);

  /** Gives the real service. */
  load(): Promise<DialogService> {
    return this.#load();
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
    return run(this.#load, (dialogs) => dialogs.open(content as TemplateRef<unknown>, options));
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
    return (source) =>
      new Observable<T>((subscriber) => {
        // The source is heard at once, and each value goes on to the real operator once that is there.
        let values: Subject<T> | undefined;
        let turn: Promise<unknown> | undefined;
        const error = (reason: unknown): void => subscriber.error(reason);

        const next = (value: T): void => {
          const earlier = turn;
          const pass = (dialogs: DialogService): void => {
            if (!values) {
              values = new Subject();
              subscriber.add(dialogs.ifConfirmed(question)(values).subscribe(subscriber));
            }
            values.next(value);
          };
          const askBrowser = async (): Promise<void> => {
            await earlier;
            const asked = typeof question === 'function' ? question(value) : question;
            if (!subscriber.closed && (await askInstead('confirm', asked))) subscriber.next(value);
          };
          turn = run(this.#load, pass, askBrowser).catch(error);
        };
        const complete = async (): Promise<void> => {
          await turn;
          (values ?? subscriber).complete();
        };
        return source.subscribe({ next, error, complete });
      });
  }

  #ask<R>(kind: 'alert' | 'confirm' | 'prompt', question: string | object): Promise<R> {
    return run(
      this.#load,
      (dialogs) => dialogs[kind](question as string) as unknown as PromiseLike<R>,
      () => askInstead(kind, question),
    );
  }
}
