import {
  inject,
  makeEnvironmentProviders,
  reflectComponentType,
  type EnvironmentProviders,
  type Type,
} from '@angular/core';
import {
  DialogService,
  KEEP_OPEN,
  type DialogButton,
  type DialogOptions,
  type DialogRef,
  type DialogResultOf,
} from 'ngx-parley';
import { DIALOG_STAND_IN, type DialogInternals, type DialogStandIn } from 'ngx-parley/private';
import { SERVICE_AT_HAND } from 'ngx-parley/startup';
import { MOUNT_POINT } from './mount-content';

/** Answers for each kind of dialog, in the order in which they will be asked. `KEEP_OPEN` leaves one unanswered. */
export interface FakeDialogScript {
  /** `true` presses OK, `false` the third choice or else Cancel, and `null` Cancel. */
  confirm?: (boolean | null | typeof KEEP_OPEN)[];
  /** Text is entered and submitted, and `null` cancels. */
  prompt?: (string | null | typeof KEEP_OPEN)[];
  /** Without an answer, progress stays open until it is closed. */
  progress?: ('cancel' | typeof KEEP_OPEN)[];
  /** Results for `open()`. `undefined` dismisses. */
  open?: unknown[];
}

/** One dialog that the code under test opened. */
export interface FakeDialogCall {
  /** The method that was called. */
  kind: 'alert' | keyof FakeDialogScript;
  /** The dialog's title. */
  title: string | undefined;
  /** The message or description, if it is text. */
  message: string | undefined;
  /** The component, loader or template given to `open()`. */
  content: unknown;
  /** The options, with defaults applied. */
  options: DialogOptions;
  /** The dialog's ref. */
  ref: DialogRef;
}

type Dialog = DialogInternals & DialogRef;
type Settings = DialogOptions & { content?: unknown };
type Loader = () => PromiseLike<{ default?: unknown }>;

const isComponent = (value: unknown): boolean =>
  typeof value === 'function' && !!reflectComponentType(value as Type<unknown>);

/** Answers dialogs from a script, and records them. Inject it once `provideFakeDialogs()` is provided. */
export class FakeDialogs {
  /** Every dialog so far, oldest first. */
  readonly calls: FakeDialogCall[] = [];
  readonly #answers = new Map<unknown, unknown[]>();
  /** Errors that came too late to be thrown at the caller. */
  readonly #errors: unknown[] = [];

  /** Adds answers for a kind of dialog. */
  answer<K extends keyof FakeDialogScript>(kind: K, ...answers: NonNullable<FakeDialogScript[K]>): this;
  /** Adds results for one component, however it is loaded. They are used before those for `'open'`. */
  answer<C>(component: Type<C>, ...results: (DialogResultOf<C> | undefined | typeof KEEP_OPEN)[]): this;
  answer(key: unknown, ...answers: unknown[]): this {
    this.#answers.set(key, [...(this.#answers.get(key) ?? []), ...answers]);
    return this;
  }

