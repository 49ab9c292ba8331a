import { Location } from '@angular/common';
import type { Injector } from '@angular/core';
import type { DialogFeature, DialogRef } from 'ngx-parley';
import { combine, type Undo } from 'ngx-parley/private';
import { BackCatcher } from './back-catcher';
import { BackDialogs } from './back-dialogs';
import { EntryKeeper } from './entry-keeper';
import type { HistoryKeeper } from './history-keeper';

/**
 * Makes the browser's Back button dismiss the dialog, through `canClose`, in place of leaving the page. It does
 * nothing on the dialog of a `dialogRoute`, which Back closes anyway.
 */
export function closeOnBack(): DialogFeature {
  return { attach: ({ ref, injector }) => catchBack(ref, injector) };
}

/** Has Back dismiss a dialog, until undone. */
export function catchBack(ref: DialogRef, injector: Injector): Undo {
  const keeper = historyKeeper(injector);
  const remove = injector.get(BackDialogs).add(ref);
  keeper.update?.();
  return combine(remove, () => keeper.update?.());
}

export function historyKeeper(injector: Injector): HistoryKeeper {
  // Under `withExperimentalPlatformNavigation`, `Location` keeps its state elsewhere than in the history.
  const usesNavigationApi = 'navigation' in window && injector.get(Location).getState() !== history.state;
  return injector.get<HistoryKeeper>(usesNavigationApi ? BackCatcher : EntryKeeper);
}
