import { Location } from '@angular/common';
import { inject, Injectable, untracked } from '@angular/core';
import { NavigationStart, Router, type Navigation, type NavigationBehaviorOptions } from '@angular/router';
import { browserNavigation, onNavigate, pathIn, refuse, WAY_BACK } from 'ngx-parley/private';
import { filter, firstValueFrom } from 'rxjs';
import { amendNavigation, givenExtras, keepPlace } from './amend-navigation';
import { PageLoads } from './page-loads';

const IN_PLACE: NavigationBehaviorOptions = { replaceUrl: true, scroll: 'manual' };

/** Waits for a task, in which the app may start a navigation, and then until none is under way. */
export async function routerAtRest(router: Router): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve));
  if (!untracked(router.currentNavigation)) return;
  if (await firstValueFrom(router.events, { defaultValue: null })) await routerAtRest(router);
}

/**
 * Takes the app from a routed dialog to its page. The router goes first, and the history follows only if the guards
 * agree: a router that refuses a step in the history overwrites the entry that the step has reached.
 */
@Injectable({ providedIn: 'root' })
export class WayBack {
  /** Resolves once the history has followed. */
  done: Promise<unknown> = Promise.resolve();

  readonly #router = inject(Router);
  readonly #location = inject(Location);
  readonly #loads = inject(PageLoads);
  readonly #target = inject(WAY_BACK);

  /** Navigates to the page. The history then goes back to the entry with this key, or else replaces the dialog's. */
  async go(url: string, key?: string): Promise<void> {
    await this.done;
    this.#target.path = pathIn(url);
    let follows = false;
    try {
      follows = (await this.#router.navigateByUrl(url, { ...IN_PLACE, skipLocationChange: !!key })) && !!key;
    } finally {
      this.done = Promise.resolve(follows && key && this.#follow(url, key)).finally(() => {
        this.#target.path = undefined;
      });
    }
  }

  async #follow(url: string, key: string): Promise<void> {
    const router = this.#router;
    const { href } = location;
    let byApp: Navigation | undefined;
    const events = router.events.subscribe((event) => {
      const navigation = untracked(router.currentNavigation);
      if (navigation?.trigger !== 'imperative') return keepPlace(router);
      if (!(event instanceof NavigationStart)) return;
      byApp = navigation;
      if (location.href === href) amendNavigation(router, { replaceUrl: true });
    });
    // A step in the history would cancel what the app has begun on the dialog's result.
    const isFree = (): boolean => !byApp && !this.#loads.current && location.href === href;

    await routerAtRest(router);
    const hasGone = router.url === url && isFree() && (await this.#traverse(key, isFree));
    await routerAtRest(router);
    events.unsubscribe();

    const last = untracked(router.lastSuccessfulNavigation);
    if (hasGone && byApp && byApp.id !== last?.id) {
      // The app navigated at the very moment of the step, which overtook it.
      await router.navigateByUrl(byApp.initialUrl, givenExtras(byApp));
    } else if (last?.extras.skipLocationChange) {
      // The router skips a step to the URL that it shows already, and would not know which entry it is at.
      const state = this.#location.getState() as object;
      await router.navigateByUrl(router.url, { ...IN_PLACE, onSameUrlNavigation: 'reload', state });
    }
  }

  /** Gives whether the step was made. It leaves focus and the scroll position as they are. */
  async #traverse(key: string, isFree: () => boolean): Promise<boolean> {
    const { events, currentNavigation } = this.#router;
    const isStep = (): boolean => untracked(currentNavigation)?.trigger === 'popstate';
    const heard = firstValueFrom(events.pipe(filter(isStep)), { defaultValue: null });
    let place: ScrollToOptions | undefined;
    const stop = onNavigate((event) => {
      if (event.info !== this) return;
      place = { left: scrollX, top: scrollY, behavior: 'instant' };
      if (isFree()) event.intercept({ scroll: 'manual', focusReset: 'manual' });
      else refuse(event);
    });
    try {
      await browserNavigation()?.traverseTo(key, { info: this }).committed;
      await heard;
      // Firefox restores the entry's scroll position even when it is told not to.
      scrollTo(place);
      return true;
    } catch {
      return false;
    } finally {
      stop();
    }
  }
}
