import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  EnvironmentInjector,
  inject,
  reflectComponentType,
  runInInjectionContext,
  type OnDestroy,
  type Type,
} from '@angular/core';
import {
  ActivatedRoute,
  PRIMARY_OUTLET,
  Router,
  type ActivatedRouteSnapshot,
  type CanDeactivateFn,
  type Route,
} from '@angular/router';
import {
  DialogService,
  type ComponentDialogOptions,
  type DialogOptions,
  type DialogRef,
  type DialogResultOf,
} from 'ngx-parley';
import type { DialogInternals } from 'ngx-parley/private';
import { merge } from 'rxjs';

type Passed =
  | 'path'
  | 'matcher'
  | 'pathMatch'
  | 'outlet'
  | 'title'
  | 'data'
  | 'resolve'
  | 'providers'
  | 'canMatch'
  | 'canActivate';

/** A route that shows its component in a dialog. */
export interface DialogRoute<C> extends Pick<Route, Passed> {
  /** The content. Query parameters, route parameters and route data set the inputs that `options` leaves open. */
  component?: Type<C>;
  /** Loads the content, in place of `component`. */
  loadComponent?: () => PromiseLike<Type<C> | { default: Type<C> }>;
  /** The dialog's options, or a function that makes them and may `inject()`. Default: none. */
  options?: NoInfer<
    ComponentDialogOptions<C> | ((route: ActivatedRouteSnapshot) => ComponentDialogOptions<C>)
  >;
  /** Guards for leaving, dismissal included. They are given the content component. Default: none. */
  canDeactivate?: CanDeactivateFn<NoInfer<C>>[];
  /** Called with the result when the dialog closes. It may `inject()`. Default: none. */
  onClosed?: (result: DialogResultOf<NoInfer<C>> | undefined) => void;
}

interface Resolved {
  component: Type<unknown>;
  options?: DialogOptions | ((route: ActivatedRouteSnapshot) => DialogOptions);
  onClosed?: (result: unknown) => void;
}

const KEY = 'dialogRoute';
/** As the router's own binding does, this gives even a required input `undefined`. */
const NO_VALUE = computed(() => undefined);

/** Makes a route for a dialog with its own URL. Closing the dialog returns to the parent route. */
export function dialogRoute<C>(route: DialogRoute<C>): Route {
  const { component, loadComponent, options, onClosed, canDeactivate = [], ...rest } = route;
  if (!component && !loadComponent) {
    throw new Error(`ngx-parley: the dialogRoute "${route.path}" needs a component or loadComponent.`);
  }
  // As a resolver, so that the navigation waits for the code and fails with it.
  const load = async (): Promise<Resolved> => {
    const loaded = component ?? (await loadComponent?.());
    return {
      options,
      onClosed,
      component: loaded && 'default' in loaded ? loaded.default : loaded,
    } as Resolved;
  };
  const onContent =
    (guard: CanDeactivateFn<C>): CanDeactivateFn<RoutedDialog> =>
    ({ ref }, ...others) =>
      !ref?.component || !!ref.closeReason() || guard(ref.component as C, ...others);

  return {
    ...rest,
    component: RoutedDialog,
    resolve: { ...rest.resolve, [KEY]: load },
    canDeactivate: canDeactivate.map(onContent),
  };
}

/** Stands in the router outlet, and keeps a dialog open for as long as it does. */
@Component({ selector: 'dialog-route', template: '', changeDetection: ChangeDetectionStrategy.OnPush })
class RoutedDialog implements OnDestroy {
  ref?: DialogRef;

  readonly #route = inject(ActivatedRoute);
  readonly #router = inject(Router);
  readonly #dialogs = inject(DialogService);
  readonly #injector = inject(EnvironmentInjector);
  readonly #given = new Set<string>();
  #dismissing = false;
  #left = false;

  constructor() {
    afterNextRender(() => this.#open(this.#route.snapshot.data[KEY] as Resolved));
  }

  ngOnDestroy(): void {
    this.#left = true;
    if (!this.#dismissing) (this.ref as DialogInternals | undefined)?.closeFor('navigation');
  }

  #open({ component, options, onClosed }: Resolved): void {
    const route = this.#route;
    const call = <T>(work: () => T): T => runInInjectionContext(this.#injector, work);
    const current = (): DialogOptions => {
      const own = typeof options === 'function' ? call(() => options(route.snapshot)) : options;
      return {
        ...own,
        inputs: { ...this.#inputsFor(component), ...own?.inputs } as never,
        providers: [{ provide: ActivatedRoute, useValue: route }, ...(own?.providers ?? [])],
        closeOnNavigation: false,
      };
    };

    const ref = this.#dialogs.open(component, { injector: this.#injector, ...current() });
    this.ref = ref;
    let shown = route.snapshot;
    const changes = merge(route.params, route.queryParams, route.data).subscribe(() => {
      if (shown === route.snapshot) return;
      // Loading again replaces the content, and what was typed. Like a resolver, it waits for other route parameters.
      const { load, ...others } = current();
      const reload = JSON.stringify(shown.params) !== JSON.stringify(route.snapshot.params);
      shown = route.snapshot;
      ref.update(reload ? { ...others, load } : others);
    });

    // Dismissal goes through the router, so that a guard which refuses keeps the dialog and what was typed.
    ref.addCloseGuard(async () => {
      this.#dismissing = true;
      try {
        await this.#toParent();
      } finally {
        this.#dismissing = false;
      }
      return this.#left;
    });
    ref.beforeClosed().subscribe((result) => {
      changes.unsubscribe();
      if (ref.closeReason() === 'destroyed') return;
      if (!this.#left && !this.#router.currentNavigation()) void this.#toParent();
      call(() => onClosed?.(result));
    });
  }

  #inputsFor(component: Type<unknown>): Record<string, unknown> {
    const { queryParams, params, data } = this.#route.snapshot;
    const values: Record<string, unknown> = { ...queryParams, ...params, ...data };
    // An input that the URL never had keeps its default, and one that it no longer has is cleared.
    for (const name in values) this.#given.add(name);
    const inputs = reflectComponentType(component)?.inputs.filter(({ templateName }) =>
      this.#given.has(templateName),
    );
    return Object.fromEntries(
      inputs?.map(({ propName, templateName }) => [
        propName,
        values[templateName] === undefined ? NO_VALUE : values[templateName],
      ]) ?? [],
    );
  }

  #toParent(): Promise<boolean> {
    let route = this.#route;
    // An empty path has the URL of its parent, so that is the route to leave.
    while (!route.snapshot.url.length && route.outlet === PRIMARY_OUTLET && route.parent?.parent)
      route = route.parent;
    const { outlet, parent } = route;
    const commands = outlet === PRIMARY_OUTLET ? ['.'] : [{ outlets: { [outlet]: null } }];
    return this.#router.navigate(commands, { relativeTo: parent, queryParamsHandling: 'preserve' });
  }
}
