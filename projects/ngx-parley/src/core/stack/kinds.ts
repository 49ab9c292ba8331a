import type { OverlayRef } from '@angular/cdk/overlay';
import { combine, contains, matches, type SurfaceKind, type Undo } from 'ngx-parley/private';
import type { DialogController } from '../ref/controller';
import { fitVisualViewport } from '../page/viewport';
import { fitPane } from '../frame/pane';
import { partSelector } from '../parts/parts';

function fillViewport(overlay: OverlayRef, panel: HTMLElement): Undo {
  const host = overlay.hostElement;
  return combine(!host.hasAttribute('data-contained') && fitVisualViewport(host), fitPane(overlay, panel));
}

/** Seals the page, and holds focus. All that is outside it is its own backdrop. */
export const MODAL: SurfaceKind = {
  seals: true,
  takesFocus: true,
  holdsTab: true,
  takesAnyEscape: true,
  isOutside: (pressed, _, host) => matches(pressed, partSelector('backdrop')) && pressed.parentNode === host,
  place: fillViewport,
};

/** Leaves the page usable, so Escape is for it only while it has focus. */
export const WINDOW: SurfaceKind = {
  seals: false,
  takesFocus: true,
  holdsTab: false,
  takesAnyEscape: false,
  isOutside: (_, owner) => owner === 'page',
  place: fillViewport,
};

/** A modal or a window that belongs to a control, on which a press is no outside one. */
export function anchored(base: SurfaceKind, anchor?: HTMLElement): SurfaceKind {
  return {
    ...base,
    anchor,
    holdsTab: true,
    takesAnyEscape: true,
    isOutside: (pressed, owner, host) =>
      base.isOutside(pressed, owner, host) && !(anchor && contains(anchor, pressed)),
  };
}

export function kindOf({ settings, traits }: DialogController): SurfaceKind {
  const base = settings().modal ? MODAL : WINDOW;
  return traits.kind?.(base) ?? base;
}
