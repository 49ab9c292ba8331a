import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  EnvironmentInjector,
  inject,
  Injector,
  runInInjectionContext,
  type AfterRenderRef,
  type OnDestroy,
  type Type,
} from '@angular/core';
import {
  ActivatedRoute,
  NavigationEnd,
  Router,
  RoutesRecognized,
  type ActivatedRouteSnapshot,
  type Event,
} from '@angular/router';
import { DialogService, type DialogOptions, type DialogRef } from 'ngx-parley';
import type { DialogInternals, DialogRouteLink } from 'ngx-parley/private';
import { merge } from 'rxjs';
import { amendNavigation, isLastEvent } from './amend-navigation';
import { DialogPlace } from './dialog-place';
import { LeaveGuard } from './leave-guard';
import { keepPlaceOfPage, KEY } from './page-of';
import { routeInputs } from './route-inputs';
import { routerAtRest, WayBack } from './way-back';

/** What the route resolves for its dialog. */
export interface Resolved {
  component: Type<unknown>;
  isGuarded: boolean;
  options?: DialogOptions | ((route: ActivatedRouteSnapshot) => DialogOptions);
  onClosed?: (result: unknown) => void;
}

/** Stands in the router outlet, and keeps a dialog open for as long as it does. */
@Component({ selector: 'dialog-route', template: '', changeDetection: ChangeDetectionStrategy.OnPush })
export class RoutedDialog implements OnDestroy {
  ref?: DialogRef & DialogInternals;
  guard?: LeaveGuard;

  readonly #route = inject(ActivatedRoute);
  readonly #router = inject(Router);
  readonly #app = inject(EnvironmentInjector);
  readonly #dialogs = inject(DialogService);
  readonly #wayBack = inject(WayBack);
  readonly #place = new DialogPlace();
  // It sees what a plain child route would. It is never destroyed, since this component decides how the dialog closes.
  readonly #injector = Injector.create({ providers: [], parent: inject(Injector) });
  readonly #events = this.#router.events.subscribe((event) => this.#onRouterEvent(event));
  #isDismissing = false;
  #hasLeft = false;
  #opening?: AfterRenderRef;

  constructor() {
    this.#openSoon();
  }

  ngOnDestroy(): void {
    this.#events.unsubscribe();
    this.#onLeft();
  }

  #onRouterEvent(event: Event): void {
    if (event instanceof RoutesRecognized && !this.#hasLeft) {
      keepPlaceOfPage(this.#router, event.state);
      // Back should not lead to a dialog that has been answered.
      if (this.ref?.closed && !this.#opening) amendNavigation(this.#router, { replaceUrl: true });
    }
    if (event instanceof NavigationEnd) this.#onNavigated();
    if (isLastEvent(event)) this.guard?.forget();
  }

  /** A `RouteReuseStrategy` may put this component away, and bring it back, in place of destroying it. */
  #onNavigated(): void {
    if (!isWithin(this.#router.routerState.root, this.#route)) return this.#onLeft();
    if (this.#hasLeft) this.#openSoon();
    this.#hasLeft = false;
    this.#place.note();
  }

  #onLeft(): void {
    if (this.#hasLeft) return;
    this.#hasLeft = true;
    this.#opening?.destroy();
    this.#place.forget();
    // The user may have typed while the navigation was under way.
    if (this.ref?.guards.isEditAtStake()) this.#isDismissing = false;
    if (!this.#isDismissing) void this.ref?.dismiss('navigation');
  }

  #openSoon(): void {
    this.#opening = afterNextRender(() => this.#open(), { injector: this.#app, manualCleanup: true });
  }

  #open(): void {
    this.#opening = undefined;
    const route = this.#route;
    const injector = this.#injector;
    const { component, isGuarded, options, onClosed } = route.snapshot.data[KEY] as Resolved;
    const inputsFor = routeInputs(component);
    const link: DialogRouteLink = {
      config: route.routeConfig,
      isGuarded,
      leave: () => this.#dismiss(),
      onBack: (event) => {
        if (!isGuarded && !this.#place.owns(event.destination)) void this.guard?.holdBack(event);
      },
    };
    const current = (): DialogOptions => {
      const own =
        typeof options === 'function'
          ? runInInjectionContext(injector, () => options(route.snapshot))
          : options;
      return {
        injector,
        ...own,
        inputs: { ...inputsFor(route.snapshot), ...own?.inputs } as never,
        providers: [{ provide: ActivatedRoute, useValue: route }, ...(own?.providers ?? [])],
        closeOnNavigation: false,
      };
    };

    const first = current();
    let { load } = first;
    const ref = this.#dialogs.open(component, first) as DialogRef & DialogInternals;
    ref.declare({ route: link });
    this.ref = ref;
    this.guard = runInInjectionContext(injector, () => new LeaveGuard(ref));
    let shown = route.snapshot;
    const changes = merge(route.params, route.queryParams, route.data).subscribe(() => {
      if (shown === route.snapshot) return;
      // Loading again replaces the content, and what was typed. Like a resolver, it waits for other route parameters.
      const options = current();
      if (this.#paramsDifferFrom(shown)) ({ load } = options);
      shown = route.snapshot;
      ref.rebind({ ...options, load });
    });

    ref.beforeClosed().subscribe(async (result) => {
      changes.unsubscribe();
      if (ref.closeReason() === 'destroyed') return;
      await this.#leaveUrl(shown).catch((error: unknown) => ref.report(error));
      ref.attempt(() => runInInjectionContext(injector, () => onClosed?.(result)));
    });
  }

  /** A dismissal goes through the router, so that a guard which refuses keeps the dialog and what was typed. */
  async #dismiss(): Promise<boolean> {
    if (this.#hasLeft) return true;
    const { url, key } = this.#place.page();
    this.#isDismissing = true;
    this.guard?.agree();
    try {
      await this.#wayBack.go(url, key);
      return this.#hasLeft && this.#isDismissing;
    } finally {
      this.#isDismissing = false;
    }
  }

  /** Leaves the URL of a dialog that has closed. A navigation that the app starts on the result goes first. */
  async #leaveUrl(shown: ActivatedRouteSnapshot): Promise<void> {
    const closedAt = this.#router.url;
    if (!this.#hasLeft) await routerAtRest(this.#router);
    try {
      if (!this.#hasLeft && !this.#paramsDifferFrom(shown)) {
        const page = this.#router.url === closedAt ? this.#place.page() : { url: this.#place.parentUrl() };
        await this.#wayBack.go(page.url, page.key);
        await routerAtRest(this.#router);
      }
    } finally {
      // The router has refused, or has led to other parameters. The URL still names a dialog, so that shows.
      if (!this.#hasLeft && this.ref?.closed && !this.#opening) this.#openSoon();
    }
    await this.#wayBack.done;
  }

  #paramsDifferFrom({ params }: ActivatedRouteSnapshot): boolean {
    return JSON.stringify(params) !== JSON.stringify(this.#route.snapshot.params);
  }
}

const isWithin = (tree: ActivatedRoute, route: ActivatedRoute): boolean =>
  tree === route || tree.children.some((child) => isWithin(child, route));
