import { OVERLAY_DEFAULT_CONFIG, OverlayContainer } from '@angular/cdk/overlay';
import { ElementRef, NgZone, type EnvironmentInjector } from '@angular/core';
import {
  activeElement,
  closest,
  combine,
  dom,
  findScrollDispatcher,
  hasLayout,
  holdAttribute,
  listen,
  matches,
  observeTree,
  setAttribute,
  shareStyles,
  type Undo,
} from 'ngx-parley/private';
import { Subject } from 'rxjs';
import type { Settings } from '../options/settings';
import { createPart } from '../parts/parts';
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

/** Puts a panel into the page as the CDK does an overlay, among its others. Returns the host, the pane and the undo. */
export function attachOverlay(
  panel: HTMLElement,
  injector: EnvironmentInjector,
  settings: Settings,
  onMoved: () => void,
): [host: HTMLElement, pane: HTMLElement, Undo] {
  const container = findContainer(settings);
  useStyles(injector, DialogStyles);
  // Asking for it also loads the CDK's styles.
  const overlays = injector.get(OverlayContainer).getContainerElement();
  const { topLayer = injector.get(OVERLAY_DEFAULT_CONFIG, null)?.usePopover ?? true } = settings;
  const isPopover = topLayer && !container && 'showPopover' in panel;
  const host = createPart('host', 'div', {
    popover: isPopover && 'manual',
    class: isPopover && 'cdk-overlay-popover',
  });
  const pane = createPart('pane', 'div', { class: 'cdk-overlay-pane' });
  host.append(pane);
  pane.append(panel);

  try {
    const unplace = container ? placeIn(container, host) : keepReachable(host, overlays, onMoved);
    shareStyles(injector, host.getRootNode());
    return [
      host,
      pane,
      combine(
        () => panel.remove(),
        () => host.remove(),
        unplace,
        reportScrolling(panel, injector),
      ),
    ];
  } catch (error) {
    host.remove();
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

/** The browser makes everything outside a native modal inert, and Chromium outside a fullscreen element too. */
function keepReachable(host: HTMLElement, overlays: HTMLElement, onMoved: () => void): Undo {
  const modal =
    hasLayout(document) &&
    (closest(activeElement(document), 'dialog:modal') ??
      [...document.querySelectorAll('dialog:modal')].at(-1));
  const openModal = (): Element | undefined => (modal && modal.matches(':modal') ? modal : undefined);

  function place(): void {
    let fullscreen = document.fullscreenElement;
    while (fullscreen?.shadowRoot?.fullscreenElement) fullscreen = fullscreen.shadowRoot.fullscreenElement;
    if (fullscreen && host.contains(fullscreen)) return;
    if (matches(fullscreen, REPLACED)) void document.exitFullscreen();

    const inside = matches(fullscreen, `html,body,${REPLACED}`) ? null : fullscreen;
    const home = openModal() ?? inside?.shadowRoot ?? inside ?? overlays;
    if (host.parentNode === home) return;
    const focused = host.querySelector<HTMLElement>(':focus');
    home.append(host);
    if (host.popover && host.isConnected) host.showPopover();
    focused?.focus({ preventScroll: true });
  }
  function follow(): void {
    const { parentNode } = host;
    place();
    if (host.parentNode !== parentNode) onMoved();
  }

  place();
  return combine(
    listen(document, 'fullscreenchange', follow),
    modal && observeTree(modal.getRootNode(), follow, ['open']),
  );
}

/** Tells the CDK when the content scrolls, so that an open list follows its field. */
function reportScrolling(panel: HTMLElement, injector: EnvironmentInjector): Undo {
  function report(event: Event): void {
    if (!matches(event.target as Element, '[data-dialog-part]')) return;
    // Asked now, since the first list may only just have made it.
    const dispatcher = findScrollDispatcher(injector);
    const scrolled = new Subject<Event>();
    const scroller = {
      elementScrolled: () => scrolled,
      getElementRef: () => new ElementRef(event.target),
    } as never;
    dispatcher?.register(scroller);
    scrolled.next(event);
    dispatcher?.deregister(scroller);
  }
  return injector.get(NgZone).runOutsideAngular(() => listen(panel, 'scroll', report, true));
}
