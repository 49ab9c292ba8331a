import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  EnvironmentInjector,
  inject,
  Injector,
  reflectComponentType,
  runInInjectionContext,
  type AfterRenderRef,
  type OnDestroy,
  type Type,
} from '@angular/core';
import {
  ActivatedRoute,
  NavigationEnd,
  PRIMARY_OUTLET,
  Router,
  RoutesRecognized,
  type ActivatedRouteSnapshot,
} from '@angular/router';
import { DialogService, type DialogOptions, type DialogRef } from 'ngx-parley';
import type { DialogInternals, Undo } from 'ngx-parley/private';
import { firstValueFrom, merge } from 'rxjs';
import { BackDialogs } from './back-dialogs';
import { historyKeeper } from './close-on-back';
import { pathIn } from './entries';
import type { Owns } from './history-keeper';
import { keepPlaceOfPage, KEY } from './page-of';
import { UnsavedEdits } from './unsaved-edits';

/** What the route resolves for its dialog. */
export interface Resolved {
  component: Type<unknown>;
  options?: DialogOptions | ((route: ActivatedRouteSnapshot) => DialogOptions);
  onClosed?: (result: unknown) => void;
}

/** As the router's own binding does, this gives even a required input `undefined`. */
const NO_VALUE = computed(() => undefined);

/** The app may supersede the way back to the parent, but not for ever. */
const MAX_TRIES = 3;

/** Stands in the router outlet, and keeps a dialog open for as long as it does. */
@Component({ selector: 'dialog-route', template: '', changeDetection: ChangeDetectionStrategy.OnPush })
export class RoutedDialog implements OnDestroy {
  ref?: DialogRef;

