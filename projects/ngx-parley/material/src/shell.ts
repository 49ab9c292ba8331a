// How a config becomes the options and the panel of a dialog.
import { BlockScrollStrategy, type OverlayRef } from '@angular/cdk/overlay';
import type { MatDialogConfig } from '@angular/material/dialog';
import type { DialogCommonOptions, DialogFeature } from 'ngx-parley';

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

/** Has the dialog shown in Material's panel, and behave in no way that such an app does not expect. */
export function shellFeature(
  panel: HTMLElement,
  config: MatDialogConfig,
  place: (overlay: OverlayRef) => void,
): DialogFeature {
  const { ariaModal, ariaLabel, ariaLabelledBy, ariaDescribedBy, scrollStrategy } = config;
  const attributes = {
    'aria-modal': `${!!ariaModal}`,
    ...(ariaLabelledBy && !ariaLabel && { 'aria-labelledby': ariaLabelledBy }),
    ...(ariaDescribedBy && { 'aria-describedby': ariaDescribedBy }),
  };
  const kind = {
    holdsTab: true,
    takesAnyEscape: true,
    hearsKeys: true,
    place(overlay: OverlayRef): void {
      place(overlay);
      if (scrollStrategy && !(scrollStrategy instanceof BlockScrollStrategy))
        overlay.updateScrollStrategy(scrollStrategy);
    },
  };
  const feature = {
    attach: () => undefined,
    shape(settings: { content?: unknown }, traits: object): object {
      // The panel is the content's view already.
      settings.content = undefined;
      Object.assign(traits, {
        shell: { panel, body: panel.querySelector('.mat-mdc-dialog-surface'), attributes },
        leavesForms: true,
        kind: (base: object) => ({ ...base, ...kind }),
      });
      return {};
    },
  };
  return feature;
}
