import { untracked } from '@angular/core';
import type { NavigationExtras, Router } from '@angular/router';

/** Changes the options of the navigation that is under way. It gets a copy, since the object is the app's. */
export function amendNavigation(router: Router, extras: NavigationExtras): void {
  const navigation = untracked(router.currentNavigation);
  if (navigation) navigation.extras = { ...navigation.extras, ...extras };
}

/** Has the navigation that is under way leave the page's scroll position alone, unless the app has said otherwise. */
export function keepPlace(router: Router): void {
  if (!untracked(router.currentNavigation)?.extras.scroll) amendNavigation(router, { scroll: 'manual' });
}
