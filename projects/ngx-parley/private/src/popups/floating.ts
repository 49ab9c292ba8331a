// What the browser says of an element's place: whether it floats, and whether it can be seen.
import { childrenOf, hasLayout, isRendered, selfAndAncestors, matches } from '../dom/tree';
import { staysBelow } from './overrides';

export const isFixed = (element: Element): boolean => getComputedStyle(element).position === 'fixed';

export const isFloating = (element: Element): boolean =>
  /fixed|absolute/.test(getComputedStyle(element).position);

export const zIndexOf = (element: Element): number => +getComputedStyle(element).zIndex || 0;

/** Whether an element in a dialog lies over the rest of it, as an open list does, and the rows of a virtual one do not. */
export const liesOver = (element: Element): boolean =>
  isFloating(element) &&
  (zIndexOf(element) > 0 || matches(element, '[popover],dialog,[role=listbox],[role=menu]'));

export const boxOf = (element: Element): DOMRect => element.getBoundingClientRect();

/** Whether the page's flow is as it would be without the element. */
export function takesNoRoom(element: Element): boolean {
  if (getComputedStyle(element).display === 'contents') return childrenOf(element).every(takesNoRoom);
  return isFloating(element) || !boxOf(element).height;
}

/** The positioned elements that a popup consists of: itself, or those in a wrapper that takes no room. */
export function floatersIn(popup: Element): HTMLElement[] {
  const { position, display } = getComputedStyle(popup);
  if (display === 'none' || !takesNoRoom(popup) || staysBelow(popup)) return [];
  const isWrapper = !/fixed|absolute|relative/.test(position) || display === 'contents';
  return isWrapper ? childrenOf(popup).flatMap(floatersIn) : [popup as HTMLElement];
}

/** Whether any of the element is drawn. A popup's wrapper often has no size of its own. */
export function isShowing(element: Element): boolean {
  if (getComputedStyle(element).display === 'none') return false;
  return (boxOf(element).height > 0 && isRendered(element)) || childrenOf(element).some(isShowing);
}

/** Whether an animation is playing, and will end. */
export const isUnderWay = ({ playState, effect }: Animation): boolean =>
  playState === 'running' && effect?.getComputedTiming().endTime !== Infinity;

/** Whether it is on its way in or out. */
export const isMoving = (element: Element): boolean => element.getAnimations().some(isUnderWay);

/** Whether the user sees it, or is about to. Widgets also hide by fading out, collapsing and moving off the screen. */
export function isInSight(element: Element): boolean {
  if (!hasLayout()) return true;
  const { display, opacity, overflow, pointerEvents } = getComputedStyle(element);
  if (display === 'none') return false;
  if (isMoving(element)) return true;
  if (opacity === '0') return false;
  const { top, right, bottom, left, width, height } = boxOf(element);
  if (!(width && height) && overflow !== 'visible' && isFloating(element))
    return childrenOf(element).flatMap(floatersIn).filter(isFixed).some(isInSight);
  // The page's width is rounded, and a box's place is not.
  const isOnScreen = height > 0 && bottom > 0 && right > 0 && top < innerHeight && left < pageWidth() - 1;
  // A box that lets the pointer through may be only a frame for what is in it.
  const isFrame = pointerEvents === 'none' && !element.textContent.trim();
  return (isOnScreen && !isFrame && isRendered(element)) || childrenOf(element).some(isInSight);
}

/** Whether it is in sight, or about to be, for all that the boxes around it do. */
export function isSeen(element: Element): boolean {
  if (!hasLayout()) return true;
  const line = selfAndAncestors(element);
  const isFadedOut = (outer: Element): boolean => getComputedStyle(outer).opacity === '0';
  return line.some(isMoving) || (isInSight(element) && !line.some(isFadedOut));
}

/** How much of the viewport the element takes the pointer from, as a share of its width and of its height. */
export function spanOf(element: Element): { across: number; down: number } {
  // Unlike a bounding box, these leave out an animation that is under way.
  const { offsetWidth, offsetHeight } = element as HTMLElement;
  if (!offsetWidth || !offsetHeight || getComputedStyle(element).pointerEvents === 'none')
    return { across: 0, down: 0 };
  return { across: offsetWidth / pageWidth(), down: offsetHeight / innerHeight };
}

/** The viewport without its scrollbar. The room that is kept for a hidden one may count as the client's. */
function pageWidth(): number {
  const root = document.documentElement;
  return Math.min(root.clientWidth, innerWidth - Number(root.getAttribute('data-dialog-gutter')));
}

/** Whether a popup is next to a control, as a dropdown is. */
export function liesAgainst(popup: Element, control: Element): boolean {
  const GAP = 24;
  const [a, b] = [boxOf(popup), boxOf(control)];
  return a.left < b.right + GAP && b.left < a.right + GAP && a.top < b.bottom + GAP && b.top < a.bottom + GAP;
}
