import { FocusTrap, type InteractivityChecker } from '@angular/cdk/a11y';
import type { NgZone } from '@angular/core';
import { activeElement, combine, contains, isTab, listen, type Undo } from 'ngx-parley/private';
import { tryFocus } from './move-focus';
import { stopsAhead } from './queries';

const CURRENT_ZONE = { runOutsideAngular: (run: () => unknown) => run() } as NgZone;

/**
 * The CDK's focus trap with another search for the elements to wrap to: the CDK's own misses shadow roots, radio
 * groups and inert regions. The browser moves focus as it always does, and the loop steps in only when that leaves
 * the container.
 */
export class TabLoop extends FocusTrap {
  readonly #container: HTMLElement;
  readonly #fallback: () => void;
  readonly #startAnchor: HTMLElement | undefined;
  readonly #stop: Undo;
  /** Where focus last was. Null after it left the window, for a frame or for the browser's own controls. */
  #previous: Element | null;
  /** The Tab press that is moving focus right now. */
  #tab?: KeyboardEvent;

  constructor(container: HTMLElement, fallback: () => void) {
    const page = container.ownerDocument;
    // Only the overridden search would use the checker, and leaving it out keeps it out of the bundle.
    super(container, undefined as unknown as InteractivityChecker, CURRENT_ZONE, page);
    this.#container = container;
    this.#fallback = fallback;
    this.#previous = activeElement(page);

    const anchors = this.hasAttached() ? [container.previousSibling, container.nextSibling] : [];
    // Fixed, so that an anchor takes no room and focusing it scrolls nothing.
    for (const anchor of anchors as HTMLElement[]) anchor.style.cssText = 'position:fixed;top:0;outline:0';
    this.#startAnchor = anchors[0] as HTMLElement | undefined;

    this.#stop = combine(
      listen(page, 'keydown', (event) => this.#onKeydown(event), true),
      listen(page, 'keyup', () => this.#endTab(), true),
      listen(page.defaultView ?? page, 'blur', () => {
        this.#previous = null;
        this.#endTab();
      }),
    );
  }

  override destroy(): void {
    this.#stop();
    super.destroy();
  }

  override focusFirstTabbableElement(): boolean {
    return this.#onAnchor(false);
  }

  override focusLastTabbableElement(): boolean {
    return this.#onAnchor(true);
  }

  /** Takes note of where focus went. Returns true if Tab had led it out and the loop brought it back. */
  follow(focused: Element): boolean {
    const container = this.#container;
    const tab = this.#tab;
    // A positive tabindex makes the browser jump over the anchors.
    if (
      tab &&
      !tab.defaultPrevented &&
      contains(container, this.#previous) &&
      !contains(container, focused)
    ) {
      return this.#move(this.#previous, tab.shiftKey);
    }
    this.#previous = focused;
    return false;
  }

  #onKeydown(event: KeyboardEvent): void {
    if (!isTab(event)) return;
    const active = activeElement(this.#container.ownerDocument);
    this.#tab = event;
    this.#previous = active ?? this.#previous;
    // Going back from a positive tabindex leaves the document, unless the anchor comes earlier still.
    const early = event.shiftKey && active && active.tabIndex > 0 && contains(this.#container, active);
    this.#startAnchor?.setAttribute('tabindex', early ? '1' : '0');
  }

  #endTab(): void {
    this.#tab = undefined;
    this.#startAnchor?.setAttribute('tabindex', '0');
  }

  #onAnchor(atStart: boolean): boolean {
    const container = this.#container;
    const from = this.#previous ?? this.#frameAtEdge(atStart);
    const leaving = contains(container, from);
    return leaving ? this.#move(from, this.#tab?.shiftKey ?? atStart) : this.#move(null, !atStart);
  }

  /** Keys pressed in a frame are not seen here, so focus that comes from nowhere came from a frame at that edge. */
  #frameAtEdge(atStart: boolean): Element | null {
    const edge = stopsAhead(this.#container, { from: null }, !atStart).find((stop) => stop.tabIndex <= 0);
    return edge?.localName === 'iframe' ? edge : null;
  }

  #move(from: Element | null, backward: boolean): boolean {
    this.#endTab();
    const stops = stopsAhead(this.#container, { from, wrap: true }, backward, true);
    if (!stops.some((stop) => enter(stop, backward))) this.#fallback();
    return true;
  }
}

/** Focuses a stop as Tab would: into a frame's own controls, and with a text field's text selected. */
function enter(stop: HTMLElement, backward: boolean): boolean {
  const framed = (stop as HTMLIFrameElement).contentDocument?.body;
  if (framed && stopsAhead(framed, { from: null }, backward).some((inner) => enter(inner, backward)))
    return true;
  if (!tryFocus(stop, false)) return false;
  if (stop.localName === 'input') (stop as HTMLInputElement).select();
  return true;
}
