import { clamp, combine, setAttribute } from 'ngx-parley/private';
import type { DialogFeature } from '../core';
import { addHandle, GestureStyles, keepInView, measure, moveTo, onDrag, type Gesture } from './gestures';
import { styledFeature } from './styled-feature';

/** Room for a title and a button. `minWidth` and `minHeight` can ask for more. */
const SMALLEST = { width: 200, height: 140 };

/** Lets the user resize the dialog from its lower corner, or a drawer from its inner edge, by pointer or with the arrow keys. */
export function resizable(): DialogFeature {
  return styledFeature(GestureStyles, (context) => {
    const { panel } = context;
    const resize: Gesture = () => {
      const { box, area } = measure(panel);
      const rtl = getComputedStyle(panel).direction === 'rtl';
      const { drawer } = panel.dataset;
      if (drawer) return resizeDrawer(panel, drawer, rtl);
      const room = rtl ? box.right - area.left : area.right - box.left;

      return (dx, dy) => {
        panel.style.width = `${clamp(box.width + (rtl ? -dx : dx), Math.min(SMALLEST.width, box.width), room)}px`;
        panel.style.height = `${clamp(box.height + dy, Math.min(SMALLEST.height, box.height), area.bottom - box.top)}px`;
        setAttribute(panel, 'data-stretched', true);
        // A centred panel grows both ways. The opposite corner has to stay put for the handle to follow the pointer.
        moveTo(panel, rtl ? box.right - panel.offsetWidth : box.left, box.top);
      };
    };
    const { handle, remove } = addHandle(context, 'resize', resize);
    return combine(remove, onDrag(handle, resize), keepInView(panel));
  });
}

/** A drawer keeps its own edge, and its length along that. */
function resizeDrawer(panel: HTMLElement, side: string, rtl: boolean): ReturnType<Gesture> {
  const { box, area } = measure(panel);
  const size = side === 'top' || side === 'bottom' ? 'height' : 'width';
  const sign = side === 'top' || side === (rtl ? 'end' : 'start') ? 1 : -1;
  return (dx, dy) => {
    const wanted = box[size] + sign * (size === 'height' ? dy : dx);
    panel.style[size] = `${clamp(wanted, Math.min(SMALLEST[size], box[size]), area[size])}px`;
    setAttribute(panel, 'data-stretched', true);
  };
}