  /** Throws if any answer is left over, or a dialog that stayed open found no further one. */
  verify(): void {
    if (this.#errors.length) throw this.#errors[0];
    const unused = [...this.#answers].filter(([, answers]) => answers.length).map(([key]) => nameOf(key));
    if (unused.length)
      throw new Error(`FakeDialogs: answers were scripted but never asked for: ${unused.join(', ')}.`);
  }

  /** @internal */
  take(dialog: Dialog): boolean {
    const options = dialog.settings() as Settings;
    // A tooltip dialog belongs to the template under test.
    if (dialog.traits.submit || (options.container as Element | undefined)?.hasAttribute?.(MOUNT_POINT))
      return false;

    const { title, description, content } = options;
    const kind: FakeDialogCall['kind'] = dialog.traits.helper ?? 'open';
    const call = {
      kind,
      title: textOf(title),
      message: textOf(description),
      content: kind === 'open' ? content : undefined,
      options,
      ref: dialog,
    };
    this.calls.push(call);
    if (this.#mustLoad(call.content)) void this.#loadAndPlay(call, dialog, call.content);
    else void this.#play(call, dialog, this.#next(call));
    return true;
  }

  /** Whether the content is a loader, and may bring a component that has answers of its own. */
  #mustLoad(content: unknown): content is Loader {
    const isLoader = typeof content === 'function' && !isComponent(content);
    return isLoader && [...this.#answers].some(([key, answers]) => isComponent(key) && answers.length);
  }

  #next({ kind, content, title, message }: FakeDialogCall, why = ''): unknown {
    const answers = [content, kind].map((key) => this.#answers.get(key)).find((queue) => queue?.length);
    if (answers) return answers.shift();
    if (kind === 'alert' || kind === 'progress') return kind === 'alert' || KEEP_OPEN;
    const question = [title, message].filter(Boolean).join(': ') || nameOf(content);
    throw new Error(
      `FakeDialogs: no answer for the ${kind} dialog "${question}"${why}. Script one with answer('${kind}', …).`,
    );
  }

  async #loadAndPlay(call: FakeDialogCall, dialog: Dialog, load: Loader): Promise<void> {
    try {
      const loaded = await load();
      const asked = { ...call, content: loaded.default ?? loaded };
      await this.#play(asked, dialog, this.#next(asked));
    } catch (error) {
      this.#fail(dialog, error);
    }
  }

  #fail(dialog: Dialog, error: unknown): void {
    this.#errors.push(error);
    dialog.close(undefined, 'error');
    dialog.report(error);
  }

  /** Presses the real buttons, so that validation and actions run. If they keep the dialog open, it is asked again. */
  async #play(call: FakeDialogCall, dialog: Dialog, first: unknown): Promise<void> {
    await Promise.resolve();
    try {
      for (let answer = first; answer !== KEEP_OPEN && !dialog.closed;) {
        await give(answer, call, dialog);
        if (dialog.closed || call.kind === 'progress' || call.kind === 'alert') return;
        const failure = dialog.actions.failure();
        answer = this.#next(
          call,
          `, which stayed open after ${String(answer)}${failure ? ` (${failure.error})` : ''}`,
        );
      }
    } catch (error) {
      this.#fail(dialog, error);
    }
  }
}

async function give(answer: unknown, { kind }: FakeDialogCall, dialog: Dialog): Promise<unknown> {
  const { buttons = [], content } = dialog.settings() as Settings;
  if (kind === 'open') return answer === undefined ? dialog.dismiss('cancel') : dialog.close(answer);
  if (kind === 'prompt' && typeof answer === 'string') {
    const field = (content as Element).querySelector<HTMLInputElement>('input,textarea');
    if (field) field.value = answer;
  }
  const isOk = kind === 'prompt' ? answer !== null : answer === true;
  const button: DialogButton | undefined = isOk
    ? buttons.at(-1)
    : buttons.find(({ value }) => value === answer);
  return button ? dialog.actions.press(button) : dialog.dismiss('cancel');
}

function textOf(value: unknown): string | undefined {
  const text = typeof value === 'function' ? value() : value;
  return typeof text === 'string' ? text : undefined;
}

const nameOf = (key: unknown): string =>
  typeof key === 'function' ? key.name : typeof key === 'string' ? key : 'template';

/**
 * Makes dialogs answer from a script, with no overlay and no timers. It covers helpers, operators, flows and guards.
 * An alert is acknowledged by itself, and a question with no answer throws.
 */
export function provideFakeDialogs(script: FakeDialogScript = {}): EnvironmentProviders {
  const createFake = (): FakeDialogs =>
    Object.entries(script).reduce(
      (fake, [kind, answers]) => fake.answer(kind as 'open', ...answers),
      new FakeDialogs(),
    );
  const createStandIn = (): DialogStandIn => {
    const fake = inject(FakeDialogs);
    return (dialog) => fake.take(dialog as Dialog);
  };
  return makeEnvironmentProviders([
    { provide: SERVICE_AT_HAND, useValue: { type: DialogService } },
    { provide: FakeDialogs, useFactory: createFake },
    { provide: DIALOG_STAND_IN, useFactory: createStandIn },
  ]);
}
