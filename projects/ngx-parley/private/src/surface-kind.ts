import type { OverlayRef } from '@angular/cdk/overlay';
import type { Undo } from './dom/undo';
import type { Owner } from './popups/territory';

/** A kind of surface, which answers for its own focus, Escape, outside press and position. */
export interface SurfaceKind {
  /** Whether the page is sealed behind it. */
  readonly seals: boolean;
  /** Whether it takes focus as it opens, and gives it back. */
  readonly takesFocus: boolean;
  /** Whether Tab stays inside. */
  readonly holdsTab: boolean;
  /** The control that it belongs to, and that focus returns to. */
  readonly anchor?: HTMLElement;
  /** Whether an Escape that no layer above has taken is for it, wherever focus is. */
  readonly takesAnyEscape: boolean;
  /** Set if it takes keys and presses from the CDK by itself. It is then only told of an Escape that is a widget's. */
  withhold?(escape: KeyboardEvent): void;
  /** Whether a press on an element, which has that owner, lies outside it. */
  isOutside(pressed: Element, owner: Owner, host: Element): boolean;
  /** Keeps it in its place, until undone. */
  place(overlay: OverlayRef, panel: HTMLElement): Undo | undefined;
}
