import type { Location } from '@angular/common';
import { combine, routerWroteEntry, type Undo } from 'ngx-parley/private';

/**
 * Reports each navigation that completes at another path, with no import of the router: it writes the URL through
 * `Location` only once the guards have agreed. `prepare` runs as the URL is written, and what it returns runs just
 * after, if that was such a navigation.
 */
export function watchNavigation(location: Location, prepare: () => () => void): Undo {
  const currentPath = (): string => location.path().split('?')[0];

  let committed = currentPath();
  let started = routerWroteEntry(location);
  let pops = 0;

  // Back and Forward change the URL before any guard has run, and reach both listeners in no fixed order.
  const popped = location.subscribe(() => pops++);
  const stop = location.onUrlChange(() => {
    const path = currentPath();
    const isStartUp = !started && routerWroteEntry(location);
    const onNavigated = prepare();
    started ||= isStartUp;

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
