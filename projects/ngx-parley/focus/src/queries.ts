import { activeElement, closest, contains, descendants, hasLayout, scrolls } from 'ngx-parley/private';
import {
  focusable,
  isFocusable as canFocus,
  isTabbable as canTab,
  tabbable,
  type CheckOptions,
} from 'tabbable';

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

const checks = (element: Element): CheckOptions => ({
  displayCheck: hasLayout(element.ownerDocument) ? 'full-native' : 'none',
});

// With no layout to ask, the attribute is the best sign of being hidden.
const isShown = (element: Element): boolean =>
  hasLayout(element.ownerDocument) || !closest(element, '[hidden]');

/** Whether a script can focus the element now. */
export function isFocusable(element: Element): boolean {
  return canFocus(element, checks(element)) && isShown(element);
}

/** Whether Tab stops at the element now. */
export function isTabbable(element: Element): boolean {
  return element.matches('iframe:not([tabindex])')
    ? isFocusable(element)
    : canTab(element, checks(element)) && isShown(element);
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
  return search(container, query)[0] ?? null;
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
  const split = index < 0 ? placeOf(from, stops, descendants(container)) : index;
  const before = stops.slice(0, split);
  const after = stops.slice(index < 0 ? split : split + 1);
  const [near, far] = backward ? [before.reverse(), after.reverse()] : [after, before];
  const others = (wrap ? [...near, ...far] : near).filter(
    (stop) => query.focusable || !inOneGroup(stop, from),
  );
  return wrap && index >= 0 ? [...others, stops[index]] : others;
}

function search(container: Element, query: FocusQuery, scrollers = false): HTMLElement[] {
  const { filter, shadowDom = true } = query;
  const options = { ...checks(container), getShadowRoot: shadowDom };
  const stops = (query.focusable ? focusable : tabbable)(container, options) as HTMLElement[];

  // Browsers also stop at frames, and at scrolling regions that hold no control. `tabbable` lists neither.
  const tree = shadowDom ? descendants(container) : [...container.querySelectorAll('*')];
  for (const element of tree as HTMLElement[]) {
    const isStop =
      element.localName === 'iframe'
        ? isFocusable(element)
        : scrollers && scrolls(element) && !stops.some((stop) => contains(element, stop));
    if (isStop && !element.hasAttribute('tabindex')) stops.splice(placeOf(element, stops, tree), 0, element);
  }
  return stops
    .filter((stop) => !stop.matches('.cdk-focus-trap-anchor') && isShown(stop) && (filter?.(stop) ?? true))
    .filter((stop, i, all) => query.focusable || !isLaterInGroup(stop, all, i));
}

// `tabbable` lists every radio of a group in which none is checked. Browsers stop at one, and Firefox at the first only.
function isLaterInGroup(stop: HTMLElement, stops: HTMLElement[], index: number): boolean {
  return (
    stop.matches(`[type=radio][name]:not([name=''])`) &&
    stops.findIndex((other) => inOneGroup(stop, other)) < index
  );
}

/** Where an element without a positive `tabindex` belongs among the stops. */
function placeOf(element: Element, stops: HTMLElement[], tree: Element[]): number {
  const later = new Set(tree.slice(tree.indexOf(element)));
  const index = stops.findIndex((stop) => stop.tabIndex <= 0 && later.has(stop));
  return index < 0 ? stops.length : index;
}

function inOneGroup(a: Element, b: Element): boolean {
  const [x, y] = [a, b] as HTMLInputElement[];
  const areRadios = x.type === 'radio' && y.type === 'radio';
  return (
    areRadios && !!x.name && x.name === y.name && x.form === y.form && x.getRootNode() === y.getRootNode()
  );
}
