import type { OverlayRef } from '@angular/cdk/overlay';
import { combine, hasLayout, listen, type Undo } from 'ngx-parley/private';

/**
 * Keeps an overlay's pane on the box of its panel, until undone, since code that knows the CDK measures and drags the
 * pane. CSS alone cannot do that: a percentage in the app's rules for the panel has to count from the viewport. So the
 * panel is laid out in an area that reaches out of the pane, by just as much as the pane is drawn in.
 */
export function fitPane(
  { hostElement: host, overlayElement: pane }: OverlayRef,
  panel: HTMLElement,
): Undo | undefined {
  const area = panel.parentElement;
  if (!area || !hasLayout()) return undefined;

  const drawIn = (...sides: number[]): void => {
    pane.style.margin = sides.map((side) => `${side}px`).join(' ');
    area.style.inset = sides.map((side) => `${-side}px`).join(' ');
  };
  const fit = (): void => {
    drawIn();
    // Unlike a bounding box, these leave out an animation or a drag that is under way.
    const { offsetTop: top, offsetLeft: left, offsetWidth: width, offsetHeight: height } = panel;
    if (panel.offsetParent !== area) return;
    drawIn(top, area.offsetWidth - left - width, area.offsetHeight - top - height, left);
  };

  const resizes = new ResizeObserver(fit);
  resizes.observe(host);
  return combine(
    drawIn,
    () => resizes.disconnect(),
    // The observer tells only after the frame's callbacks, which may measure the panel.
    listen(window, 'resize', fit),
    // The panel may have changed since, and a drag is about to measure it.
    listen(panel, 'pointerdown', fit, true),
  );
}
