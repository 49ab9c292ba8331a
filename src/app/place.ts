import { ApplicationRef, inject } from '@angular/core';
import { NavigationEnd, Router } from '@angular/router';

/** The router's own numbers for its entries start again after a reload, and the browser's keys do not. */
const entryKey = (): string =>
  `scroll ${Reflect.get(window, 'navigation')?.currentEntry?.key ?? location.href}`;

/** A browser may refuse storage, which costs only the place. */
function storage(): Storage | undefined {
  try {
    return sessionStorage;
  } catch {
    return undefined;
  }
}

/** After Back, Forward or a reload, puts the reader where they were. After a link, goes to its heading, with focus. */
export function keepReadersPlace(): void {
  const router = inject(Router);
  const app = inject(ApplicationRef);
  let isArriving = true;
  history.scrollRestoration = 'manual';

  const remember = (): void => {
    if (!isArriving && !router.currentNavigation()) storage()?.setItem(entryKey(), `${scrollY}`);
  };
  addEventListener('scroll', remember);

  router.events.subscribe(async (event) => {
    const navigation = router.currentNavigation();
    const isLink = navigation?.trigger === 'imperative' && navigation.id > 1;
    if (!(event instanceof NavigationEnd) || navigation?.extras.scroll === 'manual') return;
    const place = isLink ? undefined : storage()?.getItem(entryKey());

    // The page has its height once all that it fetches is there.
    isArriving = true;
    await app.whenStable();
    const { fragment } = router.parseUrl(router.url);
    const target = fragment ? document.getElementById(fragment) : null;
    if (place || !target) scrollTo(0, Number(place ?? 0));
    else target.scrollIntoView();
    if (isLink || (target && !place))
      (target ?? document.querySelector('h1'))?.focus({ preventScroll: true });
    isArriving = false;
    remember();
  });
}
