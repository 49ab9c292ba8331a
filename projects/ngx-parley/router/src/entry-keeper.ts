import { Location } from '@angular/common';
import { DestroyRef, effect, EnvironmentInjector, inject, Injectable, untracked } from '@angular/core';
import {
  EventType,
  NavigationCancellationCode,
  Router,
  ROUTER_CONFIGURATION,
  type Event as RouterEvent,
  type Navigation,
  type UrlTree,
} from '@angular/router';
import { addTo, combine, countHistoryEntry, type Undo } from 'ngx-parley/private';
import { amendNavigation } from './amend-navigation';
import { BackDialogs } from './back-dialogs';
import { countOwned, entriesBefore, pathIn, readEntry, routerUrl, type Entry } from './entries';
import type { HistoryKeeper, Owns } from './history-keeper';
import { SpareEntries } from './spare-entries';
import { watchSteps } from './watch-steps';

/** A navigation that has yet to arrive. */
interface Pending {
  /** Whether the app asked for `replaceUrl`. */
  readonly replaces: boolean;
  /** The routed dialogs whose entries it takes back. */
  readonly leaves: Owns[];
  /** Whether it has been told to write into the current entry. */
  reuses?: boolean;
}

/** Whether a navigation has ended with no other in its place. */
const isRefusal = (event: RouterEvent): boolean =>
  event.type === EventType.NavigationError ||
  (event.type === EventType.NavigationCancel &&
    event.code !== NavigationCancellationCode.Redirect &&
    event.code !== NavigationCancellationCode.SupersededByNewNavigation);

/**
 * Keeps the history where the router runs on the History API. The router always goes first, with an ordinary
 * navigation. The entries that are then spare are taken back unseen, so that this can undo nothing that the app starts.
 */
@Injectable({ providedIn: 'root' })
export class EntryKeeper implements HistoryKeeper {
  readonly #router = inject(Router);
  readonly #location = inject(Location);
  readonly #app = inject(EnvironmentInjector);
  readonly #dialogs = inject(BackDialogs);
  readonly #numbersEntries = inject(ROUTER_CONFIGURATION).canceledNavigationResolution === 'computed';
  readonly #dropped = new Set<Owns>();

  #spare = new SpareEntries();
  /** The paths before the page's own entry, for a browser that does not list them. */
  #trail: string[] = [];
  /** Where Back or Forward has led, until the router has dealt with it. */
  #away?: Entry;
  #pending?: Pending;
  #timer?: ReturnType<typeof setTimeout>;

