// What a region that may scroll needs once it does. This runs for each frame in which long content changes.
import { isTabbable } from 'ngx-parley/focus';
import { CONTROL, dom, matches, queryDeep, scrolls, setAttribute } from 'ngx-parley/private';
import { partSelector } from '../parts/parts';

const STOP = `${CONTROL},details,iframe,[controls],[contenteditable]`;

/** The height of each region's content when it was last marked, and a tab stop that it held. */
const seen = new WeakMap<Element, { height: number; stop?: WeakRef<Element> }>();

/** Tells the styles and the keyboard whether a region overflows. */
export function markScroller(region: HTMLElement, isRestyled: boolean): void {
  const overflows = scrolls(region);
  const { scrollHeight: height, clientHeight, scrollWidth, clientWidth } = region;
  const hasTurned = overflows !== matches(region, '[data-overflowing]');
  const sideways = overflows && scrollWidth > clientWidth + 1;
  const before = seen.get(region);

  if ((hasTurned || height !== before?.height) && !dom(region).closest('[inert]')) {
    const known = before?.stop?.deref();
    const isKnown = known?.isConnected && isTabbable(known);
    const stop = !overflows ? undefined : isKnown ? known : queryDeep(region, STOP).find(isTabbable);
    seen.set(region, { height, stop: stop && new WeakRef(stop) });
    // Safari never stops at a scrolling region by itself (WebKit bug 190870), and Firefox always does.
    setAttribute(region, 'tabindex', overflows && !stop ? '0' : '-1');
  }
  setAttribute(region, 'data-overflowing', overflows);
  setAttribute(region, 'data-long', overflows && height > clientHeight + 1);
  if (hasTurned || isRestyled || sideways !== matches(region, '[data-bordered]'))
    clearEdges(region, overflows, sideways);
}

/**
 * In a panel with a height, the content's box has the room that is left, so that a percentage counts from that. Content
 * that is longer has it grow, for the sake of sticky parts and the last padding, unless a percentage would grow with it.
 */
export function fitContent(body: HTMLElement, changedAt: Set<Node>): void {
  const content = body.querySelector(`:scope > ${partSelector('content')}`);
  if (content?.hasAttribute('data-dialog-wrapper')) return setAttribute(content, 'data-grown', false);
  if (!content || !matches(body.parentElement, '[data-sized],[data-stretched]')) return;
  const isRebuilt = [body.parentElement, content, ...content.children].some(
    (node) => node && changedAt.has(node),
  );
  if (content.hasAttribute('data-grown') && !isRebuilt) return;

  const { scrollTop } = body;
  setAttribute(content, 'data-grown', false);
  const needed = content.scrollHeight;
  if (needed > content.clientHeight) {
    setAttribute(content, 'data-grown', true);
    // A last margin counts only now.
    setAttribute(content, 'data-grown', content.clientHeight <= needed + lastMargin(content));
  }
  if (body.scrollTop !== scrollTop) body.scrollTo({ top: scrollTop, behavior: 'instant' });
}

function lastMargin(content: Element): number {
  let margin = 1;
  for (let last = content.lastElementChild; last; last = last.lastElementChild)
    margin = Math.max(margin, parseFloat(getComputedStyle(last).marginBottom) + 1);
  return margin;
}

/** What is sticky stops short of a scroller's padding, and the rest shows there. So the padding is made of something else. */
function clearEdges(region: HTMLElement, overflows: boolean, sideways: boolean): void {
  const style = getComputedStyle(region);
  // In the author's own flex box or grid, a spacer would be an item.
  const takesSpacers = style.display === 'block' || dom(region).matches(partSelector('body'));
  setAttribute(region, 'data-spaced', overflows && takesSpacers);
  setAttribute(region, 'data-bordered', sideways);
  if (!overflows) return;
  // The spacers stay meanwhile: Firefox drops a smooth scroll when they are made anew.
  setAttribute(region, 'data-measuring', true);
  const paddings = {
    '--_top': style.paddingTop,
    '--_bottom': style.paddingBottom,
    '--_start': style.paddingInlineStart,
  };
  for (const [name, padding] of Object.entries(paddings)) dom(region).style.setProperty(name, padding);
  setAttribute(region, 'data-measuring', false);
}
