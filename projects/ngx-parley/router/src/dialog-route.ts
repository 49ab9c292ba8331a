import { inject, Injector, runInInjectionContext, type Type } from '@angular/core';
import {
  Router,
  type ActivatedRouteSnapshot,
  type CanDeactivateFn,
  type Route,
  type RouterStateSnapshot,
} from '@angular/router';
import type { ComponentDialogOptions, DialogResultOf } from 'ngx-parley';
import { keepPlaceOfPage, KEY } from './page-of';
import { RoutedDialog, type Resolved } from './routed-dialog';

/** The members of a `Route` that a dialog's has in its own way, or not at all. */
type Own =
  'component' | 'loadComponent' | 'canDeactivate' | 'canLoad' | 'redirectTo' | 'runGuardsAndResolvers';

/** A route that shows its component in a dialog. Its `children` show in the content's `<router-outlet>`. */
export interface DialogRoute<C> extends Omit<Route, Own> {
  /** The content. The parameters in the route's path, and its data, set the inputs that `options` leaves open. */
  component?: Type<C>;
  /** Loads the content, in place of `component`. */
  loadComponent?: () => PromiseLike<Type<C> | { default: Type<C> }>;
  /** The dialog's options, or a function that makes them and may `inject()`. Default: none. */
  options?: NoInfer<
    ComponentDialogOptions<C> | ((route: ActivatedRouteSnapshot) => ComponentDialogOptions<C>)
  >;
  /** Guards for leaving, dismissal included. They are given the content component. Default: the dialog's own guards. */
  canDeactivate?: CanDeactivateFn<NoInfer<C>>[];
  /** Called with the result once the dialog has closed and its URL has been left. It may `inject()`. Default: none. */
  onClosed?: (result: DialogResultOf<NoInfer<C>> | undefined) => void;
}

/** Makes a route for a dialog with its own URL. Closing the dialog returns to the parent route. */
export function dialogRoute<C>(route: DialogRoute<C>): Route {
  const { component, loadComponent, options, onClosed, canDeactivate = [], ...rest } = route;
  if (!component && !loadComponent) {
    throw new Error(`ngx-parley: the dialogRoute "${route.path}" needs a component or loadComponent.`);
  }
  // As a resolver, so that the navigation waits for the code and fails with it.
  const load = async (_: unknown, state: RouterStateSnapshot): Promise<Resolved> => {
    keepPlaceOfPage(inject(Router), state);
    const loaded = component ?? (await loadComponent?.());
    return {
      options,
      onClosed,
      isGuarded: canDeactivate.length > 0,
      component: loaded && 'default' in loaded ? loaded.default : loaded,
    } as Resolved;
  };
  const mayLeave: CanDeactivateFn<RoutedDialog | null> = (routed, ...others) => {
    const injector = inject(Injector);
    const content = routed?.ref?.component as C | undefined;
    // There is no content while it loads, and no component while the outlet has yet to be rendered.
    const guards = content
      ? canDeactivate.map((guard) => () => runInInjectionContext(injector, () => guard(content, ...others)))
      : [];
    return routed?.guard?.mayLeave(guards) ?? true;
  };

  return {
    ...rest,
    component: RoutedDialog,
    resolve: { ...rest.resolve, [KEY]: load },
    canDeactivate: [mayLeave],
  };
}
