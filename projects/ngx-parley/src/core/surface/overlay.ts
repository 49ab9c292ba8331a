import { createOverlayRef, OverlayContainer, type OverlayRef } from '@angular/cdk/overlay';
import { NgZone, type EnvironmentInjector } from '@angular/core';
import { combine, type DialogContainer, setAttribute, shareStyles, type Undo } from 'ngx-parley/private';
import type { Settings } from '../options';
import { portalOf } from '../parts/parts';
import { findContainer, placeIn } from './container-option';
import { keepReachable, type Reach } from './reachable';

/** What a surface tells its overlay. */
interface OverlayOptions extends Reach {
  settings: Settings;
  /** Whether the CDK's dispatchers are to hand it a key or a click. */
  eventPredicate(event: Event): boolean;
}

/** Has a container in an overlay, in the right place in the page. If that throws, nothing is left. */
export function attachOverlay(
  { root, overlay: given }: DialogContainer,
  injector: EnvironmentInjector,
  { settings, eventPredicate, ...reach }: OverlayOptions,
): { overlay: OverlayRef; detach: Undo } {
  const container = findContainer(settings);
  const overlay =
    given ??
    createOverlayRef(injector, {
      eventPredicate,
      usePopover: container ? false : settings.topLayer,
    });
  const host = overlay.hostElement;
  setAttribute(host, 'data-dialog-part', 'host');
  setAttribute(overlay.overlayElement, 'data-dialog-part', 'pane');

  let unplace: Undo | undefined;
  const detach = combine(
    () => overlay.dispose(),
    () => unplace?.(),
  );
  try {
    const overlays = injector.get(OverlayContainer).getContainerElement();
    unplace = injector
      .get(NgZone)
      .runOutsideAngular(() => (container ? placeIn(container, host) : keepReachable(host, overlays, reach)));
    shareStyles(injector, host.getRootNode());
    if (!given) overlay.attach(portalOf(root));
    // A move shuts a popover.
    else if (host.popover && host.isConnected) host.togglePopover(true);
    return { overlay, detach };
  } catch (error) {
    detach();
    throw error;
  }
}
