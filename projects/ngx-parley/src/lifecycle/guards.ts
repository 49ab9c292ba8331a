import { addTo, type Undo } from 'ngx-parley/private';
import { settle } from 'ngx-parley/startup';
import type { CloseGuard, DismissReason } from '../options/options';
import { isAsync, read, type MaybeAsync } from '../options/values';

type Guard = CloseGuard | MaybeAsync<boolean>;

/** What guards need of their dialog. */
interface Guarded {
  /** Fires when the dialog closes. */
  readonly lifetime: AbortSignal;
  /** Whether the dialog may be left at all, right now. */
  isFree(): boolean;
  /** Is shown each answer, which may be a dialog that asks the user. */
  onAnswer(answer: unknown): void;
}

/** The guards of one dialog, which are asked one at a time. */
export class Guards {
  readonly #added = new Set<CloseGuard>();
  readonly #dialog: Guarded;
  #underWay?: Promise<boolean>;

  constructor(dialog: Guarded) {
    this.#dialog = dialog;
  }

  add(guard: CloseGuard): Undo {
    return addTo(this.#added, guard);
  }

  clear(): void {
    this.#added.clear();
  }

  /**
   * Whether `first` and then all the others agree. It is synchronous up to the first guard that is not. Whoever asks
   * while a question is out gets the answer to that one.
   */
  agree(first: Guard, reason: DismissReason): boolean | Promise<boolean> {
    if (this.#underWay) return this.#underWay;
    const answer = this.#ask([first, ...this.#added], reason);
    if (typeof answer === 'boolean') return answer;
    this.#underWay = answer.finally(() => {
      this.#underWay = undefined;
    });
    return this.#underWay;
  }

  #ask([guard, ...rest]: Guard[], reason: DismissReason): boolean | Promise<boolean> {
    const dialog = this.#dialog;
    if (!dialog.isFree()) return false;
    if (guard === undefined) return true;
    const answer = typeof guard === 'function' ? guard(reason) : read(guard);
    const goOn = (agrees?: boolean): boolean | Promise<boolean> => !!agrees && this.#ask(rest, reason);
    dialog.onAnswer(answer);
    return isAsync(answer) ? settle(answer, dialog.lifetime).then(goOn) : goOn(answer);
  }
}
