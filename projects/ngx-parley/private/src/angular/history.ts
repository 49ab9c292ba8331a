import type { EnvironmentInjector } from '@angular/core';
import { checked, insist } from './checked';

/**
 * Buys: a refused Back is undone rightly after `closeOnBack()`. A router with the `'computed'` resolution numbers its
 * entries for that, and this has it count the current one as new.
 */
export function countHistoryEntry(app: EnvironmentInjector): void {
  checked(app, "number the router's history entry", undefined, () => {
    const state = Object(history.state);
    // The app may write the URL by itself, with a state of its own.
    if (!('navigationId' in state)) return;
    insist(typeof state.ɵrouterPageId === 'number');
    history.replaceState({ ...state, ɵrouterPageId: state.ɵrouterPageId + 1 }, '');
  });
}
