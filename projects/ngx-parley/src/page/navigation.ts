import { Location } from '@angular/common';
import { EnvironmentInjector, inject, untracked } from '@angular/core';
import { combine, findRouter, usesNavigationApi, type Undo } from 'ngx-parley/private';

/** What to do about a navigation. */
export interface NavigationListener {
  /** Runs as the URL is written. What it returns runs just after, if that was a navigation to another path. */
  prepare(): () => void;
  /** Runs on Back and Forward, wherever they lead. */
  onTraversal(): void;
}

/** Matrix parameters are part of the path. The query and the fragment are not. */
const pathIn = (url: string): string => url.split(/[?#]/)[0].replace(/^\//, '');

/**
 * Reports each navigation that completes at another path, with no import of the router: it writes the URL through
 * `Location` only once the guards have agreed.
 */
export function watchNavigation(listener: NavigationListener): Undo {
  const location = inject(Location);
  const app = inject(EnvironmentInjector);
  const router = findRouter(app);
  // Back changes the URL before any guard has run, and a guard may be the first to ask for dialogs.
  let committed = pathIn(
    router?.navigated && untracked(router.currentNavigation) ? router.url : location.path(),
  );
  let pops = 0;

  // Back and Forward reach both listeners, in no fixed order. With the Navigation API the guards have run by then.
  const popped = location.subscribe(() => {
    if (!usesNavigationApi(location)) pops++;
    listener.onTraversal();
  });
  const stop = location.onUrlChange(() => {
    const path = pathIn(location.path());
    const isStartUp = findRouter(app)?.navigated === false;
    const onNavigated = listener.prepare();

    void Promise.resolve().then(() => {
      if (pops) {
        pops--;
        return;
      }
      if (path !== committed && !isStartUp) onNavigated();
      committed = path;
    });
  });
  return combine(stop, () => popped.unsubscribe());
}
