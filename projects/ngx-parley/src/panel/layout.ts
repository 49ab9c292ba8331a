import { coerceCssPixelValue } from '@angular/cdk/coercion';
import { setAttributes, setClasses } from '../parts/parts';

/** A CSS length. A number counts pixels. */
export type DialogLength = string | number;

/** Distances from the edges of the viewport or container. Along an axis with none, the dialog is centred. */
export interface DialogOffsets {
  top?: DialogLength;
  bottom?: DialogLength;
  /** From the left edge, or the right in right-to-left text. */
  start?: DialogLength;
  /** From the right edge, or the left in right-to-left text. */
  end?: DialogLength;
}

/** The options that decide where a dialog is and how it looks. */
export interface DialogLayout {
  /** A preset width: 25, 32, 48 or 68 rem, or the whole viewport. Default: `'md'`, and `'sm'` for helpers. */
  size?: 'sm' | 'md' | 'lg' | 'xl' | 'full';
  /** Default: set by `size`. */
  width?: DialogLength;
  /** Default: none. */
  minWidth?: DialogLength;
  /** Default: the viewport, which no dialog exceeds. */
  maxWidth?: DialogLength;
  /** Default: that of the content. */
  height?: DialogLength;
  /** Default: none. */
  minHeight?: DialogLength;
  /** Default: the viewport, which no dialog exceeds. */
  maxHeight?: DialogLength;
  /** Where the dialog sits. Default: `'center'`. */
  position?: 'center' | 'top' | DialogOffsets;
  /** Makes the dialog a drawer along one side. Default: none. */
  drawer?: 'start' | 'end' | 'top' | 'bottom';
  /** Fills the viewport when that is at most 40 rem wide. Default: `false`. */
  fullScreenOnSmall?: boolean;
  /** Classes for the panel. Default: none. */
  panelClass?: string | readonly string[];
  /** Classes for the backdrop. Default: none. */
  backdropClass?: string | readonly string[];
  /** Leaves out the default look and motion, and keeps behaviour, position and scrolling. Default: `false`. */
  unstyled?: boolean;
  /** How the dialog enters and leaves. Default: `'scale'`, and `'slide'` for a drawer. */
  animation?: 'fade' | 'scale' | 'slide' | 'none';
  /** Forces the light or dark look. Default: the page's `color-scheme`. */
  colorScheme?: 'light' | 'dark';
}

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
    'data-position': typeof position === 'string' ? position : undefined,
    'data-offsets': sides.join(' ') || undefined,
    'data-full-screen-on-small': layout.fullScreenOnSmall,
    'data-animation': layout.animation ?? (drawer ? 'slide' : 'scale'),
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
