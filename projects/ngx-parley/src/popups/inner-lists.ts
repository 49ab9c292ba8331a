import {
  ancestorsUpTo,
  boxOf,
  clamp,
  combine,
  contains,
  dom,
  isFixed,
  isMoving,
  isRendered,
  matches,
  nextFrame,
  selfAndAncestors,
  type Undo,
} from 'ngx-parley/private';
import type { Layer } from '../core';
import type { TopLayer } from './top-layer';

/** Takes back the widget's own placing. */
const LOOSE = { right: 'auto', bottom: 'auto', margin: 0, transform: 'none', translate: 'none' };

/** A list that has been lifted out of its dialog. */
interface Freed {
  follow(): void;
  drop: Undo;
}

/**
 * Shows whole the lists and menus that are open inside a layer, until undone. One that the layer's scrolling body would
 * cut off is lifted, and kept at its control.
 */
export function showInnerLists({ panel, host, territory: { popups } }: Layer, topLayer: TopLayer): Undo {
  const freed = new Map<HTMLElement, Freed>();
  let frame = 0;

  // Nothing tells of every way in which a control can move, so this looks at each frame while a list is open.
  function onFrame(): void {
    const open = host.inert
      ? []
      : popups.named().filter(({ popup }) => contains(panel, popup) && isRendered(popup));
    for (const [list, { drop }] of freed) {
      if (open.some(({ popup }) => popup === list)) continue;
      drop();
      freed.delete(list);
    }
    for (const { control, popup } of open) {
      // What is on its way in cannot be measured yet.
      if (!dom(popup).popover && !selfAndAncestors(popup).some(isMoving) && isCutOff(popup, panel))
        freed.set(popup, free(popup, control, panel, topLayer));
      freed.get(popup)?.follow();
    }
    frame = open.length ? nextFrame(onFrame) : 0;
  }

  function lookSoon(): void {
    frame ||= nextFrame(onFrame);
  }

  if (!('showPopover' in panel)) return combine();
  lookSoon();
  return combine(
    () => freed.forEach(({ drop }) => drop()),
    () => cancelAnimationFrame(frame),
    popups.watch.listen(lookSoon),
  );
}

/** The ancestors that hide what reaches out of them, up to the panel. */
function clippersOf(element: Element, panel: Element): Element[] {
  const inPanel = ancestorsUpTo(element, panel);
  const freedAt = inPanel.findIndex((outer) => matches(outer, ':popover-open'));
  return (freedAt < 0 ? inPanel : inPanel.slice(0, freedAt + 1)).filter(
    (outer) => getComputedStyle(outer).overflow !== 'visible',
  );
}

function isCutOff(list: Element, panel: Element): boolean {
  if (isFixed(list)) return false;
  const { top, right, bottom, left } = boxOf(list);
  return clippersOf(list, panel)
    .map(boxOf)
    .some(
      (box) => top < box.top - 1 || right > box.right + 1 || bottom > box.bottom + 1 || left < box.left - 1,
    );
}

function isScrolledAway(control: Element, panel: Element): boolean {
  const { top, bottom } = boxOf(control);
  return clippersOf(control, panel)
    .map(boxOf)
    .some((box) => bottom <= box.top || top >= box.bottom);
}

/** The widget's own positioning does not know of the top layer, so the list keeps the distance that it has now. */
function free(list: HTMLElement, control: Element, panel: Element, topLayer: TopLayer): Freed {
  const box = boxOf(list);
  const { offsetParent } = list;
  const isBeyond = ({ top, bottom }: DOMRect): boolean => box.top > bottom - 2 || box.bottom < top + 2;
  // The input of a select moves as values are added, and the box around it does not.
  const anchor =
    offsetParent && contains(offsetParent, control) && isBeyond(boxOf(offsetParent)) ? offsetParent : control;
  const from = boxOf(anchor);
  const opensUp = box.top < from.top && box.bottom < from.bottom;
  const gap = opensUp ? from.top - box.bottom : box.top - from.bottom;
  const isAsWide = Math.abs(box.width - from.width) < 1;
  const isAtEnd = Math.abs(box.right - from.right) < Math.abs(box.left - from.left);

  const leave = topLayer.enter(list, true);
  let restore = topLayer.override(list, { ...LOOSE, left: 0 });
  let applied = '';
  // A width that does not count from an ancestor is left to the browser, so that it follows the content.
  const hasOwnWidth = !isAsWide && Math.abs(boxOf(list).width - box.width) < 1;

  function follow(): void {
    const now = boxOf(anchor);
    const { width } = hasOwnWidth ? boxOf(list) : isAsWide ? now : box;
    const height = applied ? boxOf(list).height : box.height;
    const sides = [now.bottom + gap, now.top - gap - height];
    if (opensUp) sides.reverse();
    const top = sides.find((side) => side >= 0 && side + height <= innerHeight) ?? sides[0];
    const left = isAtEnd ? now.right + box.right - from.right - width : now.left + box.left - from.left;
    const styles = {
      top: `${clamp(top, 0, innerHeight - height)}px`,
      left: `${clamp(left, 0, document.documentElement.clientWidth - width)}px`,
      ...LOOSE,
      ...(!hasOwnWidth && { boxSizing: 'border-box', width: `${width}px`, minWidth: 0 }),
      ...(height >= innerHeight && { maxHeight: '100vh', overflowY: 'auto' }),
      // Any other way of hiding it would take focus out of it.
      ...(isScrolledAway(anchor, panel) && { clipPath: 'inset(50%)' }),
    };
    if (JSON.stringify(styles) === applied) return;
    applied = JSON.stringify(styles);
    restore();
    restore = topLayer.override(list, styles);
  }

  return { follow, drop: combine(leave, () => restore()) };
}
