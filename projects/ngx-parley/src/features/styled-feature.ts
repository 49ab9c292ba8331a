import { NgZone, type Type } from '@angular/core';
import { combine, observeAttributes, type Undo } from 'ngx-parley/private';
import { useStyles, type DialogFeature, type DialogFeatureContext } from '../core';

/** For each panel, the way to take back the looks that its last dialog has left on it. */
const leftOver = new WeakMap<HTMLElement, Undo>();

/** A feature that has a stylesheet, and whose pointer events start no change detection. */
export function styledFeature(
  styles: Type<unknown>,
  attach: (context: DialogFeatureContext) => Undo | undefined,
  { unlayered = 0 } = {},
): DialogFeature {
  return {
    attach(context) {
      leftOver.get(context.panel)?.();
      useStyles(context.injector, styles, { unlayered });
      return context.injector.get(NgZone).runOutsideAngular(() => attach(context));
    },
  };
}

/**
 * Call as the dialog closes, to keep a look for the exit animation and for the wait between two steps of a flow. It is
 * undone when the panel shows the next dialog.
 */
export function undoWithNextDialog(panel: HTMLElement, undo: Undo): void {
  const onChange = (): void => {
    if (panel.id) leftOver.get(panel)?.();
  };
  leftOver.set(panel, combine(leftOver.get(panel), undo, observeAttributes(panel, onChange, ['id'])));
}