  constructor() {
    if (this.#navigation?.trigger === 'popstate') this.#away = readEntry();
    if (this.#navigation) this.#onStart();
    effect(() => {
      this.#dialogs.open();
      this.#settleSoon();
    });
    const events = this.#router.events.subscribe((event) => this.#onRouterEvent(event));
    inject(DestroyRef).onDestroy(
      combine(
        watchSteps(() => this.#onStep()),
        this.#location.onUrlChange(() => this.#onUrlChange()),
        () => events.unsubscribe(),
        () => clearTimeout(this.#timer),
      ),
    );
  }

  leave(url: UrlTree, owns: Owns): Promise<unknown> {
    const navigation = this.#router.navigateByUrl(url);
    this.#pending?.leaves.push(owns);
    this.#offerEntry();
    return navigation;
  }

  drop(owns: Owns): Undo {
    const undo = addTo(this.#dropped, owns);
    this.#offerEntry();
    return undo;
  }

  update(): void {
    // By then a dialog that is opening is on the stack, and is known to be routed or not.
    queueMicrotask(() => {
      if (this.#dialogs.catching()) this.#settle();
    });
    this.#settleSoon();
  }

  get #navigation(): Navigation | null {
    return untracked(this.#router.currentNavigation);
  }

  /** Not at once: closing is often followed by a navigation, which can reuse the entry. */
  #settleSoon(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#settle());
  }

  #settle(): void {
    // During a navigation the history is the router's. A guard's question, in particular, gets no entry.
    if (this.#away || this.#navigation || this.#app.destroyed) return;
    this.#spare.settle(!!this.#dialogs.catching());
  }

  /** Takes the current entry for the page's, with nothing known of the others. */
  #startOver(): void {
    this.#spare = new SpareEntries();
    this.#trail = [];
    this.#away = undefined;
  }

  /** The app may write the URL without the router. */
  #onUrlChange(): void {
    if (this.#navigation || this.#away || location.href === this.#spare.page.href) return;
    this.#startOver();
    this.#settleSoon();
  }

  #onStep(): boolean {
    const spare = this.#spare;
    const isOwn = !this.#away && spare.isOwnStep() && (!!spare.moving || !this.#navigation);
    if (isOwn) {
      // Not within the event, since closing may lead to a navigation.
      if (spare.onOwnStep()) setTimeout(() => this.#dialogs.catching()?.dismiss('back'));
      this.#offerEntry();
    } else if (this.#router.navigated) {
      spare.onOtherStep();
      this.#away = readEntry();
    } else {
      this.#startOver();
    }
    this.#settleSoon();
    return isOwn;
  }

  #onRouterEvent(event: RouterEvent): void {
    if (event.type === EventType.NavigationStart) this.#onStart();
    // The first of these is the earliest sign that a navigation has arrived, and the router has yet to read its number.
    else if (event.type === EventType.ActivationEnd) this.#onArrived();
    else if (event.type === EventType.NavigationSkipped) this.#onSkipped();
    else if (isRefusal(event)) this.#onRefused();
    this.#settleSoon();
  }

  #onStart(): void {
    if (!this.#away) this.#spare.readPage();
    this.#pending = { replaces: !!this.#navigation?.extras.replaceUrl, leaves: [] };
    this.#offerEntry();
  }

  /** Has the navigation that is under way reuse the current entry, if that is spare. */
  #offerEntry(): void {
    const pending = this.#pending;
    if (!pending || this.#away) return;
    pending.leaves.push(...this.#dropped);
    const reuses = this.#spare.count > 0 || pending.leaves.length > 0;
    if (reuses || pending.reuses) amendNavigation(this.#router, { replaceUrl: reuses || pending.replaces });
    pending.reuses = reuses;
  }

  #onArrived(): void {
    const pending = this.#pending;
    this.#pending = undefined;
    if (this.#away) return this.#startOver();
    if (!pending || this.#navigation?.extras.skipLocationChange) return;

    const { page } = this.#spare;
    const steps = this.#stepsTo(pending);
    if (pending.reuses && this.#numbersEntries) countHistoryEntry(this.#app, steps, page.state);
    this.#trail = [...this.#trail, this.#pathOf(page.href)].slice(0, this.#trail.length + steps);
    this.#spare.onNavigated(steps, !!pending.reuses);
  }

  /** How many entries after the last page's the new page belongs. */
  #stepsTo({ replaces, leaves }: Pending): number {
    if (!leaves.length) return replaces || location.href === this.#spare.page.href ? 0 : 1;
    const path = this.#pathOf(location.href);
    const owns: Owns = (other) => leaves.some((dialogOwns) => dialogOwns(other));
    if (owns(path)) return 0;
    const listed = entriesBefore()?.map(({ url }) => this.#pathOf(url));
    const before = listed?.slice(0, Math.max(listed.length - this.#spare.count, 0)) ?? this.#trail;
    const owned = countOwned(before, owns);
    return before.at(-owned - 1) === path ? -owned - 1 : -owned;
  }

  #onSkipped(): void {
    this.#pending = undefined;
    if (this.#away) this.#startOver();
  }

  #onRefused(): void {
    const away = this.#away;
    if (!away && this.#pending?.reuses) this.#spare.restore();
    this.#pending = undefined;
    this.#away = undefined;
    if (!away) return;
    if (!this.#dialogs.any()) this.#startOver();
    else if (this.#numbersEntries) this.#spare.expectReturn();
    else this.#spare.undoStep(away);
  }

  #pathOf(href: string): string {
    return pathIn(routerUrl(this.#location, href));
  }
}
