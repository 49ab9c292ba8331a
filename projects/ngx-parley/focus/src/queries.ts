import { activeElement, contains, descendants, selfAndAncestors, matches, scrolls } from 'ngx-parley/private';
import { inOneGroup, inTabOrder, isFocusable, isTabbable } from './tab-order';

/** Narrows or widens a search for tab stops. */
export interface FocusQuery {
  /** Keeps only the elements for which it returns true. Default: keeps all. */
  filter?: (element: HTMLElement) => boolean;
  /** Also finds what only a script or a click can focus, and goes by document order. Default: `false`. */
  focusable?: boolean;
  /** Looks inside open shadow roots. Default: `true`. */
  shadowDom?: boolean;
}

/** A search for the next or previous tab stop. */
export interface FocusStepQuery extends FocusQuery {
  /** Where it starts. Default: the focused element. */
  from?: Element | null;
  /** Whether it goes round at the ends. Default: `false`. */
  wrap?: boolean;
}

/** Whether the container or anything in it has focus. */
export function hasFocusWithin(container: Element): boolean {
  return contains(container, activeElement(container.ownerDocument));
}

/** Everything in the container that a script can focus, in document order. */
export function allFocusable(container: Element, query?: Omit<FocusQuery, 'focusable'>): HTMLElement[] {
  return search(container, { ...query, focusable: true });
}

/** The container's tab stops, in the browser's order. A radio group is one stop. */
export function allTabbable(container: Element, query: FocusQuery = {}): HTMLElement[] {
  return search(container, query);
}

/** Whether the container holds a tab stop. */
export function hasTabbable(container: Element, query?: FocusQuery): boolean {
  return !!firstTabbable(container, query);
}

/** The container's first tab stop. */
export function firstTabbable(container: Element, query: FocusQuery = {}): HTMLElement | null {
  return inOrder(container, query).find((element) => isStop(element, query)) ?? null;
}

/** The container's last tab stop. */
export function lastTabbable(container: Element, query: FocusQuery = {}): HTMLElement | null {
  return search(container, query).at(-1) ?? null;
}

/** The tab stop after `from`, or the first if `from` is outside the container. */
export function nextTabbable(container: Element, query: FocusStepQuery = {}): HTMLElement | null {
  return stopsAhead(container, query, false)[0] ?? null;
}

/** The tab stop before `from`, or the last if `from` is outside the container. */
export function previousTabbable(container: Element, query: FocusStepQuery = {}): HTMLElement | null {
  return stopsAhead(container, query, true)[0] ?? null;
}

/** The stops that lie ahead of `from` in one direction, nearest first. */
export function stopsAhead(
  container: Element,
  query: FocusStepQuery,
  backward: boolean,
  scrollers = false,
): HTMLElement[] {
  const { from = activeElement(container.ownerDocument), wrap } = query;
  const stops = search(container, query, scrollers);
  if (!from || from === container || !contains(container, from)) return backward ? stops.reverse() : stops;

  const index = stops.indexOf(from as HTMLElement);
  const order = inOrder(container, query);
  const place =
    selfAndAncestors(from)
      .map((node) => order.indexOf(node as HTMLElement))
      .find((i) => i >= 0) ?? 0;
  const earlier = new Set(order.slice(0, place));
  const split = stops.filter((stop) => earlier.has(stop)).length;
  const before = stops.slice(0, split);
  const after = stops.slice(index < 0 ? split : split + 1);
  const [near, far] = backward ? [before.reverse(), after.reverse()] : [after, before];
  const others = (wrap ? [...near, ...far] : near).filter(
    (stop) => query.focusable || !inOneGroup(stop, from),
  );
  return wrap && index >= 0 ? [...others, stops[index]] : others;
}

function inOrder(container: Element, { focusable, shadowDom = true }: FocusQuery): HTMLElement[] {
  if (!focusable) return inTabOrder(container, shadowDom);
  return shadowDom ? descendants(container) : [...container.querySelectorAll<HTMLElement>('*')];
}

function isStop(element: HTMLElement, { focusable, filter }: FocusQuery): boolean {
  if (!(focusable ? isFocusable(element) : isTabbable(element))) return false;
  return !matches(element, '.cdk-focus-trap-anchor') && (filter?.(element) ?? true);
}

function search(container: Element, query: FocusQuery, scrollers = false): HTMLElement[] {
  // Browsers also stop at a scrolling region that holds no control.
  const isBareScroller = (element: HTMLElement): boolean =>
    scrollers && scrolls(element) && !matches(element, '[tabindex]') && !hasTabbable(element);
  return inOrder(container, query)
    .filter((element) => isStop(element, query) || isBareScroller(element))
    .filter((stop, i, all) => query.focusable || !isLaterInGroup(stop, all, i));
}

// Of a group in which none is checked, browsers stop at one radio, and Firefox at the first only.
function isLaterInGroup(stop: HTMLElement, stops: HTMLElement[], index: number): boolean {
  return (
    matches(stop, `[type=radio][name]:not([name=''])`) &&
    stops.findIndex((other) => inOneGroup(stop, other)) < index
  );
}
