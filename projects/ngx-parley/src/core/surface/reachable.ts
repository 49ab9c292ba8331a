import {
  activeElement,
  closest,
  combine,
  contains,
  descendants,
  FocusHistory,
  hasLayout,
  listen,
  matches,
  observeTree,
  type Undo,
} from 'ngx-parley/private';
import { partSelector } from '../parts/parts';

/** These show none of their children, so a dialog cannot be put inside one. */
const REPLACED = 'video,canvas,iframe,img,object,embed,svg';

/** What is needed of a dialog to keep it in reach. */
export interface Reach {
  /** Called when it has had to move to another place in the page. */
  onMoved(): void;
  isModal(): boolean;
}

/**
 * Keeps an overlay's host where the user can reach it, until undone. The browser makes everything outside a native
 * modal inert, and Chromium everything outside a fullscreen element too.
 */
export function keepReachable(host: HTMLElement, overlays: HTMLElement, { onMoved, isModal }: Reach): Undo {
  const modal = topNativeModal();
  // Chromium takes focus from what a fullscreen element makes inert before it tells of the change.
  const focus = new FocusHistory(() => true);
  let restoreState: Undo | undefined;

  function findParent(): Node {
    const fullscreen = fullscreenElement();
    if (matches(fullscreen, REPLACED)) void document.exitFullscreen();
    if (modal?.matches(':modal')) return modal;
    if (!fullscreen || matches(fullscreen, REPLACED) || contains(fullscreen, overlays)) return overlays;
    return fullscreen.shadowRoot ?? fullscreen;
  }

  function moveToParent(): void {
    const parent = findParent();
    if (host.parentNode !== parent) parent.appendChild(host);
  }

  function showAgain(): void {
    moveToParent();
    // A move shuts a popover, and what enters fullscreen covers those that are open.
    if (host.popover && host.isConnected) {
      host.togglePopover(false);
      host.showPopover();
    }
    restoreState?.();
    onMoved();
  }

  function noteState(): void {
    restoreState = rememberState(host, activeElement() ?? focus.last);
  }

  function onFullscreenChange(): void {
    const fullscreen = fullscreenElement();
    // What a dialog itself shows in fullscreen belongs over the dialogs. So does a video that the user chose over a window.
    const isOver = closest(fullscreen, partSelector('host')) || (!isModal() && matches(fullscreen, REPLACED));
    if (!isOver) showAgain();
  }

  function onModalChange(): void {
    if (host.parentNode !== modal || modal.matches(':modal')) return;
    noteState();
    showAgain();
  }

  moveToParent();
  return combine(
    focus.follow(host),
    // Before and after the listener with which `FullscreenOverlayContainer` moves every overlay.
    listen(window, 'fullscreenchange', noteState, true),
    listen(window, 'fullscreenchange', onFullscreenChange),
    modal && observeTree(modal.getRootNode(), onModalChange, ['open']),
  );
}

function topNativeModal(): Element | undefined {
  if (!hasLayout()) return undefined;
  return closest(activeElement(), 'dialog:modal') ?? [...document.querySelectorAll('dialog:modal')].at(-1);
}

function fullscreenElement(): Element | null {
  let element = document.fullscreenElement;
  while (element?.shadowRoot?.fullscreenElement) element = element.shadowRoot.fullscreenElement;
  return element;
}

/** An element that is moved loses its focus and its scroll positions. Returns a way to put them back. */
function rememberState(host: HTMLElement, active: HTMLElement | null): Undo {
  const scrolled = descendants(host)
    .map((element) => ({ element, top: element.scrollTop, left: element.scrollLeft }))
    .filter(({ top, left }) => top || left);

  return () => {
    for (const { element, top, left } of scrolled) element.scrollTo({ top, left, behavior: 'instant' });
    if (active && contains(host, active)) active.focus({ preventScroll: true });
  };
}
