import { tryFocus } from 'ngx-parley/private';
import { stopsAhead, type FocusQuery, type FocusStepQuery } from './queries';

/** Moves focus within one container. Each method returns the element that it focused, or null. */
export interface FocusManager {
  /** Focuses the stop after the focused element, or after `from`. */
  focusNext(query?: FocusStepQuery): HTMLElement | null;
  /** Focuses the stop before the focused element, or before `from`. */
  focusPrevious(query?: FocusStepQuery): HTMLElement | null;
  /** Focuses the first stop. */
  focusFirst(query?: FocusQuery): HTMLElement | null;
  /** Focuses the last stop. */
  focusLast(query?: FocusQuery): HTMLElement | null;
}

/** Makes a focus manager for a container. A method's query is merged over `defaults`. */
export function createFocusManager(container: Element, defaults?: FocusStepQuery): FocusManager {
  const move = (backward: boolean, query?: FocusStepQuery): HTMLElement | null =>
    stopsAhead(container, { ...defaults, ...query }, backward).find((stop) => tryFocus(stop, false)) ?? null;

  return {
    focusNext: (query) => move(false, query),
    focusPrevious: (query) => move(true, query),
    focusFirst: (query) => move(false, { ...query, from: null }),
    focusLast: (query) => move(true, { ...query, from: null }),
  };
}
