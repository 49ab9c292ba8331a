import type { Location } from '@angular/common';
import type { EnvironmentInjector } from '@angular/core';
import { Subject } from 'rxjs';
import type { Undo } from '../dom/undo';
import { checked, insist } from './checked';

/**
 * Buys: a refused Back is undone rightly after a dialog has had an entry. A router with the `'computed'` resolution
 * numbers its entries for that, and this has it count the current one as so many after the one with the state `from`.
 */
export function countHistoryEntry(app: EnvironmentInjector, steps = 1, from: unknown = history.state): void {
  checked(app, "number the router's history entry", undefined, () => {
    const state = Object(from);
    // The app may write the URL by itself, with a state of its own.
    if (!('navigationId' in state)) return;
    insist(typeof state.ɵrouterPageId === 'number');
    history.replaceState({ ...history.state, ɵrouterPageId: state.ɵrouterPageId + steps }, '');
  });
}

/**
 * Buys: a step over a dialog's own entry cancels no navigation, runs no guard and closes no other dialog. It keeps
 * events from those who listen to `Location`. No DOM listener can: Chromium calls the window's in the order they came.
 */
export function hideFromLocation(
  app: EnvironmentInjector,
  location: Location,
  isHidden: (type: string) => boolean,
): Undo {
  return checked<Undo>(
    app,
    "keep a dialog's history entry from the router",
    () => undefined,
    () => {
      const events: unknown = Reflect.get(location, '_subject');
      insist(events instanceof Subject);
      const { next } = events;
      events.next = (event): void => {
        if (!isHidden(event.type)) next.call(events, event);
      };
      return () => {
        events.next = next;
      };
    },
  );
}
