import { isSignal } from '@angular/core';
import { addTo, type Undo } from 'ngx-parley/private';
import { isCancellation, settle } from 'ngx-parley/startup';
import { DialogRef, isAsync, type CloseGuard, type DismissReason, type MaybeAsync } from '../options';
import type { DialogController } from './controller';

type Guard = CloseGuard | MaybeAsync<boolean>;

/** What the user has entered in a dialog. */
export interface Edit {
  /** Whether closing would lose something. */
  isAtStake(): boolean;
  /** Asks the user, if there is a need. `isCancel` is a deliberate Cancel, and `isGuarded` that the app's guard has asked. */
  mayDiscard(occasion: { isCancel: boolean; isGuarded: boolean }): MaybeAsync<boolean>;
}

/** All who have a say before a dialog goes: `canClose`, the guards that were added, and last its edit. */
export class Guards {
  edit?: Edit;

  readonly #added = new Set<CloseGuard>();
  readonly #dialog: DialogController;
  #underWay?: Promise<boolean>;

  constructor(dialog: DialogController) {
    this.#dialog = dialog;
  }

  /** Whether the app has a function among them. */
  get hasOwn(): boolean {
    const { canClose, route } = this.#dialog.settings();
    const isFunction = typeof canClose === 'function' && !isSignal(canClose);
    return this.#added.size > 0 || isFunction || !!route?.isGuarded;
  }

  get isAsking(): boolean {
    return !!this.#underWay;
  }

  isEditAtStake(): boolean {
    return !!this.edit?.isAtStake();
  }

  add(guard: CloseGuard): Undo {
    return addTo(this.#added, guard);
  }

  clear(): void {
    this.#added.clear();
    this.edit = undefined;
  }

  /** Whether all agree to a dismissal. It is synchronous up to the first guard that is not. */
  mayDismiss(reason: DismissReason): boolean | Promise<boolean> {
    const { settings, traits } = this.#dialog;
    const isCancel = reason === 'cancel' || (reason === 'escape' && !!traits.escapeCancels);
    return this.#agree([settings().canClose ?? true, ...this.#added], reason, isCancel);
  }

  /** Whether all agree to a navigation. A `canClose` that is no function has no say in that. */
  async mayLeave(reason: DismissReason): Promise<boolean> {
    const { canClose } = this.#dialog.settings();
    const guards = [typeof canClose === 'function' ? canClose : true, ...this.#added];
    return this.#dialog.run(() => this.#agree(guards, reason, false));
  }

  /** Asks about the edit alone. */
  async mayDiscard(): Promise<boolean> {
    return this.#dialog.run(() => this.#agree([], 'cancel', false));
  }

  /** Whoever asks while a question is out gets the answer to that one. A guard that fails has not agreed. */
  #agree(guards: Guard[], reason: DismissReason, isCancel: boolean): boolean | Promise<boolean> {
    this.#dialog.actions.withdraw();
    if (this.#underWay) return this.#underWay;
    const refuse = (error: unknown): boolean => {
      if (!isCancellation(error)) this.#dialog.report(error);
      return false;
    };
    const forEdit = (): MaybeAsync<boolean> =>
      this.edit?.mayDiscard({ isCancel, isGuarded: this.hasOwn }) ?? true;
    try {
      const answer = this.#ask([...guards, forEdit], reason);
      if (typeof answer === 'boolean') return answer;
      this.#underWay = answer.catch(refuse).finally(() => {
        this.#underWay = undefined;
      });
      return this.#underWay;
    } catch (error) {
      return refuse(error);
    }
  }

  #ask([guard, ...rest]: Guard[], reason: DismissReason): boolean | Promise<boolean> {
    const dialog = this.#dialog;
    if (dialog.closed || !dialog.actions.interruptible()) return false;
    if (guard === undefined) return true;
    const answer = typeof guard === 'function' ? guard(reason) : guard;
    const goOn = (agrees?: boolean): boolean | Promise<boolean> => !!agrees && this.#ask(rest, reason);
    // A guard's question closes with the dialog that it is about.
    if (answer instanceof DialogRef)
      dialog.onClose(() => (answer as unknown as DialogController).close(undefined, 'parent'));
    return isAsync(answer) ? settle(answer, dialog.lifetime).then(goOn) : goOn(answer);
  }
}
