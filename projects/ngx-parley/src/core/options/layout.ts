/** A CSS length. A number counts pixels. */
export type DialogLength = string | number;

/** Distances from the edges of the viewport or container. Along an axis with none, the dialog is centred. */
export interface DialogOffsets {
  /** From the top edge. */
  top?: DialogLength;
  /** From the bottom edge. */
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
  /** The dialog's width. Default: set by `size`. */
  width?: DialogLength;
  /** The least width, as far as the viewport allows. Default: none. */
  minWidth?: DialogLength;
  /** The greatest width. Default: the viewport, which no dialog exceeds. */
  maxWidth?: DialogLength;
  /** The dialog's height. Default: that of the content. */
  height?: DialogLength;
  /** The least height, as far as the viewport allows. Default: none. */
  minHeight?: DialogLength;
  /** The greatest height. Default: the viewport, which no dialog exceeds. */
  maxHeight?: DialogLength;
  /** Where the dialog sits. Default: `'center'`. */
  position?: 'center' | 'top' | DialogOffsets;
  /** Makes the dialog a drawer along one side. Default: none. */
  drawer?: 'start' | 'end' | 'top' | 'bottom';
  /** Fills the viewport when that is at most 40 rem wide. Default: `false`. */
  fullScreenOnSmall?: boolean;
  /** With `false`, the content reaches the edges. `dialogTitle`, `dialogContent` and `dialogActions` keep a padding. Default: `true`. */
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
