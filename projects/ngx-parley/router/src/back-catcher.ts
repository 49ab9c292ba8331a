import { Location, PlatformNavigation } from '@angular/common';
import { DestroyRef, inject, Injectable, untracked } from '@angular/core';
import { Router, type UrlTree } from '@angular/router';
import { listen } from 'ngx-parley/private';
import { BackDialogs } from './back-dialogs';
import { browserNavigation, countOwned, entriesBefore, pathIn, routerUrl } from './entries';
import type { HistoryKeeper, Owns } from './history-keeper';

type NavigateEvent = Event & { navigationType: string; destination: { index: number }; info?: unknown };

/** Keeps the history where the router runs on the Navigation API. That can refuse Back, so no extra entry is needed. */
@Injectable({ providedIn: 'root' })
export class BackCatcher implements HistoryKeeper {
  readonly #navigation = inject(PlatformNavigation);
  readonly #router = inject(Router);
  readonly #location = inject(Location);
  readonly #dialogs = inject(BackDialogs);
  /** The router's URL when a routed dialog last began to go back. */
  #leftAt?: string;

  constructor() {
    const target = this.#navigation as unknown as EventTarget;
    inject(DestroyRef).onDestroy(
      listen(target, 'navigate' as 'close', (event) => this.#onNavigate(event as NavigateEvent), true),
    );
  }

  async leave(url: UrlTree, owns: Owns): Promise<unknown> {
    const before = entriesBefore() ?? [];
    const urls = before.map((entry) => routerUrl(this.#location, entry.url));
    const index = before.length - 1 - countOwned(urls.map(pathIn), owns);
    if (urls[index] !== this.#router.serializeUrl(url))
      return this.#router.navigateByUrl(url, { replaceUrl: true });

    this.#leftAt = this.#router.url;
    // Not at once: closing is often followed by a navigation, which going back would abort.
    await new Promise((resolve) => setTimeout(resolve));
    if (untracked(this.#router.currentNavigation) || this.#router.url !== this.#leftAt) return;
    const steps = browserNavigation()?.traverseTo(before[index].key, { info: this });
    // They fail if a guard refuses.
    return Promise.allSettled([steps?.committed, steps?.finished]);
  }

  #onNavigate(event: NavigateEvent): void {
    if (event.navigationType !== 'traverse' || !event.cancelable) return;
    if (event.info === this) {
      if (this.#router.url !== this.#leftAt) refuse(event);
      return;
    }
    const top = this.#dialogs.catching();
    if (!top || event.destination.index !== (this.#navigation.currentEntry?.index ?? 0) - 1) return;
    refuse(event);
    // Not within the event: closing may lead to a navigation.
    setTimeout(() => top.dismiss('back'));
  }
}

function refuse(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}
