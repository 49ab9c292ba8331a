import { FocusTrap, InteractivityChecker } from '@angular/cdk/a11y';
import { Platform } from '@angular/cdk/platform';
import { Injector, PLATFORM_ID, type NgZone } from '@angular/core';
import {
  activeElement,
  combine,
  contains,
  dom,
  forceFocus,
  isTab,
  listen,
  tryFocus,
  type Undo,
} from 'ngx-parley/private';
import { stopsAhead } from './queries';

/** `trapFocus()` is a plain function, with no app around it. Its callers choose the zone that it runs in. */
const CURRENT_ZONE = { runOutsideAngular: (work) => work() } as NgZone;

const createInjector = (): Injector =>
  Injector.create({
    providers: [InteractivityChecker, Platform, { provide: PLATFORM_ID, useValue: 'browser' }],
  });

/**
 * The CDK's focus trap, with another search for the stops to wrap to: its own misses shadow roots, radio groups and
 * inert regions. The browser moves focus as it always does, and the loop steps in only when that leaves the container.
 */
export class TabLoop extends FocusTrap {
  readonly #container: HTMLElement;
  readonly #fallback: () => void;
  readonly #startAnchor?: HTMLElement;
  readonly #stop: Undo;
  /** Where focus last was. Null after it left the window, for a frame or for the browser's own controls. */
  #previous: Element | null;
  /** The Tab press that is moving focus right now. */
  #tab?: KeyboardEvent;

  constructor(container: HTMLElement, fallback: () => void) {
    const page = container.ownerDocument;
    const injector = createInjector();
    // A form's fields may shadow the members by which the CDK places its anchors, so there a marker stands in.
    const marker = container instanceof HTMLFormElement ? page.createElement('div') : undefined;
    if (marker) dom(container).before(marker);
    const trapped = marker ?? container;
    super(trapped, injector.get(InteractivityChecker), CURRENT_ZONE, page, false, injector);

    const anchors = this.hasAttached() ? [trapped.previousSibling, trapped.nextSibling] : [];
    const [startAnchor, endAnchor] = anchors as HTMLElement[];
    // Fixed, so that an anchor takes no room and focusing it scrolls nothing.
    for (const anchor of anchors as HTMLElement[]) anchor.style.cssText = 'position:fixed;top:0;outline:0';
    if (marker && endAnchor) dom(container).after(endAnchor);
    marker?.remove();

    this.#container = container;
    this.#fallback = fallback;
    this.#startAnchor = startAnchor;
    this.#previous = activeElement(page);
    this.#stop = combine(
      listen(page, 'keydown', (event) => this.#onKeydown(event), true),
      listen(page, 'keyup', () => this.#endTab(), true),
      listen(page.defaultView ?? page, 'blur', () => {
        this.#previous = null;
        this.#endTab();
      }),
    );
  }

  /** Whether a Tab press is moving focus right now. */
  get isTabbing(): boolean {
    return !!this.#tab;
  }

  /** Whether a Tab press is still being heard, so that focus has yet to move. */
  get isAboutToTab(): boolean {
    return !!this.#tab?.eventPhase && !this.#tab.defaultPrevented;
  }

  override destroy(): void {
    this.#stop();
    super.destroy();
  }

  /** The CDK calls this when the anchor after the container takes focus. */
  override focusFirstTabbableElement(): boolean {
    return this.#onAnchor(false);
  }

  /** The CDK calls this when the anchor before the container takes focus. */
  override focusLastTabbableElement(): boolean {
    return this.#onAnchor(true);
  }

  /** Takes note of where focus went. Returns true if Tab had led it out and the loop brought it back. */
  follow(focused: Element): boolean {
    const container = this.#container;
    const tab = this.#tab;
    // A positive tabindex makes the browser jump over the anchors. While the key is being heard, a widget is at work.
    if (
      tab &&
      !tab.eventPhase &&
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
  if (!tryFocus(stop, false)) return stop instanceof HTMLDetailsElement && standInForSummary(stop);
  if (stop.localName === 'input') (stop as HTMLInputElement).select();
  return true;
}

/** No script can focus the summary that the browser gives a `details` with none. */
function standInForSummary(details: HTMLDetailsElement): boolean {
  const toggle = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    details.open = !details.open;
  };
  listen(details, 'blur', listen(details, 'keydown', toggle), { once: true });
  return forceFocus(details);
}
