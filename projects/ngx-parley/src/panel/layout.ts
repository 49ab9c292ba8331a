import { coerceCssPixelValue } from '@angular/cdk/coercion';
import { setAttributes } from 'ngx-parley/private';
import type { DialogLayout, DialogLength, DialogOffsets } from '../options/layout';
import { setClasses } from '../parts/parts';

const OFFSETS = { top: 'top', bottom: 'bottom', start: 'insetInlineStart', end: 'insetInlineEnd' } as const;
const applied = new WeakMap<Element, Record<string, string>>();

/** Writes the layout options to the elements. The stylesheet does the rest. */
export function applyLayout(
  panel: HTMLElement,
  pane: HTMLElement,
  backdrop: HTMLElement,
  layout: DialogLayout,
): void {
  const { drawer, position } = layout;
  const offsets = typeof position === 'object' ? position : {};
  const sides = (Object.keys(OFFSETS) as (keyof DialogOffsets)[]).filter(
    (side) => offsets[side] !== undefined,
  );
  const within = (length?: DialogLength): string => (length === undefined ? '' : `min(${px(length)},100%)`);

  setClasses(panel, layout.panelClass);
  setClasses(backdrop, layout.backdropClass);
  setAttributes(panel, {
    'data-size': layout.size,
    'data-drawer': drawer,
    'data-flush': layout.bodyPadding === false,
    'data-position': typeof position === 'string' ? position : undefined,
    'data-offsets': sides.join(' ') || undefined,
    'data-full-screen-on-small': layout.fullScreenOnSmall,
    'data-sized':
      layout.height !== undefined || layout.size === 'full' || drawer === 'start' || drawer === 'end',
    'data-animation': layout.animation ?? (drawer ? 'slide' : 'scale'),
  });
  setAttributes(pane, {
    'data-edge': !!drawer || layout.size === 'full' || sides.length > 0,
    'data-edge-on-small': layout.fullScreenOnSmall,
  });
  setStyles(pane, Object.fromEntries(sides.map((side) => [OFFSETS[side], px(offsets[side])])));
  setStyles(panel, {
    width: px(layout.width),
    height: px(layout.height),
    minWidth: within(layout.minWidth),
    minHeight: within(layout.minHeight),
    maxWidth: within(layout.maxWidth),
    maxHeight: within(layout.maxHeight),
    colorScheme: layout.colorScheme ?? '',
  });
}

const px = coerceCssPixelValue;

/** Writes only what changed since the last call, so that a size the user dragged to survives a new title. */
function setStyles(element: HTMLElement, styles: Record<string, string>): void {
  const previous = applied.get(element) ?? {};
  for (const name in { ...previous, ...styles }) {
    if (styles[name] !== previous[name]) Object.assign(element.style, { [name]: styles[name] ?? '' });
  }
  applied.set(element, styles);
}
