import {
  createFlexibleConnectedPositionStrategy,
  type ConnectedPosition,
  type FlexibleConnectedPositionStrategy,
  type OverlayRef,
} from '@angular/cdk/overlay';
import { ChangeDetectionStrategy, Component, ViewEncapsulation, type Injector } from '@angular/core';
import {
  clamp,
  combine,
  descendants,
  hasLayout,
  holdAttribute,
  selfAndAncestors,
  listen,
  setAttribute,
  type Undo,
} from 'ngx-parley/private';
import { createPart, useStyles } from '../core';
import {
  flip,
  isVertical,
  sideOf,
  toConnectedPosition,
  VIEWPORT_MARGIN,
  type Named,
  type Side,
  type TooltipDialogPlacement,
} from './placement';
import { around, holderOf, lineAt, piecesOf, type Target } from './target';

@Component({
  selector: 'tooltip-dialog-styles',
  template: '',
  styleUrls: ['./placement.scss', './anchoring.scss'],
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

/** Keeps a panel beside its target. */
export class Anchoring {
  readonly #strategy: FlexibleConnectedPositionStrategy;
  readonly #target: Target;
  readonly #options: AnchoringOptions;
  readonly #arrow = createPart('arrow');
  #overlay?: OverlayRef;
  /** Where the panel is, for as long as the same is asked for. It stays there while that has room. */
  #kept: { wanted?: TooltipDialogPlacement; named?: Named; position?: ConnectedPosition } = {};

  constructor(injector: Injector, target: Target, options: AnchoringOptions) {
    useStyles(injector, TooltipDialogStyles, { unlayered: 1 });
    this.#target = target;
    this.#options = options;
    this.#strategy = createFlexibleConnectedPositionStrategy(injector, { x: 0, y: 0 })
      .withPositions([toConnectedPosition('bottom', 0, false)])
      .withFlexibleDimensions(false)
      .withViewportMargin(VIEWPORT_MARGIN);
  }

  /** Takes over the position of a panel, until undone. The next step of a flow may have another. */
  readonly place = (overlay: OverlayRef, panel: HTMLElement): Undo => {
    const host = overlay.hostElement;
    const unmark = holdAttribute(host, 'data-anchored');
    this.#overlay = overlay;
    overlay.updatePositionStrategy(this.#strategy);
    const choices = this.#strategy.positionChanges.subscribe(({ connectionPair }) => {
      this.#kept.position = connectionPair;
    });
    return combine(unmark, () => {
      choices.unsubscribe();
      this.#kept = {};
      this.#overlay = undefined;
      this.#strategy.dispose();
      this.#arrow.remove();
      setAttribute(panel, 'data-placement', null);
      panel.style.removeProperty('--dialog-anchor-width');
      for (const { style } of [host, panel]) style.removeProperty('zoom');
    });
  };

  /** Follows the target until undone. `onGone` is told when it is no longer rendered. */
  follow(panel: HTMLElement, onGone: () => void): Undo | undefined {
    this.#place(panel);
    if (!hasLayout()) return undefined;
    let last: unknown[] = [];

    // No event tells that a target has moved: any ancestor may scroll, and any sibling may grow.
    const check = (): void => {
      frame = requestAnimationFrame(check);
      const pieces = piecesOf(this.#target);
      // Print hides the page behind a modal, the target with it.
      if (!pieces.length) {
        if (!matchMedia('print').matches) onGone();
        return;
      }
      const { left, top, width, height } = around(pieces);
      const { clientWidth, clientHeight } = document.documentElement;
      const { placement, offset, arrow } = this.#options;
      const sizes = [width, height, panel.offsetWidth, panel.offsetHeight, clientWidth, clientHeight];
      const now = [left, top, ...sizes, placement(), offset(), arrow(), this.#overlay?.getDirection()];
      if (now.some((value, i) => value !== last[i])) this.#place(panel);
      last = now;
    };
    let frame = requestAnimationFrame(check);
    return () => cancelAnimationFrame(frame);
  }

  /** Hides the panel while the target is out of view, until undone. `onHidden` is told each time. */
  hideWithTarget(panel: HTMLElement, onHidden?: () => void): Undo | undefined {
    const holder = holderOf(this.#target);
    if (!holder || !hasLayout()) return undefined;
    const hasBox = (element: Element): boolean => element.getClientRects().length > 0;
    const drawn = hasBox(holder)
      ? holder
      : ([...descendants(holder), ...selfAndAncestors(holder)].find(hasBox) ?? holder);

    const visibility = new IntersectionObserver((entries) => {
      const hidden = !entries.at(-1)?.isIntersecting;
      setAttribute(panel, 'data-anchor-hidden', hidden);
      if (hidden) onHidden?.();
    });
    visibility.observe(drawn);

    return combine(
      () => visibility.disconnect(),
      // Nobody should type into what they cannot see.
      listen(panel, 'keydown', () => {
        if (panel.hasAttribute('data-anchor-hidden')) drawn.scrollIntoView({ block: 'nearest' });
      }),
    );
  }

  #place(panel: HTMLElement): void {
    const overlay = this.#overlay;
    if (!overlay) return;
    // The pane has the panel's size, and none of its animation.
    const { hostElement: host, overlayElement: pane } = overlay;
    const rtl = overlay.getDirection() === 'rtl';
    const zoom = moveZoom(host, panel);
    const pieces = piecesOf(this.#target);
    const whole = around(pieces);
    const placement = this.#options.placement();
    const offset = this.#options.offset() * zoom;
    const strategy = this.#strategy;
    panel.style.setProperty('--dialog-anchor-width', `${whole.width / zoom}px`);
    if (placement !== this.#kept.wanted) this.#kept = { wanted: placement };
    const kept = this.#kept;

    if (typeof placement === 'function') {
      const { left, top } = placement(whole, pane.getBoundingClientRect());
      const corner = rtl ? 'end' : 'start';
      strategy.setOrigin({ x: left, y: top });
      strategy.withPositions([{ originX: corner, originY: 'top', overlayX: corner, overlayY: 'top' }]);
    } else if (typeof placement === 'string') {
      const flipped = flip(
        { wanted: placement, present: kept.named },
        whole,
        pane.getBoundingClientRect(),
        offset,
        rtl,
      );
      strategy
        .setOrigin(lineAt(pieces, flipped.split('-')[0] as Side, rtl))
        .withPositions([toConnectedPosition(flipped, offset, rtl)]);
      kept.named = hasLayout() ? flipped : placement;
    } else {
      strategy.setOrigin(whole).withPositions(kept.position ? [kept.position, ...placement] : [...placement]);
    }
    overlay.updatePosition();

    const box = pane.getBoundingClientRect();
    const side = sideOf(box, whole, rtl);
    setAttribute(panel, 'data-placement', kept.named ?? side);
    if (!side || !this.#options.arrow()) return this.#arrow.remove();

    const line = lineAt(pieces, side, rtl);
    const [centre, length] = isVertical(side)
      ? [line.left + line.width / 2 - box.left, box.width]
      : [line.top + line.height / 2 - box.top, box.height];
    this.#arrow.dataset['side'] = side;
    const at = clamp(centre / zoom, ARROW_INSET, length / zoom - ARROW_INSET);
    this.#arrow.style.setProperty('--_at', `${at}px`);
    if (!this.#arrow.parentNode) panel.append(this.#arrow);
  }
}

/** The CDK writes the viewport's pixels, which the page's `zoom` would scale. So only the panel is zoomed. */
function moveZoom(host: HTMLElement, panel: HTMLElement): number {
  const zoom = host.parentElement?.currentCSSZoom ?? 1;
  host.style.zoom = zoom === 1 ? '' : `${1 / zoom}`;
  panel.style.zoom = zoom === 1 ? '' : `${zoom}`;
  return zoom;
}
