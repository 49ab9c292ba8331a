import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  Injector,
  reflectComponentType,
  runInInjectionContext,
  type OnDestroy,
  type Type,
} from '@angular/core';
import {
  ActivatedRoute,
  PRIMARY_OUTLET,
  Router,
  RoutesRecognized,
  type ActivatedRouteSnapshot,
  type RouterStateSnapshot,
} from '@angular/router';
import { DialogService, type DialogOptions, type DialogRef } from 'ngx-parley';
import type { DialogInternals } from 'ngx-parley/private';
import { firstValueFrom, merge } from 'rxjs';
import { keepPlace } from './amend-navigation';

/** What the route resolves for its dialog. */
export interface Resolved {
  component: Type<unknown>;
  options?: DialogOptions | ((route: ActivatedRouteSnapshot) => DialogOptions);
  onClosed?: (result: unknown) => void;
}

export const KEY = 'dialogRoute';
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
  readonly #dialogs = inject(DialogService);
  // It sees what a plain child route would. It is never destroyed, since this component decides how the dialog closes.
  readonly #injector = Injector.create({ providers: [], parent: inject(Injector) });
  readonly #events = this.#router.events.subscribe((event) => {
    if (event instanceof RoutesRecognized) keepPlaceOfPage(this.#router, event.state);
  });
  readonly #given = new Set<string>();
  #dismissing = false;
  #left = false;

  constructor() {
    afterNextRender(() => this.#open());
  }

  ngOnDestroy(): void {
    this.#left = true;
    this.#events.unsubscribe();
    if (!this.#dismissing) (this.ref as DialogInternals | undefined)?.closeFor('navigation');
  }

  /** Asks the dialog's own guards about a navigation. A dismissal has asked them already. */
  mayLeave(): boolean | Promise<boolean> {
    if (!this.ref || this.ref.closeReason() || this.#dismissing) return true;
    const isLink = this.#router.currentNavigation()?.trigger === 'imperative';
    return (this.ref as unknown as DialogInternals).mayLeave(isLink ? 'cancel' : 'back');
  }

  #open(): void {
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

    const ref = this.#dialogs.open(component, { injector: this.#injector, ...current() });
    this.ref = ref;
    let shown = route.snapshot;
    const changes = merge(route.params, route.queryParams, route.data).subscribe(() => {
      if (shown === route.snapshot) return;
      // Loading again replaces the content, and what was typed. Like a resolver, it waits for other route parameters.
      const { load, ...others } = current();
      const reload = this.#paramsDifferFrom(shown);
      shown = route.snapshot;
      ref.update(reload ? { ...others, load } : others);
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

/** Leaves the scroll position alone if the navigation to `next` changes nothing but dialogs. */
export function keepPlaceOfPage(router: Router, next: RouterStateSnapshot): void {
  if (router.navigated && pageOf(next.root) === pageOf(router.routerState.snapshot.root)) keepPlace(router);
}

/** The URL below a route, without its dialogs. */
const pageOf = (route: ActivatedRouteSnapshot): string =>
  isDialog(route)
    ? ''
    : route.url.map((segment) => `/${segment}`).join('') + route.children.map(pageOf).join('');

const isDialog = ({ component, children, parent }: ActivatedRouteSnapshot): boolean =>
  component === RoutedDialog || (!!parent && !component && children.length > 0 && children.every(isDialog));
