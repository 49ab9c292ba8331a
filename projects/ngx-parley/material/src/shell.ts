// How a config becomes the options and the panel of a dialog.
import { BlockScrollStrategy, type OverlayRef } from '@angular/cdk/overlay';
import type { MatDialogConfig } from '@angular/material/dialog';
import type { DialogCommonOptions } from 'ngx-parley';
import {
  setAttribute,
  setAttributes,
  setChildren,
  type DialogContainer,
  type SurfaceKind,
} from 'ngx-parley/private';

export function optionsFor(config: MatDialogConfig): DialogCommonOptions {
  return {
    id: config.id,
    viewContainerRef: config.viewContainerRef,
    role: config.role,
    direction: config.direction,
    ariaLabel: config.ariaLabel ?? undefined,
    modal: config.hasBackdrop !== false,
    backdropClass: ['cdk-overlay-backdrop', config.backdropClass || 'cdk-overlay-dark-backdrop'].flat(),
    lockScroll: config.scrollStrategy instanceof BlockScrollStrategy,
    initialFocus: 'container',
    returnFocus: config.restoreFocus ?? true,
    closeOnNavigation: false,
  };
}

/** Material's panel, which holds the content already. */
export function containerFor(panel: HTMLElement, config: MatDialogConfig): DialogContainer {
  const { ariaModal, ariaLabel, ariaLabelledBy, ariaDescribedBy } = config;
  const body = panel.querySelector('.mat-mdc-dialog-surface') as HTMLElement;
  const own = {
    'aria-modal': `${!!ariaModal}`,
    ...(ariaLabelledBy && !ariaLabel && { 'aria-labelledby': ariaLabelledBy }),
    ...(ariaDescribedBy && { 'aria-describedby': ariaDescribedBy }),
  };
  return {
    root: panel,
    panel,
    body,
    show({ header, content, footer, announcer }) {
      setChildren(body, header, ...content, ...footer);
      setChildren(panel, announcer);
    },
    describe: (attributes) => setAttributes(panel, { ...attributes, ...own }),
  };
}

/** Has the dialog behave in no way that a Material app does not expect. */
export function kindFor(
  { scrollStrategy }: MatDialogConfig,
  place: (overlay: OverlayRef) => void,
): (base: SurfaceKind) => SurfaceKind {
  return (base) => ({
    ...base,
    holdsTab: true,
    takesAnyEscape: true,
    hearsKeys: true,
    place(overlay) {
      setAttribute(overlay.hostElement, 'data-shell', true);
      place(overlay);
      if (scrollStrategy && !(scrollStrategy instanceof BlockScrollStrategy))
        overlay.updateScrollStrategy(scrollStrategy);
      return undefined;
    },
  });
}
