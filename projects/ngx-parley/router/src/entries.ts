// What the browser tells of its history.
import type { Location } from '@angular/common';

/** What an entry holds. */
export interface Entry {
  readonly href: string;
  readonly state: Record<string, unknown> | null;
}

/** An entry as the Navigation API lists it. */
export interface ListedEntry {
  readonly url: string;
  readonly key: string;
  readonly index: number;
  readonly sameDocument: boolean;
}

/** The Navigation API, as far as it is used here. */
interface BrowserNavigation {
  readonly currentEntry: ListedEntry | null;
  readonly canGoForward: boolean;
  entries(): ListedEntry[];
  traverseTo(key: string, options: { info: unknown }): Record<'committed' | 'finished', Promise<unknown>>;
}

/** Older browsers have none. */
export const browserNavigation = (): BrowserNavigation | undefined => Reflect.get(window, 'navigation');

export const readEntry = (): Entry => ({ href: location.href, state: history.state });

export const writeEntry = ({ href, state }: Entry): void => history.replaceState(state, '', href);

/** The entries that Back reaches without loading the page again, oldest first, if the browser tells. */
export function entriesBefore(): ListedEntry[] | undefined {
  const navigation = browserNavigation();
  if (!navigation?.currentEntry) return undefined;
  const before = navigation.entries().slice(0, navigation.currentEntry.index);
  return before.slice(before.findLastIndex(({ sameDocument }) => !sameDocument) + 1);
}

/** A router's URL without its query and fragment. */
export const pathIn = (url: string): string => url.split(/[?#]/)[0] || '/';

/** The router's URL for one of the browser's. */
export function routerUrl(location: Location, href: string): string {
  const { pathname, search, hash } = new URL(href);
  const usesHash = location.prepareExternalUrl('/').startsWith('#');
  return usesHash ? hash.slice(1) : location.normalize(pathname + search + hash);
}

/** How many of the last paths are a dialog's. */
export const countOwned = (paths: string[], owns: (path: string) => boolean): number =>
  paths.length - 1 - paths.findLastIndex((path) => !owns(path));
