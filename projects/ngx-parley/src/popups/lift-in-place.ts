import { boxOf, combine, contains, isFixed, selfAndAncestors, listen, type Undo } from 'ngx-parley/private';
import type { TopLayer } from './top-layer';

/** What lifting may change: sizes that count from an ancestor, and the look of a host whose shadow root is closed. */
const KEPT = [
  ...['color', 'backgroundColor', 'backgroundImage', 'overflowX', 'overflowY'],
  ...['Top', 'Right', 'Bottom', 'Left'].flatMap((side) => [
    `padding${side}`,
    `border${side}Style`,
    `border${side}Width`,
    `border${side}Color`,
  ]),
  ...['width', 'height'],
] as 'width'[];

/**
 * Lifts an element until undone, and leaves it where and as the page would have it. Most need no help with that. One
 * that does is measured again whenever it may have moved, and then `onStale` is called to have it lifted anew.
 */
export function liftInPlace(element: HTMLElement, topLayer: TopLayer, onStale: () => void): Undo {
  const style = getComputedStyle(element);
  const before = boxOf(element);
  const looks = KEPT.map((name) => style[name]);
  const countsFromPage = !selfAndAncestors(element).some(
    (outer) => outer !== element && isOrigin(outer, style),
  );
  // WebKit goes on laying an absolute element out in the positioned ancestor that it had.
  const isInPage = countsFromPage && !isFixed(element);
  const leave = topLayer.enter(element, !isInPage && style.position !== 'relative');

  const corrections: Undo[] = [];
  if (!isAnchored(style)) {
    KEPT.forEach((name, i) => {
      if (style[name] !== looks[i]) corrections.push(topLayer.override(element, { [name]: looks[i] }));
    });
    const after = boxOf(element);
    const isLaidOutAlike = countsFromPage && !corrections.length;
    // With no inset of its own it was where the flow had left it, and in the top layer that is the corner.
    const dx = !isLaidOutAlike || [style.left, style.right].includes('0px') ? before.x - after.x : 0;
    const dy = !isLaidOutAlike || style.top === '0px' ? before.y - after.y : 0;
    if (dx || dy) corrections.push(topLayer.override(element, shifted(element, dx, dy)));
  }
  const isExact = countsFromPage && !corrections.length;
  return combine(leave, ...corrections, !isExact && watchPlace(element, onStale));
}

/** Whether the lengths of a floating element count from this ancestor, and not from the page or the viewport. */
function isOrigin(ancestor: Element, floating: CSSStyleDeclaration): boolean {
  const { position, transform, translate, scale, filter, backdropFilter, contain, willChange } =
    getComputedStyle(ancestor);
  const hasEffect = [transform, translate, scale, filter, backdropFilter, contain].some(
    (value) => value && value !== 'none',
  );
  return (
    hasEffect || willChange.includes('transform') || (position !== 'static' && floating.position !== 'fixed')
  );
}

/** Only from the top layer does it see an anchor in the dialog, so there it is right as it is. */
const isAnchored = (style: CSSStyleDeclaration): boolean =>
  style.getPropertyValue('position-anchor').startsWith('--');

function shifted(element: Element, dx: number, dy: number): Record<string, string> {
  const { marginTop, marginRight, marginBottom, marginLeft } = getComputedStyle(element);
  return {
    marginTop: `calc(${marginTop} + ${dy}px)`,
    marginRight: `calc(${marginRight} - ${dx}px)`,
    marginBottom: `calc(${marginBottom} - ${dy}px)`,
    marginLeft: `calc(${marginLeft} + ${dx}px)`,
  };
}

function watchPlace(element: Element, onStale: () => void): Undo {
  const observer = new MutationObserver(onStale);
  const attributeFilter = ['class', 'style', 'hidden'];
  for (const outer of selfAndAncestors(element)) observer.observe(outer, { attributeFilter });
  const content = new MutationObserver(onStale);
  content.observe(element, { childList: true, subtree: true });
  const ifAround = ({ target }: Event): void => {
    if (!(target instanceof Element) || (target !== element && contains(target, element))) onStale();
  };
  return combine(
    () => observer.disconnect(),
    () => content.disconnect(),
    listen(window, 'resize', onStale),
    listen(window, ['scroll', 'animationend', 'transitionend'], ifAround, true),
  );
}
