import { setAttribute } from 'ngx-parley/private';
import type { DialogFeature, DialogFeatureContext } from '../core';
import { GestureStyles } from './gestures';
import { dismissBySwipe, onStrokes } from './strokes';
import type { Outset, Stroke } from './tracker';
import { styledFeature } from './styled-feature';

/** A swipe closes once it has covered this share of the drawer, or this many pixels a millisecond. */
const ENOUGH = { share: 1 / 3, speed: 0.6 };

const isVertical = (panel: HTMLElement): boolean => ['top', 'bottom'].includes(panel.dataset['drawer'] ?? '');

/**
 * Lets the user swipe a drawer back towards its edge. A swipe is ignored on content that can still scroll that way,
 * calls `preventDefault()`, sets `touch-action`, or is marked `data-dialog-ignore-swipe`.
 */
export function swipeToClose(): DialogFeature {
  return styledFeature(GestureStyles, (context) =>
    onStrokes(context, {
      isVertical: () => isVertical(context.panel),
      take: (outset) => take(outset, context),
    }),
  );
}

function take(outset: Outset, context: DialogFeatureContext): Stroke | undefined {
  const { panel } = context;
  const side = panel.dataset['drawer'];
  const vertical = isVertical(panel);
  const rtl = getComputedStyle(panel).direction === 'rtl';
  const sign = side === 'bottom' || side === (rtl ? 'start' : 'end') ? 1 : -1;
  if (
    !side ||
    outset.sign !== sign ||
    outset.scroller ||
    outset.isHandedOver ||
    panel.hasAttribute('data-sheet')
  )
    return undefined;
  let covered = 0;

  function putBack(): void {
    setAttribute(panel, 'data-swiping', false);
    panel.style.translate = '';
  }

  return {
    move(distance) {
      covered = Math.max(distance * sign, 0);
      setAttribute(panel, 'data-swiping', true);
      panel.style.translate = vertical ? `0 ${covered * sign}px` : `${covered * sign}px`;
    },
    end(speed) {
      const size = vertical ? panel.offsetHeight : panel.offsetWidth;
      if (covered > size * ENOUGH.share || speed * sign > ENOUGH.speed) dismissBySwipe(context, putBack);
      else putBack();
    },
    cancel: putBack,
  };
}
