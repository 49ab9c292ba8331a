import { Location } from '@angular/common';
import { DestroyRef, EnvironmentInjector, inject, Injectable, untracked } from '@angular/core';
import { NavigationStart, Router, ROUTER_CONFIGURATION } from '@angular/router';
import type { DialogFeature, DialogFeatureContext } from 'ngx-parley';
import { combine, countHistoryEntry, listen } from 'ngx-parley/private';
import { amendNavigation, keepPlace } from './amend-navigation';
import { BackCatcher } from './back-catcher';

/** Makes the browser's Back button dismiss the dialog, through `canClose`, in place of leaving the page. */
export function closeOnBack(): DialogFeature {
  return {
    attach: (dialog) =>
      dialog.injector
        .get<BackEntry | BackCatcher>(
          usesNavigationApi(dialog.injector.get(Location)) ? BackCatcher : BackEntry,
        )
        .add(dialog),
  };
}

/** Under `withExperimentalPlatformNavigation`, `Location` keeps its state elsewhere than in the history. */
const usesNavigationApi = (location: Location): boolean =>
  'navigation' in window && location.getState() !== history.state;

const MARK = 'dialogEntry';

/** Keeps one extra history entry, at the same URL, for as long as some dialog wants Back. */
@Injectable({ providedIn: 'root' })
class BackEntry {
  readonly #router = inject(Router);
  readonly #location = inject(Location);
  readonly #app = inject(EnvironmentInjector);
  readonly #numbersEntries = inject(ROUTER_CONFIGURATION).canceledNavigationResolution === 'computed';
  readonly #dialogs: DialogFeatureContext[] = [];
  /** The URL of the extra entry, while it is the current one. */
  #url?: string;
  /** Set while the entry is being taken back, so that the `popstate` is not mistaken for the user's. */
  #removing = false;
  /** Set from a step onto or off the entry until the router, which takes it for a navigation, has seen it. */
  #stepped = false;
  #timer?: ReturnType<typeof setTimeout>;

  constructor() {
    const events = this.#router.events.subscribe((event) => {
      if (this.#stepped && untracked(this.#router.currentNavigation)?.trigger === 'popstate') {
        keepPlace(this.#router);
        this.#stepped = false;
      }
      if (event instanceof NavigationStart && event.navigationTrigger === 'imperative') this.#offerEntry();
      this.#syncSoon();
    });
    inject(DestroyRef).onDestroy(
      combine(
        () => events.unsubscribe(),
        () => clearTimeout(this.#timer),
        this.#location.onUrlChange(() => this.#onUrlWritten()),
        listen(window, 'popstate' as 'close', () => this.#onPop()),
      ),
    );
  }

  add(dialog: DialogFeatureContext): () => void {
    this.#dialogs.push(dialog);
    this.#sync();
    return () => {
      this.#dialogs.splice(this.#dialogs.indexOf(dialog), 1);
      // Not at once: closing is often followed by a navigation, which going back would undo.
      this.#syncSoon();
    };
  }

  #syncSoon(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#sync());
  }

  #sync(): void {
    // During a navigation the history is the router's. A guard's question, in particular, gets no entry.
    if (this.#removing || untracked(this.#router.currentNavigation)) return;
    if (this.#dialogs.length && !this.#url) {
      history.pushState({ ...history.state, [MARK]: true }, '');
      this.#url = location.href;
    } else if (!this.#dialogs.length && this.#url) {
      this.#removing = true;
      history.back();
    }
  }

  /** A navigation takes the extra entry over, where it would have left it behind. */
  #offerEntry(): void {
    if (this.#url) amendNavigation(this.#router, { replaceUrl: true });
  }

  #onUrlWritten(): void {
    if (globalThis.event?.type === 'popstate' || !this.#url || location.href === this.#url) return;
    this.#url = undefined;
    // To the router, the entry that it took over is not new.
    if (this.#numbersEntries) countHistoryEntry(this.#app);
  }

  #onPop(): void {
    const byUser =
      !this.#removing && location.href === this.#url && !untracked(this.#router.currentNavigation);
    const top = this.#dialogs.at(-1);
    this.#stepped =
      location.href === this.#url ||
      (!!history.state?.[MARK] && this.#location.isCurrentPathEqualTo(this.#router.url));
    this.#removing = false;
    // Forward can lead onto an entry that was taken back. It is then taken back again.
    this.#url = history.state?.[MARK] ? location.href : undefined;

    // After the router has seen the same event, or it would supersede a navigation that closing leads to.
    setTimeout(() => {
      if (byUser) void top?.dismiss('back');
      this.#sync();
    });
  }
}