  readonly #route = inject(ActivatedRoute);
  readonly #router = inject(Router);
  readonly #app = inject(EnvironmentInjector);
  readonly #dialogs = inject(DialogService);
  // It sees what a plain child route would. It is never destroyed, since this component decides how the dialog closes.
  readonly #injector = Injector.create({ providers: [], parent: inject(Injector) });
  readonly #events = this.#router.events.subscribe((event) => {
    if (event instanceof RoutesRecognized) keepPlaceOfPage(this.#router, event.state);
    if (event instanceof NavigationEnd) this.#onNavigated();
  });
  /** The paths at which the dialog has shown. */
  readonly #paths = new Set<string>();
  readonly #given = new Set<string>();
  #dismissing = false;
  #left = false;
  #stopDropping?: Undo;
  #opening?: AfterRenderRef;

  constructor() {
    this.#openSoon();
  }

  ngOnDestroy(): void {
    this.#events.unsubscribe();
    this.#onLeft();
  }

  /** Asks the dialog's own guards about a navigation. A dismissal has asked them already. */
  mayLeave(): boolean | Promise<boolean> {
    if (!this.ref || this.ref.closeReason() || this.#dismissing) return true;
    const isLink = this.#router.currentNavigation()?.trigger === 'imperative';
    if (isLink && (this.ref as unknown as DialogInternals).actions.isActing()) return true;
    return (this.ref as unknown as DialogInternals).guards.mayLeave(isLink ? 'cancel' : 'back');
  }

  /** Asks about an edit that `confirmDiscard` keeps, which no `canDeactivate` stands in for. */
  mayDiscard(): boolean | Promise<boolean> {
    if (!this.ref || this.#dismissing) return true;
    return this.#injector.get(UnsavedEdits).mayDiscard(this.ref);
  }

  /** A `RouteReuseStrategy` may put this component away, and bring it back, in place of destroying it. */
  #onNavigated(): void {
    if (!isWithin(this.#router.routerState.root, this.#route)) return this.#onLeft();
    if (this.#left) this.#openSoon();
    this.#left = false;
    this.#notePaths();
  }

  #onLeft(): void {
    if (this.#left) return;
    this.#left = true;
    this.#opening?.destroy();
    this.#stopDropping?.();
    this.#paths.clear();
    if (!this.#dismissing) (this.ref as DialogInternals | undefined)?.dismiss('navigation');
  }

  #openSoon(): void {
    this.#opening = afterNextRender(() => this.#open(), { injector: this.#app, manualCleanup: true });
  }

  #open(): void {
    this.#stopDropping?.();
    this.#notePaths();
    const route = this.#route;
    const { component, options, onClosed } = route.snapshot.data[KEY] as Resolved;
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

    const first = current();
    let { load } = first;
    const ref = this.#dialogs.open(component, { injector: this.#injector, ...first });
    this.ref = ref;
    this.#app.get(BackDialogs).routed.add(ref);
    let shown = route.snapshot;
    const changes = merge(route.params, route.queryParams, route.data).subscribe(() => {
      if (shown === route.snapshot) return;
      // Loading again replaces the content, and what was typed. Like a resolver, it waits for other route parameters.
      const options = current();
      if (this.#paramsDifferFrom(shown)) ({ load } = options);
      shown = route.snapshot;
      (ref as unknown as DialogInternals).rebind({ injector: this.#injector, ...options, load });
    });

    // Dismissal goes through the router, so that a guard which refuses keeps the dialog and what was typed.
    (ref as unknown as DialogInternals).lastGuard = async () => {
      this.#dismissing = true;
      try {
        await this.#toParent();
      } finally {
        this.#dismissing = false;
      }
      return this.#left;
    };
    ref.beforeClosed().subscribe((result) => {
      changes.unsubscribe();
      if (ref.closeReason() === 'destroyed') return;
      if (!this.#left) this.#stopDropping = historyKeeper(this.#app).drop?.(this.#owns());
      void this.#leave(shown);
      call(() => onClosed?.(result));
    });
  }

  /** Leaves no dialog's URL without its dialog. A navigation that is under way goes first, and may lead elsewhere. */
  async #leave(shown: ActivatedRouteSnapshot): Promise<void> {
    const router = this.#router;
    for (let tries = 0; tries < MAX_TRIES; tries++) {
      while (!this.#left && router.currentNavigation())
        await firstValueFrom(router.events, { defaultValue: null });
      if (this.#left) return;
      if (this.#paramsDifferFrom(shown)) return this.#open();
      const { url } = router;
      await this.#toParent();
      if (router.url === url && !router.currentNavigation()) return;
    }
  }

  #paramsDifferFrom({ params }: ActivatedRouteSnapshot): boolean {
    return JSON.stringify(params) !== JSON.stringify(this.#route.snapshot.params);
  }

  #inputsFor(component: Type<unknown>): Record<string, unknown> {
    const { pathFromRoot, data } = this.#route.snapshot;
    const values: Record<string, unknown> = {
      ...Object.fromEntries(pathFromRoot.flatMap(pathParams)),
      ...data,
    };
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

  #notePaths(): void {
    this.#paths.add(pathIn(this.#router.url));
  }

  /** After a reload, only their paths tell the entries of the dialog's child routes. */
  #owns(): Owns {
    const paths = [...this.#paths];
    const { pathFromRoot } = this.#route.snapshot;
    const isPrimary = pathFromRoot.every(({ outlet }) => outlet === PRIMARY_OUTLET);
    const own = `/${pathFromRoot.flatMap(({ url }) => url).join('/')}/`;
    return (path) => paths.includes(path) || (isPrimary && `${path}/`.startsWith(own));
  }

  #toParent(): Promise<unknown> {
    let route = this.#route;
    // An empty path has the URL of its parent, so that is the route to leave.
    while (!route.snapshot.url.length && route.outlet === PRIMARY_OUTLET && route.parent?.parent)
      route = route.parent;
    const { outlet, parent } = route;
    const commands = outlet === PRIMARY_OUTLET ? ['.'] : [{ outlets: { [outlet]: null } }];
    const url = this.#router.createUrlTree(commands, { relativeTo: parent, queryParamsHandling: 'preserve' });
    return historyKeeper(this.#app).leave(url, this.#owns());
  }
}

const isWithin = (tree: ActivatedRoute, route: ActivatedRoute): boolean =>
  tree === route || tree.children.some((child) => isWithin(child, route));

/** The parameters that a route's path names. Anyone can add matrix parameters to a link, as they can a query. */
function pathParams({ params, routeConfig, pathFromRoot }: ActivatedRouteSnapshot): [string, unknown][] {
  const matrix = pathFromRoot.flatMap(({ url }) => url).flatMap(({ parameters }) => Object.keys(parameters));
  const named = routeConfig?.path?.split('/') ?? [];
  return Object.entries(params).filter(([name]) => named.includes(`:${name}`) || !matrix.includes(name));
}
