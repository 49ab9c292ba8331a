import { untracked } from '@angular/core';
import type { Router } from '@angular/router';
import { amendNavigation } from 'ngx-parley/private';

/** Has the navigation that is under way leave the page's scroll position alone, unless the app has said otherwise. */
export function keepPlace(router: Router): void {
  const navigation = untracked(router.currentNavigation);
  if (!navigation?.extras.scroll) amendNavigation(navigation, { scroll: 'manual' });
}
