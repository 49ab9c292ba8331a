import { signal, type Signal } from '@angular/core';
import { KEEP_OPEN, type DialogButton } from '../options/button';
import type { CloseReason, DismissReason } from '../options/options';
import type { Traits, Settings } from '../options/settings';
import { isAsync, read, settle } from '../options/values';
import { currentEvent } from '../page/user-input';
import { failureOf, type Failure } from './failure';

/** What buttons need of their dialog. */
interface Owner {
  readonly closed: boolean;
  trigger?: Event;
  readonly settings: Signal<Settings>;
  readonly traits: Traits;
  readonly contentState: Signal<string>;
  run<T>(work: () => T): T;
  report(error: unknown): void;
  onClose(cleanup: () => void): () => void;
  requestClose(reason: DismissReason, proceed: () => unknown): Promise<boolean>;
  finish(reason: CloseReason, result?: unknown, afterwards?: (result: unknown) => void): void;
}

/** Turns a press on a dialog's button into its result, one action at a time. */
export class Actions {
  /** The button whose action is under way. */
  readonly running = signal<DialogButton | undefined>(undefined);
  /** What the last action threw. */
  readonly failure = signal<Failure | undefined>(undefined);

  readonly #owner: Owner;
  #abort?: AbortController;
  /** The place of the running button among the buttons. */
  #index = -1;
  /** Set from the moment that an action is called, since it may set things off before it returns. */
  #acting?: DialogButton;
  #afterwards?: () => void;

  constructor(owner: Owner) {
    this.#owner = owner;
  }

  /** The button that Enter presses. */
  defaultButton(): DialogButton | undefined {
    const shown = this.#shown();
    const primary = shown.find(
      (button) => button.kind === 'primary' && button.default !== false && !button.cancel,
    );
    return shown.find((button) => button.default) ?? primary ?? this.#owner.traits.submit;
  }

  interruptible(): boolean {
    const button = this.running();
    return !button || !!button.cancellable;
  }

  isActing(): boolean {
    return !!this.#acting;
  }

  /** Whether a button shows as busy. Buttons may be bound anew while an action runs, and one then takes its place. */
  isBusy(button: DialogButton): boolean {
    const running = this.running();
    if (!running || this.#index < 0) return false;
    const { buttons = [] } = this.#owner.settings();
    const sameLabel = buttons.find(({ label }) => read(label) === read(running.label));
    return button === (buttons.includes(running) ? running : (sameLabel ?? buttons[this.#index]));
  }

  /** Does something now, or once an action that cannot be cancelled has had its say. */
  afterAction(work: () => void): void {
    if (this.#acting && !this.#acting.cancellable) this.#afterwards ??= work;
    else work();
  }

  canPress(button: DialogButton): boolean {
    if (this.#owner.closed || read(button.disabled)) return false;
    return button.cancel ? this.interruptible() : !this.running() && this.#owner.contentState() === 'ready';
  }

  /** Resolves when the press has been dealt with, whatever came of it. `action` stands in for the button's own. */
  async press(button: DialogButton, action?: DialogButton['action']): Promise<void> {
    if (button.cancel) await this.dismiss('cancel', button);
    else if (this.canPress(button)) await this.#owner.run(() => this.#run(button, 'result', action));
  }

  /** Dismisses as the user does: the cancel button, if there is one, answers. */
  dismiss(reason: DismissReason, button = this.#shown().find(({ cancel }) => cancel)): Promise<boolean> {
    const owner = this.#owner;
    if (button && !this.canPress(button)) return Promise.resolve(owner.closed);
    return owner.requestClose(reason, () => (button ? this.#run(button, reason) : owner.finish(reason)));
  }

  #shown(): DialogButton[] {
    return this.#owner.settings().buttons?.filter((button) => !read(button.hidden)) ?? [];
  }

  async #run(button: DialogButton, reason: CloseReason, action?: DialogButton['action']): Promise<void> {
    const owner = this.#owner;
    this.#abort?.abort();
    const abort = new AbortController();
    this.#abort = abort;
    // An action that cannot be cancelled runs to its end even if code closes the dialog.
    const withdraw = owner.onClose(() => {
      if (button.cancellable) abort.abort();
    });
    const trigger = owner.trigger ?? currentEvent();
    this.failure.set(undefined);
    this.#acting = button;
    this.#index = owner.settings().buttons?.indexOf(button) ?? -1;

    try {
      let result: unknown = action ? action(abort.signal) : button.action?.(abort.signal);
      if (isAsync(result)) {
        this.running.set(button);
        result = await settle(result, abort.signal, true);
      }
      withdraw();
      if (result === KEEP_OPEN || abort.signal.aborted) return;
      owner.trigger = trigger;
      owner.finish(reason, result === undefined ? button.value : result, (closed) =>
        button.afterClosed?.(closed),
      );
    } catch (error) {
      if (abort.signal.aborted) return;
      if (owner.closed || this.#afterwards) owner.report(error);
      else this.failure.set(failureOf(error));
    } finally {
      withdraw();
      if (this.#abort === abort) {
        this.#abort = undefined;
        this.#acting = undefined;
        this.running.set(undefined);
        this.#afterwards?.();
      }
    }
  }
}
