import { InjectionToken } from '@angular/core';
import { listen, type Undo } from './dom/undo';

/** An entry of the history. */
export interface HistoryEntry {
  readonly url: string;
  readonly key: string;
  readonly index: number;
  readonly sameDocument: boolean;
}

/** The browser's notice that it is about to navigate. */
export interface NavigateEvent extends Event {
  readonly navigationType: string;
  readonly destination: HistoryEntry;
  readonly userInitiated: boolean;
  readonly downloadRequest: string | null;
  readonly info: unknown;
  intercept(options: { scroll: 'manual'; focusReset: 'manual' }): void;
}

interface BrowserNavigation extends EventTarget {
  readonly currentEntry: HistoryEntry | null;
  entries(): HistoryEntry[];
  traverseTo(key: string, options?: { info: unknown }): { committed: Promise<unknown> };
}

/** The Navigation API, which older browsers and the server lack. */
export const browserNavigation = (): BrowserNavigation | undefined => Reflect.get(globalThis, 'navigation');

/** Hears of each navigation before the router does, until undone. */
export function onNavigate(listener: (event: NavigateEvent) => void): Undo {
  return listen(browserNavigation() ?? new EventTarget(), 'navigate' as never, listener, true);
}

/** Cancels a navigation, and keeps it from a router that runs on the Navigation API. */
export function refuse(event: NavigateEvent): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** The entries that Back reaches without loading a page, oldest first. */
export function entriesBefore(): HistoryEntry[] {
  const navigation = browserNavigation();
  const before = navigation?.entries().slice(0, navigation.currentEntry?.index) ?? [];
  return before.slice(before.findLastIndex(({ sameDocument }) => !sameDocument) + 1);
}

/** A router's URL without its query and fragment. Matrix parameters are part of the path. */
export const pathIn = (url: string): string => url.split(/[?#]/)[0] || '/';

/** Holds the path of the page to which a routed dialog is returning. That step closes no other dialog. */
export const WAY_BACK = new InjectionToken<{ path?: string }>('WAY_BACK', { factory: () => ({}) });
