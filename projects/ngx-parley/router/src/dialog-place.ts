import { Location } from '@angular/common';
import { inject } from '@angular/core';
import { ActivatedRoute, PRIMARY_OUTLET, Router } from '@angular/router';
import { entriesBefore, pathIn, type HistoryEntry } from 'ngx-parley/private';

/** Knows which URLs are a routed dialog's, and which is that of its page. */
export class DialogPlace {
  readonly #route = inject(ActivatedRoute);
  readonly #router = inject(Router);
  readonly #location = inject(Location);
  /** The paths at which the dialog has shown. */
  readonly #paths = new Set<string>();
  /** The URL that led to the dialog, for when the history no longer tells. */
  #cameFrom = '';

  /** Call after each navigation that shows the dialog. */
  note(): void {
    const previous = this.#router.lastSuccessfulNavigation()?.previousNavigation?.finalUrl;
    if (!this.#paths.size) this.#cameFrom = previous ? this.#router.serializeUrl(previous) : '';
    this.#paths.add(pathIn(this.#router.url));
  }

  forget(): void {
    this.#paths.clear();
  }

  /** After a reload, only their paths tell the entries of the dialog's child routes. */
  owns(entry: HistoryEntry): boolean {
    const path = pathIn(this.#urlOf(entry));
    const { pathFromRoot } = this.#route.snapshot;
    const isPrimary = pathFromRoot.every(({ outlet }) => outlet === PRIMARY_OUTLET);
    const own = `/${pathFromRoot.flatMap(({ url }) => url).join('/')}/`;
    return this.#paths.has(path) || (isPrimary && `${path}/`.startsWith(own));
  }

  /** The page as the user left it, with the key of its entry. After a deep link, it is the parent route. */
  page(): { url: string; key?: string } {
    const entry = entriesBefore().findLast((each) => !this.owns(each));
    const parent = this.parentUrl();
    const isPage = (url: string): boolean => pathIn(url) === pathIn(parent);
    if (entry && isPage(this.#urlOf(entry))) return { url: this.#urlOf(entry), key: entry.key };
    return { url: this.#cameFrom && isPage(this.#cameFrom) ? this.#cameFrom : parent };
  }

  /** The URL of the parent route, with the present query. */
  parentUrl(): string {
    let route = this.#route;
    // An empty path has the URL of its parent, so that is the route to leave.
    while (!route.snapshot.url.length && route.outlet === PRIMARY_OUTLET && route.parent?.parent)
      route = route.parent;
    const { outlet, parent } = route;
    const commands = outlet === PRIMARY_OUTLET ? ['.'] : [{ outlets: { [outlet]: null } }];
    return this.#router.serializeUrl(
      this.#router.createUrlTree(commands, { relativeTo: parent, queryParamsHandling: 'preserve' }),
    );
  }

  #urlOf(entry: HistoryEntry): string {
    const { pathname, search, hash } = new URL(entry.url);
    const usesHash = this.#location.prepareExternalUrl('/').startsWith('#');
    const url = usesHash ? hash.slice(1) : this.#location.normalize(pathname + search + hash);
    return this.#router.serializeUrl(this.#router.parseUrl(url));
  }
}
