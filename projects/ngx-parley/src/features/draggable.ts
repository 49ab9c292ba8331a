import { closest, combine, dom, holdAttribute } from 'ngx-parley/private';
import type { DialogFeature } from '../core';
import {
  addHandle,
  GestureStyles,
  isHeld,
  keepInView,
  measure,
  moveTo,
  onDrag,
  type Gesture,
} from './gestures';
import { styledFeature } from './styled-feature';

const GRIP = '[data-dialog-part=header],[data-dialog-part=title],[data-dialog-part=move-handle]';
const CONTROL = 'a,label,input,select,textarea,button:not([data-dialog-part=move-handle])';

/** Lets the user move the dialog by its header or `dialogTitle`, or with the arrow keys on its move handle. */
export function draggable(): DialogFeature {
  return styledFeature(GestureStyles, (context) => {
    const { panel } = context;
    const move: Gesture = () => {
      const { left, top } = measure(panel).box;
      return (dx, dy) => moveTo(panel, left + dx, top + dy);
    };

    return combine(
      addHandle(context, 'move', move).remove,
      holdAttribute(panel, 'data-draggable'),
      onDrag(
        panel,
        move,
        (target) => !isHeld(panel) && !!closest(target, GRIP) && !dom(target).closest(CONTROL),
      ),
      keepInView(panel),
    );
  });
}
