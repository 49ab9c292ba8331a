import { inject } from '@angular/core';
import { Router, type GuardResult, type MaybeAsync } from '@angular/router';
import { DialogService, type DialogRef } from 'ngx-parley';
import { browserNavigation, combine, listen, refuse } from 'ngx-parley/private';
import type { DialogInternals, NavigateEvent, Undo } from 'ngx-parley/private';
import { settle } from 'ngx-parley/startup';

/** Decides whether a navigation may take a routed dialog away, and asks the user no more than once. */
export class LeaveGuard {
  readonly #router = inject(Router);
  readonly #dialogs = inject(DialogService);
  readonly #ref: DialogRef & DialogInternals;
  #agreement?: Undo;

  constructor(ref: DialogRef & DialogInternals) {
    this.#ref = ref;
  }

  /** Notes that the dialog's guards have agreed, until the navigation ends or the user types again. */
  agree(): void {
    const { element, guards } = this.#ref;
    this.#agreement ??= combine(
      guards.isEditAtStake() && this.#ref.declare({ isDiscarded: true }),
      element && listen(element, 'input', () => this.forget(), true),
    );
  }

  forget(): void {
    this.#agreement?.();
    this.#agreement = undefined;
  }

  /** Asks the dialog's guards, and then the route's. */
  async mayLeave(routeGuards: (() => MaybeAsync<GuardResult>)[]): Promise<GuardResult> {
    const { actions, guards } = this.#ref;
    const isLink = this.#router.currentNavigation()?.trigger === 'imperative';
    if (!this.#agreement && actions.isActing()) {
      // A Save may wait for its own navigation. If the link is another's, the dialog outlasts its route until Save is done.
      if (isLink) return true;
      if (await actions.hasFailed()) return false;
    }
    if (this.#ref.closed) return true;
    // A Back that the browser would not let us refuse answers the open question, as any other does.
    if (!isLink && guards.isAsking) {
      await this.#dialogs.openDialogs().at(-1)?.dismiss();
      return false;
    }

    const ask = (): Promise<boolean> =>
      routeGuards.length ? guards.mayDiscard() : guards.mayLeave(isLink ? 'cancel' : 'back');
    if (!this.#agreement && !(await ask())) return false;
    for (const guard of routeGuards) {
      const answer = (await settle(guard())) ?? true;
      if (answer !== true) return answer;
    }
    this.agree();
    return true;
  }

  /** Asks before the browser moves, since the router's way to undo a refused Back overwrites an entry by default. */
  async holdBack(event: NavigateEvent): Promise<void> {
    const { guards } = this.#ref;
    if (this.#agreement || !(guards.hasOwn || guards.isEditAtStake())) return;
    refuse(event);
    await new Promise((resolve) => setTimeout(resolve));
    if (!(await guards.mayLeave('back'))) return;
    this.agree();
    await browserNavigation()
      ?.traverseTo(event.destination.key)
      .committed.catch(() => this.forget());
  }
}
