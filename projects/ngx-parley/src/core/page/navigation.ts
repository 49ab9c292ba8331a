import { Location } from '@angular/common';
import { EnvironmentInjector, inject, untracked } from '@angular/core';
import { combine, findRouter, pathIn, WAY_BACK, type Undo } from 'ngx-parley/private';

/** What to do about a navigation. */
export interface NavigationListener {
  /** Runs as the URL is written. What it returns runs just after, if that was a navigation to another path. */
  prepare(): () => void;
  /** Runs on Back and Forward, wherever they lead. */
  onTraversal(): void;
}

/**
 * Reports each navigation that completes at another path, with no import of the router: it writes the URL through
 * `Location` only once the guards have agreed.
 */
export function watchNavigation(listener: NavigationListener): Undo {
  const location = inject(Location);
  const app = inject(EnvironmentInjector);
  const wayBack = inject(WAY_BACK);
  const router = findRouter(app);
  // Back changes the URL before any guard has run, and a guard may be the first to ask for dialogs.
  const isUnderWay = untracked(() => router?.lastSuccessfulNavigation() && router.currentNavigation());
  let committed = pathIn(router && isUnderWay ? router.url : location.path());
  /** The last Back or Forward, with the DOM event that told of it. */
  let traversal: { event?: Event } | undefined;

  // Back and Forward reach both listeners, in no fixed order, within one event. With the Navigation API the URL is
  // written in an event of its own, and the guards have run by then.
  const popped = location.subscribe(() => {
    traversal = { event: globalThis.event };
    if (pathIn(location.path()) !== wayBack.path) listener.onTraversal();
  });
  const stop = location.onUrlChange(() => {
    const path = pathIn(location.path());
    const isStartUp = untracked(() => findRouter(app)?.lastSuccessfulNavigation()) === null;
    const closesNothing = isStartUp || path === wayBack.path;
    const { event } = globalThis;
    const onNavigated = listener.prepare();

    void Promise.resolve().then(() => {
      const isBeforeGuards = !!traversal && traversal.event === event;
      traversal = undefined;
      if (isBeforeGuards) return;
      if (path !== committed && !closesNothing) onNavigated();
      committed = path;
    });
  });
  return combine(stop, () => popped.unsubscribe());
}
