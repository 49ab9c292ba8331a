import { createOverlayRef, OverlayContainer, type OverlayRef } from '@angular/cdk/overlay';
import { DomPortal } from '@angular/cdk/portal';
import type { Injector } from '@angular/core';
import { combine, dom, holdAttribute, listen, matches, setAttribute, type Undo } from 'ngx-parley/private';
import type { Settings } from '../options/settings';
import { DialogStyles, useStyles } from '../parts/styles';

/** These show none of their children, so a dialog cannot be put inside one. */
const REPLACED = 'video,canvas,iframe,img,object,embed,svg';

function findContainer({ container }: Settings): HTMLElement | undefined {
  if (container === undefined) return undefined;
  const element =
    typeof container === 'string'
      ? document.querySelector<HTMLElement>(container)
      : container instanceof Element
        ? container
        : container?.nativeElement;
  if (element && dom(element).isConnected) return element;
  const name = typeof container === 'string' ? ` "${container}"` : '';
  throw new Error(
    `ngx-parley: the container${name} is not in the page. Open the dialog once it is rendered.`,
  );
}

/** Puts a panel into a CDK overlay, in the right place in the page. Returns the overlay and its undo. */
export function attachOverlay(
  panel: HTMLElement,
  injector: Injector,
  settings: Settings,
): [OverlayRef, Undo] {
  const container = findContainer(settings);
  useStyles(injector, DialogStyles);
  const overlay = createOverlayRef(injector, { usePopover: !container && settings.topLayer });
  const host = overlay.hostElement;
  setAttribute(host, 'data-dialog-part', 'host');

  setAttribute(overlay.overlayElement, 'data-dialog-part', 'pane');

  try {
    // A portal needs a parent to put its element back into.
    new DocumentFragment().append(panel);
    const unplace = container ? placeIn(container, host) : followFullscreen(host, injector);
    overlay.attach(new DomPortal(panel));
    return [overlay, combine(() => overlay.dispose(), unplace)];
  } catch (error) {
    overlay.dispose();
    throw error;
  }
}

function placeIn(container: HTMLElement, host: HTMLElement): Undo {
  const isStatic =
    getComputedStyle(container).position === 'static' || dom(container).hasAttribute('data-dialog-container');
  const follow = (): void => {
    host.style.translate = `${dom(container).scrollLeft}px ${dom(container).scrollTop}px`;
  };
  setAttribute(host, 'data-contained', true);
  dom(container).append(host);
  follow();
  return combine(
    isStatic && holdAttribute(container, 'data-dialog-container'),
    listen(container, 'scroll', follow),
  );
}

/** Chromium makes everything outside a fullscreen element inert, the top layer included. */
function followFullscreen(host: HTMLElement, injector: Injector): Undo {
  function place(): void {
    let fullscreen = document.fullscreenElement;
    while (fullscreen?.shadowRoot?.fullscreenElement) fullscreen = fullscreen.shadowRoot.fullscreenElement;
    if (fullscreen && host.contains(fullscreen)) return;
    if (matches(fullscreen, REPLACED)) {
      void document.exitFullscreen();
      return;
    }

    const inside = matches(fullscreen, 'html,body') ? null : fullscreen;
    const home = inside?.shadowRoot ?? inside ?? injector.get(OverlayContainer).getContainerElement();
    if (host.parentNode === home) return;
    const focused = host.querySelector<HTMLElement>(':focus');
    home.append(host);
    if (host.popover) host.showPopover();
    focused?.focus({ preventScroll: true });
  }
  if (document.fullscreenElement) place();
  return listen(document, 'fullscreenchange', place);
}
