import {
  activeElement,
  combine,
  contains,
  dom,
  forceFocus,
  isTab,
  listen,
  setAttributes,
  tryFocus,
  type Undo,
} from 'ngx-parley/private';
import { stopsAhead } from './queries';

/**
 * Wraps Tab. The browser moves focus as it always does, and the loop steps in only when that leaves the container. The
 * CDK's `FocusTrap` misses shadow roots, radio groups and inert regions, so this takes only the class of its anchors.
 */
export class TabLoop {
  readonly #container: HTMLElement;
  readonly #fallback: () => void;
  readonly #startAnchor: HTMLElement;
  readonly destroy: Undo;
  /** Where focus last was. Null after it left the window, for a frame or for the browser's own controls. */
  #previous: Element | null;
  /** The Tab press that is moving focus right now. */
  #tab?: KeyboardEvent;

  constructor(container: HTMLElement, fallback: () => void) {
    const page = container.ownerDocument;
    const [start, end] = [createAnchor(page), createAnchor(page)];
    dom(container).before(start);
    dom(container).after(end);

    this.#container = container;
    this.#fallback = fallback;
    this.#startAnchor = start;
    this.#previous = activeElement(page);
    this.destroy = combine(
      () => [start, end].forEach((anchor) => anchor.remove()),
      listen(start, 'focus', () => this.#onAnchor(true)),
      listen(end, 'focus', () => this.#onAnchor(false)),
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
    this.#startAnchor.setAttribute('tabindex', early ? '1' : '0');
  }

  #endTab(): void {
    this.#tab = undefined;
    this.#startAnchor.setAttribute('tabindex', '0');
  }

  #onAnchor(atStart: boolean): void {
    const container = this.#container;
    const from = this.#previous ?? this.#frameAtEdge(atStart);
    if (contains(container, from)) this.#move(from, this.#tab?.shiftKey ?? atStart);
    else this.#move(null, !atStart);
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

function createAnchor(page: Document): HTMLElement {
  const anchor = page.createElement('div');
  // Fixed, so that it takes no room and focusing it scrolls nothing.
  anchor.style.cssText = 'position:fixed;top:0;outline:0';
  return setAttributes(anchor, { class: 'cdk-focus-trap-anchor', tabindex: '0', 'aria-hidden': 'true' });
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
