import type { ActivatedRouteSnapshot, Router, RouterStateSnapshot } from '@angular/router';
import { keepPlace } from './amend-navigation';

/** The name under which a `dialogRoute` resolves what its dialog needs. */
export const KEY = 'dialogRoute';

/** Leaves the scroll position alone if the navigation to `next` changes nothing but dialogs. */
export function keepPlaceOfPage(router: Router, next: RouterStateSnapshot): void {
  const isSamePage = pageOf(next.root) === pageOf(router.routerState.snapshot.root);
  if (isSamePage && router.lastSuccessfulNavigation()) keepPlace(router);
}

/** The URL below a route, without its dialogs. */
const pageOf = (route: ActivatedRouteSnapshot): string =>
  isDialog(route)
    ? ''
    : route.url.map((segment) => `/${segment}`).join('') + route.children.map(pageOf).join('');

const isDialog = ({ routeConfig, component, children, parent }: ActivatedRouteSnapshot): boolean =>
  !!routeConfig?.resolve?.[KEY] ||
  (!!parent && !component && children.length > 0 && children.every(isDialog));
