import { signal, untracked } from '@angular/core';
import { isCancellation, settle } from 'ngx-parley/startup';
import { firstValueFrom, Subject } from 'rxjs';
import { isAsync, KEEP_OPEN, type CloseReason, type DialogButton } from '../options';
import { currentEvent } from '../page/user-input';
import { ButtonList } from './button-list';
import type { DialogController } from './controller';
import { failureOf, type Failure } from './failure';

/** What a press comes to. */
export type Answer = Pick<DialogButton, 'action' | 'value' | 'afterClosed'>;

/** Turns a press on a dialog's button into its result, one action at a time. */
export class Actions {
  /** The button whose action is under way. */
  readonly running = signal<DialogButton | undefined>(undefined);
  /** The button whose press waits for a validator. Unlike an action, that holds nothing up. */
  readonly waiting = signal<DialogButton | undefined>(undefined);
  /** What the last action threw, or why the last press was refused. */
  readonly failure = signal<Failure | undefined>(undefined);
  readonly buttons: ButtonList;

  readonly #owner: DialogController;
  #abort?: AbortController;
  /** The place of the running or waiting button among the buttons. */
  #index = -1;
  /** Set from the moment that an action is called, since it may set things off before it returns. */
  #acting?: DialogButton;
  #afterwards?: () => void;
  readonly #ended = new Subject<void>();
  #stopWaiting?: () => void;
  #hasCancelFailed = false;

  constructor(owner: DialogController) {
    this.#owner = owner;
    this.buttons = new ButtonList(owner);
  }

  interruptible(): boolean {
    const button = this.running();
    return !button || !!button.cancellable;
  }

  isActing(): boolean {
    return !!this.#acting;
  }

  /** Whether a button shows as busy. Buttons may be bound anew meanwhile, and one then takes its place. */
  isBusy(button: DialogButton): boolean {
    const active = this.running() ?? this.waiting();
    const listed = this.buttons.listed();
    if (!active || this.#index < 0 || listed.includes(active)) return button === active;
    const sameLabel = listed.find((other) => this.buttons.label(other) === this.buttons.label(active));
    return button === (sameLabel ?? listed[this.#index]);
  }

  /** Notes a press that is not done with yet. `stop` is called when it is withdrawn. */
  wait(button: DialogButton | undefined, stop: () => void): void {
    if (button) this.#index = this.buttons.listed().indexOf(button);
    this.waiting.set(button);
    this.#stopWaiting = stop;
  }

  /** Gives up on a press that waits. */
  withdraw(): void {
    this.#stopWaiting?.();
    this.#stopWaiting = undefined;
    untracked(() => this.waiting.set(undefined));
  }

  /** Does something now, or once an action that cannot be cancelled has had its say. */
  afterAction(work: () => void): void {
    if (this.#acting && !this.#acting.cancellable) this.#afterwards ??= work;
    else work();
  }

  /** Waits for the action that is under way, if any, and gives whether that failed. */
  async hasFailed(): Promise<boolean> {
    if (!this.#acting) return false;
    await firstValueFrom(this.#ended);
    return !!this.failure();
  }

  canPress(button: DialogButton): boolean {
    if (this.#owner.closed || this.buttons.isDisabled(button)) return false;
    return button.cancel ? this.interruptible() : !this.running() && this.#owner.contentState() === 'ready';
  }

  /** Resolves when the press has been dealt with, whatever came of it. `answer` stands in for the button's own. */
  async press(button: DialogButton, answer: Answer = button): Promise<void> {
    if (button.cancel) await this.#owner.dismiss('cancel', button);
    else if (this.canPress(button)) await this.#owner.run(() => this.run(button, 'result', answer));
  }

  /** Runs a button's action, and closes with what that gives. */
  async run(button: DialogButton, reason: CloseReason, answer: Answer = button): Promise<void> {
    // Read now, since an `@for` may rebind the button meanwhile.
    const { value, afterClosed } = answer;
    const owner = this.#owner;
    this.withdraw();
    this.#abort?.abort();
    const abort = new AbortController();
    this.#abort = abort;
    // An action that cannot be cancelled runs to its end even if code closes the dialog.
    const release = owner.onClose(() => {
      if (button.cancellable) abort.abort();
    });
    const trigger = owner.trigger ?? currentEvent();
    this.failure.set(undefined);
    this.#acting = button;
    this.#index = this.buttons.listed().indexOf(button);

    try {
      let result: unknown = answer.action?.(abort.signal);
      if (isAsync(result)) {
        this.running.set(button);
        result = await settle(result, abort.signal, true);
      }
      release();
      if (result === KEEP_OPEN || abort.signal.aborted || owner.closed) return;
      owner.trigger = trigger;
      const closedWith = result === undefined ? value : result;
      owner.close(closedWith, reason);
      owner
        .afterClosed()
        .subscribe({ complete: () => owner.attempt(() => afterClosed?.call(button, closedWith)) });
    } catch (error) {
      if (abort.signal.aborted || isCancellation(error)) return;
      // A Cancel button that fails shows why, but must not hold the user for good.
      const letsGo = button.cancel && this.#hasCancelFailed;
      this.#hasCancelFailed ||= !!button.cancel;
      if (owner.closed || this.#afterwards || letsGo) owner.report(error);
      else this.failure.set(failureOf(error, owner));
      if (letsGo) owner.close(value, reason);
    } finally {
      release();
      if (this.#abort === abort) {
        this.#abort = undefined;
        this.#acting = undefined;
        this.running.set(undefined);
        this.#afterwards?.();
        this.#ended.next();
      }
    }
  }
}
