import {
  createFlexibleConnectedPositionStrategy,
  type FlexibleConnectedPositionStrategy,
  type OverlayRef,
} from '@angular/cdk/overlay';
import { ChangeDetectionStrategy, Component, ViewEncapsulation, type Injector } from '@angular/core';
import { combine, hasLayout, holdAttribute, listen, setAttribute, type Undo } from 'ngx-parley/private';
import { createPart } from '../parts/parts';
import { useStyles } from '../parts/styles';
import {
  flip,
  isVertical,
  sideOf,
  toConnectedPosition,
  VIEWPORT_MARGIN,
  type TooltipDialogPlacement,
} from './placement';

@Component({
  selector: 'tooltip-dialog-styles',
  template: '',
  styleUrl: './anchoring.scss',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class TooltipDialogStyles {}

/** Read anew for each frame, so that a change applies to an open dialog. */
export interface AnchoringOptions {
  placement(): TooltipDialogPlacement;
  offset(): number;
  arrow(): boolean;
}

/** Keeps the arrow off the panel's rounded corners. */
const ARROW_INSET = 16;

/** Keeps a panel beside its anchor. */
export class Anchoring {
  readonly #strategy: FlexibleConnectedPositionStrategy;
  readonly #anchor: HTMLElement;
  readonly #options: AnchoringOptions;
  readonly #arrow = createPart('arrow');

  constructor(injector: Injector, anchor: HTMLElement, options: AnchoringOptions) {
    useStyles(injector, TooltipDialogStyles);
    this.#anchor = anchor;
    this.#options = options;
    this.#strategy = createFlexibleConnectedPositionStrategy(injector, anchor)
      .withPositions([toConnectedPosition('bottom', 0, false)])
      .withFlexibleDimensions(false)
      .withViewportMargin(VIEWPORT_MARGIN);
  }

  /** Takes over the position of an overlay, until undone. */
  readonly place = (overlay: OverlayRef): Undo => {
    overlay.updatePositionStrategy(this.#strategy);
    return holdAttribute(overlay.hostElement, 'data-anchored');
  };

  /** Follows the anchor until undone. `onLost` is told when it is out of view, or (`true`) no longer rendered. */
  follow(panel: HTMLElement, onLost: (gone: boolean) => void): Undo | undefined {
    this.#place(panel);
    if (!hasLayout(document)) return undefined;
    const anchor = this.#anchor;
    let last: unknown[] = [];

    // No event tells that an anchor has moved: any ancestor may scroll, and any sibling may grow.
    const check = (): void => {
      frame = requestAnimationFrame(check);
      // Print hides the page behind a modal, the anchor with it.
      if (!anchor.getClientRects().length) {
        if (!matchMedia('print').matches) onLost(true);
        return;
      }
      const { left, top, width, height } = anchor.getBoundingClientRect();
      const { clientWidth, clientHeight } = document.documentElement;
      const { placement, offset, arrow } = this.#options;
      const now = [
        left,
        top,
        width,
        height,
        panel.offsetWidth,
        panel.offsetHeight,
        clientWidth,
        clientHeight,
        placement(),
        offset(),
        arrow(),
      ];
      if (now.some((value, i) => value !== last[i])) this.#place(panel);
      last = now;
    };
    let frame = requestAnimationFrame(check);

    const visibility = new IntersectionObserver((entries) => {
      const hidden = !entries.at(-1)?.isIntersecting;
      setAttribute(panel, 'data-anchor-hidden', hidden);
      if (hidden) onLost(false);
    });
    visibility.observe(anchor);

    return combine(
      () => cancelAnimationFrame(frame),
      () => visibility.disconnect(),
      // Nobody should type into what they cannot see.
      listen(panel, 'keydown', () => {
        if (panel.hasAttribute('data-anchor-hidden')) anchor.scrollIntoView({ block: 'nearest' });
      }),
    );
  }

  #place(panel: HTMLElement): void {
    // The pane has the panel's size, and none of its animation.
    const pane = panel.parentElement ?? panel;
    const rtl = pane.parentElement?.dir === 'rtl';
    const anchor = this.#anchor.getBoundingClientRect();
    const placement = this.#options.placement();
    const offset = this.#options.offset();
    const strategy = this.#strategy;
    let named: string | undefined;

    if (typeof placement === 'function') {
      const { left, top } = placement(anchor, pane.getBoundingClientRect());
      const corner = rtl ? 'end' : 'start';
      strategy.setOrigin({ x: left, y: top });
      strategy.withPositions([{ originX: corner, originY: 'top', overlayX: corner, overlayY: 'top' }]);
    } else if (typeof placement === 'string') {
      const flipped = flip(placement, anchor, pane.getBoundingClientRect(), offset, rtl);
      strategy.setOrigin(this.#anchor).withPositions([toConnectedPosition(flipped, offset, rtl)]);
      named = hasLayout(document) ? flipped : placement;
    } else {
      strategy.setOrigin(this.#anchor).withPositions([...placement]);
    }
    strategy.apply();

    const box = pane.getBoundingClientRect();
    const side = sideOf(box, anchor, rtl);
    setAttribute(panel, 'data-placement', named ?? side);
    if (!side || !this.#options.arrow()) return this.#arrow.remove();

    const [centre, length] = isVertical(side)
      ? [anchor.left + anchor.width / 2 - box.left, box.width]
      : [anchor.top + anchor.height / 2 - box.top, box.height];
    this.#arrow.dataset['side'] = side;
    this.#arrow.style.setProperty(
      '--_at',
      `${Math.max(ARROW_INSET, Math.min(centre, length - ARROW_INSET))}px`,
    );
    if (!this.#arrow.parentNode) panel.append(this.#arrow);
  }
}
