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
  /** With `false`, content reaches the edges, and its title, section and actions pad themselves. Default: `true`. */
  bodyPadding?: boolean;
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
