import { coerceCssPixelValue } from '@angular/cdk/coercion';
import { setAttributes } from 'ngx-parley/private';
import type { DialogLayout, DialogLength, DialogOffsets } from '../options';
import { partSelector, setClasses } from '../parts/parts';

const OFFSETS = { top: 'top', bottom: 'bottom', start: 'insetInlineStart', end: 'insetInlineEnd' } as const;
const ACROSS = 'var(--_least-width,20rem)';
const DOWN = 'var(--_least-height,16rem)';
/** The room that each offset leaves, and the offset that is served before it. */
const ROOM: Record<keyof DialogOffsets, { least: string; before?: keyof DialogOffsets }> = {
  top: { least: DOWN },
  bottom: { least: DOWN, before: 'top' },
  start: { least: ACROSS },
  end: { least: ACROSS, before: 'start' },
};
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
  setStyles(pane, Object.fromEntries(sides.map((side) => [OFFSETS[side], insetFor(side, offsets)])));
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

/** An offset gives way before the panel has less than its least room, so that it stays in reach on any screen. */
function insetFor(side: keyof DialogOffsets, offsets: DialogOffsets): string {
  const lengthOf = (name: keyof DialogOffsets): string =>
    px(Number(offsets[name] ?? 0) === 0 ? 0 : offsets[name]);
  if (!/\d|\(/.test(lengthOf(side))) return lengthOf(side);
  const { least, before } = ROOM[side];
  const taken = before && offsets[before] !== 'auto' ? ` - max(0px,${lengthOf(before)})` : '';
  return `clamp(0px,${lengthOf(side)},100% - ${least}${taken})`;
}

/** Measures the least room of a panel that has offsets: its own size, or that of the smallest screen. */
export function measureLeastRoom(panel: HTMLElement): void {
  const pane = panel.closest<HTMLElement>(partSelector('pane'));
  if (!pane || !panel.hasAttribute('data-offsets')) return;
  const setRoom = (width: string, height: string): void => {
    pane.style.setProperty('--_least-width', width);
    pane.style.setProperty('--_least-height', height);
  };
  setRoom('20rem', '16rem');
  const { offsetWidth, offsetHeight } = panel;
  setRoom(`min(${offsetWidth}px,20rem)`, `min(${offsetHeight}px,16rem)`);
}

/** Writes only what changed since the last call, so that a size the user dragged to survives a new title. */
function setStyles(element: HTMLElement, styles: Record<string, string>): void {
  const previous = applied.get(element) ?? {};
  for (const name in { ...previous, ...styles }) {
    if (styles[name] !== previous[name]) Object.assign(element.style, { [name]: styles[name] ?? '' });
  }
  applied.set(element, styles);
}
