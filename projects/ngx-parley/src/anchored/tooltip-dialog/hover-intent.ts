import { combine, listen, type Undo } from 'ngx-parley/private';
import { around, piecesOf } from '../target';

const TOLERANCE = 4;

/** Whether a point is in either box or on a straight way between them: in one of the boxes that morph one into the other. */
export function isBetween(x: number, y: number, a: DOMRect, b: DOMRect): boolean {
  // How far inside each edge the point is, for both boxes. Each edge allows one stretch of the morph.
  const depths = [
    [x - a.left, x - b.left],
    [a.right - x, b.right - x],
    [y - a.top, y - b.top],
    [a.bottom - y, b.bottom - y],
  ];
  let [from, to] = [0, 1];
  for (const depth of depths) {
    const [start, end] = depth.map((distance) => distance + TOLERANCE);
    if (start < 0 && end < 0) return false;
    if (start < 0) from = Math.max(from, start / (start - end));
    if (end < 0) to = Math.min(to, start / (start - end));
  }
  return from <= to;
}

/** Reports whether the pointer is on the anchor, on the panel or on its way between them, however slowly it goes. */
export function watchPointer(anchor: HTMLElement, panel: HTMLElement, report: (near: boolean) => void): Undo {
  const onMove = ({ x, y }: PointerEvent): void => {
    // The pointer may have gone on to a tooltip dialog within this one.
    const hasOpenChild = !!panel.querySelector('[aria-haspopup=dialog][aria-expanded=true]');
    report(hasOpenChild || isBetween(x, y, around(piecesOf(anchor)), panel.getBoundingClientRect()));
  };
  return combine(
    listen(document, 'pointermove', onMove, true),
    listen(document.documentElement, 'pointerleave', () => report(false)),
  );
}
