import { selfAndAncestors, matches } from './tree';

/** Whether the element has more content than it shows, and lets the user scroll to it. */
export function scrolls(element: Element): boolean {
  const { scrollHeight, clientHeight, scrollWidth, clientWidth } = element;
  const overflows = scrollHeight > clientHeight + 1 || scrollWidth > clientWidth + 1;
  return overflows && /auto|scroll/.test(getComputedStyle(element).overflow);
}

/** Whether the user can scroll the element further along an axis: forwards for a positive `sign`, and otherwise back. */
export function canScroll(box: Element, vertical: boolean, sign: number): boolean {
  const range = vertical ? box.scrollHeight - box.clientHeight : box.scrollWidth - box.clientWidth;
  if (range <= 1 || !/auto|scroll/.test(getComputedStyle(box)[vertical ? 'overflowY' : 'overflowX']))
    return false;

  const position = (): number => (vertical ? box.scrollTop : box.scrollLeft);
  const goTo = (to: number): void => box.scrollTo({ [vertical ? 'top' : 'left']: to, behavior: 'instant' });
  const now = position();
  // A reversed list or right-to-left text counts down from 0. At 0, only a try tells which way a box counts.
  if (!now) goTo(-range);
  const fromStart = position() < 0 ? now + range : now;
  if (!now) goTo(0);
  return sign > 0 ? fromStart <= range - 1 : fromStart >= 1;
}

/** The boxes that the browser may scroll for input on an element, before the page. From a fixed one, the page is next. */
export function scrollChain(element: Element | null | undefined): Element[] {
  const line = selfAndAncestors(element).filter((outer) => !matches(outer, 'html,body'));
  const isLast = (outer: Element): boolean =>
    getComputedStyle(outer).position === 'fixed' || matches(outer, '[popover],select');
  return line.slice(0, line.findIndex(isLast) + 1 || undefined);
}
