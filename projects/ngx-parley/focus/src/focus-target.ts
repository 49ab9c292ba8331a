import { contains, descendants, matches } from 'ngx-parley/private';
import { firstTabbable, lastTabbable } from './queries';
import { isFocusable } from './tab-order';

/**
 * Names an element to focus: the first or last tab stop, the container, the element marked `autofocus` or
 * `cdkFocusInitial`, a CSS selector, an element, or a function that returns one.
 */
export type FocusTarget =
  | 'first'
  | 'last'
  | 'container'
  | 'autofocus'
  | (string & {})
  | HTMLElement
  | (() => HTMLElement | null | undefined);

/**
 * Finds the element that a target names in a container. It never throws: a target that matches nothing, or cannot
 * take focus, gives null and a warning in development.
 */
export function findFocusTarget(container: HTMLElement, target: FocusTarget): HTMLElement | null {
  if (target === 'container') return container;
  if (target === 'first') return firstTabbable(container);
  if (target === 'last') return lastTabbable(container);

  const matching = (selector: string): HTMLElement[] =>
    descendants(container).filter((element): element is HTMLElement => matches(element, selector));
  let named: (HTMLElement | null | undefined)[] = [];
  let cause: unknown = '';
  try {
    if (target === 'autofocus') {
      // On a component's host, the mark stands for the control inside.
      named = matching('[autofocus],[cdkFocusInitial]').flatMap((marked) => [marked, firstTabbable(marked)]);
      if (!named.length) return null;
    } else {
      named =
        typeof target === 'string' ? matching(target) : [typeof target === 'function' ? target() : target];
    }
    const found = named.find((element) => element && isFocusable(element) && contains(container, element));
    if (found) return found;
  } catch (error) {
    cause = error;
  }

  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    const fault = named[0]
      ? 'cannot take focus. Name a visible, enabled control in the container, or give it tabindex="-1"'
      : 'matches nothing. Check that it is rendered by then';
    console.warn(`ngx-parley: the focus target ${fault}. Focus falls back to the default.`, target, cause);
  }
  return null;
}
