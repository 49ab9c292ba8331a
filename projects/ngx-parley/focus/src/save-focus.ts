import {
  activeElement,
  closest,
  contains,
  dom,
  forceFocus,
  givingFocusBack,
  selfAndAncestors,
  matches,
  observeTree,
  tryFocus,
  type Undo,
} from 'ngx-parley/private';
import { findFocusTarget, type FocusTarget } from './focus-target';
import { allTabbable } from './queries';
import { rememberRow } from './saved-row';
import { isTabbable } from './tab-order';

/** Where focus goes afterwards: back to where it was (`true`), nowhere (`false`), or to a target in the page. */
export type ReturnFocus = boolean | FocusTarget;

/** A row is often deleted only once the server has answered, well after the dialog that asked. */
const REMOVAL_GRACE_MS = 10_000;

let stopWatching: Undo | undefined;

/**
 * Remembers the focused element, or the given one, and returns a function that focuses it again without scrolling.
 * If the element is gone by then, or goes soon after, focus moves to its menu's trigger or its nearest surviving
 * neighbour. It follows a list's item to another row. The function takes another target to try first, and tells whether anything took focus.
 */
export function saveFocus(element: HTMLElement | null = activeElement()): (target?: ReturnFocus) => boolean {
  const page = element ? element.ownerDocument : document;
  const focusSaved = remember(element);

  return (target = true) => {
    if (target === false) return false;
    stopWatching?.();
    const focused = givingFocusBack(
      () => (target !== true && tryFocus(findFocusTarget(page.body, target))) || focusSaved(),
    );
    if (focused) watchForRemoval(page);
    return focused;
  };
}

function remember(element: HTMLElement | null): () => boolean {
  if (!element) return () => false;
  const trigger = menuTrigger(element);
  const focusTrigger = trigger && remember(trigger);
  const line = selfAndAncestors(element).filter((node) => !matches(node, 'html,body')) as HTMLElement[];
  const neighbourhoods = line.map(rememberSiblings);
  const reselect = rememberSelection(element);
  const focusOwnRow = rememberRow(element);

  return () => {
    if (focusOwnRow()) return true;
    if (tryFocus(element)) {
      reselect?.();
      return true;
    }
    // It may be the host of a component, with the control inside.
    if (element.isConnected && focusStopIn(element)) return true;
    if (focusTrigger?.()) return true;
    if (neighbourhoods.some((siblings) => siblings().some(focusStopIn))) return true;
    return line.some((ancestor) => ancestor.isConnected && forceFocus(ancestor));
  };
}

/** A field keeps its own selection, but editable content has the page's, which moves on with focus. */
function rememberSelection(element: HTMLElement): (() => void) | undefined {
  const selection = element.isContentEditable ? getSelection() : null;
  if (!selection?.rangeCount || !element.contains(selection.anchorNode)) return undefined;
  // A range stays right while the content around it is edited.
  const range = selection.getRangeAt(0).cloneRange();
  return () =>
    selection.setBaseAndExtent(range.startContainer, range.startOffset, range.endContainer, range.endOffset);
}

/** Returns a query for the siblings that outlive a node: those after it first, then those before it. */
function rememberSiblings(node: Element): () => Element[] {
  const { parentNode: parent, nextElementSibling: next } = dom(node);
  const children = (): Element[] => (parent?.isConnected ? [...dom(parent).children] : []);
  // Counted, since a list of all the rows costs each opening milliseconds.
  let index = 0;
  for (let row = node.previousElementSibling; row; row = row.previousElementSibling) index++;

  return () => {
    const siblings = children().filter((child) => child !== node);
    const split = next && siblings.includes(next) ? siblings.indexOf(next) : index;
    return [...siblings.slice(split), ...siblings.slice(0, split).reverse()];
  };
}

function focusStopIn(element: Element): boolean {
  const isStop = isTabbable(element) && !matches(element, '.cdk-focus-trap-anchor');
  return (isStop ? [element as HTMLElement] : allTabbable(element)).some((stop) => tryFocus(stop));
}

/** The control that opened the menu an element is in. ARIA ties the two only while the menu is open. */
function menuTrigger(element: Element): HTMLElement | undefined {
  const menu = closest(element, '[role=menu],[role=listbox],[popover=""],[popover=auto]');
  if (!menu) return undefined;
  const root = menu.getRootNode() as ParentNode;
  const names = (node: Element, attribute: string, id: string): boolean =>
    !!node.getAttribute(attribute)?.split(' ').includes(id);

  return [
    ...root.querySelectorAll<HTMLElement>('[aria-controls],[aria-haspopup],[aria-expanded],[popovertarget]'),
  ]
    .filter((control) => !contains(menu, control))
    .find(
      (control) =>
        names(control, 'aria-controls', menu.id) ||
        names(control, 'popovertarget', menu.id) ||
        names(menu, 'aria-labelledby', control.id),
    );
}

function watchForRemoval(page: Document): void {
  const focused = activeElement(page);
  const focusNearby = remember(focused);
  const deadline = Date.now() + REMOVAL_GRACE_MS;

  const onChange = (records: MutationRecord[]): void => {
    const active = activeElement(page);
    const expired = Date.now() > deadline;
    if (active === focused && !expired) return;
    stopWatching?.();
    // An element that is only moved, with its row in a list that is sorted, loses focus too.
    const removed = records.flatMap(({ removedNodes }) => [...removedNodes]);
    const left = !focused?.isConnected || selfAndAncestors(focused).some((node) => removed.includes(node));
    if (left && !active && !expired) givingFocusBack(focusNearby);
  };
  const stop = observeTree(focused ? focused.getRootNode() : page, onChange);
  stopWatching = () => {
    stop();
    stopWatching = undefined;
  };
}
