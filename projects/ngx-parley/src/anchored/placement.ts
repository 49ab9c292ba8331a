import type { ConnectedPosition } from '@angular/cdk/overlay';

/** A side of the anchor. */
export type Side = 'top' | 'bottom' | 'start' | 'end';
/** A side, alone or with an alignment. */
export type Named =
  Side | `${'top' | 'bottom'}-${'start' | 'end'}` | `${'start' | 'end'}-${'top' | 'bottom'}`;

/**
 * Where a tooltip dialog goes: a side with an optional alignment, the CDK's positions in order of preference, or a
 * function from the two boxes to a point in the viewport.
 */
export type TooltipDialogPlacement =
  Named | readonly ConnectedPosition[] | ((anchor: DOMRect, panel: DOMRect) => { left: number; top: number });

const NAMED = /^((top|bottom)(-(start|end))?|(start|end)(-(top|bottom))?)$/;
const OPPOSITE = { top: 'bottom', bottom: 'top', start: 'end', end: 'start' } as const;
export const VIEWPORT_MARGIN = 8;

export const isVertical = (side: string): side is 'top' | 'bottom' => side === 'top' || side === 'bottom';

export function checkPlacement(placement: TooltipDialogPlacement): void {
  const isList = Array.isArray(placement) && placement.length > 0;
  if (isList || typeof placement === 'function' || (typeof placement === 'string' && NAMED.test(placement)))
    return;
  throw new Error(
    `ngx-parley: ${JSON.stringify(placement)} is no placement. Use top, bottom, start or end, alone or aligned as in "top-start" and "end-bottom", a list of ConnectedPositions, or a function.`,
  );
}

/**
 * Keeps the present placement if its side has room, then tries the one that was asked for, and otherwise flips that.
 * Shifting along the side is left to the CDK.
 */
export function flip(
  { wanted: placement, present }: { wanted: Named; present?: Named },
  anchor: DOMRect,
  panel: DOMRect,
  offset: number,
  rtl: boolean,
): Named {
  const { clientWidth, clientHeight } = document.documentElement;
  const [left, right] = [anchor.left - panel.width, clientWidth - anchor.right - panel.width];
  const spare = {
    top: anchor.top - panel.height,
    bottom: clientHeight - anchor.bottom - panel.height,
    start: rtl ? right : left,
    end: rtl ? left : right,
  };

  const [side, alignment] = placement.split('-') as [Side, string?];
  const fits = (candidate: Side): boolean => spare[candidate] >= offset + VIEWPORT_MARGIN;
  if (present && fits(present.split('-')[0] as Side)) return present;
  const onAxis = [side, OPPOSITE[side]].find(fits);
  if (onAxis) return (alignment ? `${onAxis}-${alignment}` : onAxis) as Named;
  const across: Side[] = isVertical(side) ? ['end', 'start'] : ['bottom', 'top'];
  return across.find(fits) ?? (spare.top > spare.bottom ? 'top' : 'bottom');
}

export function toConnectedPosition(placement: Named, offset: number, rtl: boolean): ConnectedPosition {
  const [side, alignment = 'center'] = placement.split('-') as [Side, never?];
  if (isVertical(side)) {
    const offsetY = side === 'top' ? -offset : offset;
    return { originY: side, overlayY: OPPOSITE[side], originX: alignment, overlayX: alignment, offsetY };
  }
  const offsetX = (side === 'end') === rtl ? -offset : offset;
  return { originX: side, overlayX: OPPOSITE[side], originY: alignment, overlayY: alignment, offsetX };
}

/** The side of the anchor that a box lies on, if it is clear of it. */
export function sideOf(panel: DOMRect, anchor: DOMRect, rtl: boolean): Side | undefined {
  if (panel.top >= anchor.bottom - 1) return 'bottom';
  if (panel.bottom <= anchor.top + 1) return 'top';
  if (panel.left >= anchor.right - 1) return rtl ? 'start' : 'end';
  return panel.right <= anchor.left + 1 ? (rtl ? 'end' : 'start') : undefined;
}
