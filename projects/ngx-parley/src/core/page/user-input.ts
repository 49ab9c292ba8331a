import { DestroyRef, DOCUMENT, inject, Injectable, NgZone } from '@angular/core';
import {
  activeElement,
  closest,
  combine,
  contains,
  CONTROL,
  hasLayout,
  listen,
  matches,
  targetOf,
  type Undo,
} from 'ngx-parley/private';
import { deferredCall, Gesture } from 'ngx-parley/startup';

let latest: WeakRef<Event> | undefined;

/** The event that is being handled. The browser keeps `window.event` from listeners in a shadow root. */
export function currentEvent(): Event | undefined {
  const event = latest?.deref();
  return globalThis.event ?? (event?.eventPhase ? event : undefined);
}

/** Tells `currentEvent` of an event that is about to be handled. */
export function noteEvent(event: Event): void {
  latest = new WeakRef(event);
}

/** Where the pointer last was while a dialog was open, and whether one has closed since. */
let pointer: { x: number; y: number; hasSeenClosing?: boolean } | undefined;

/** Whether the pointer is where it was when a dialog closed. */
export const restedSinceClosing = ({ x, y }: { x: number; y: number }): boolean =>
  !!pointer?.hasSeenClosing && Math.hypot(x - pointer.x, y - pointer.y) < 1.5;

/** Takes note of the pointer. Once it has moved on, it counts again if it comes back to the same place. */
export function notePointer({ x, y }: PointerEvent): void {
  if (!restedSinceClosing({ x, y })) pointer = { x, y };
}

/** Knows how the user got here. */
@Injectable({ providedIn: 'root' })
export class UserInput {
  /** Whether the latest input was a finger or a pen. */
  byTouch = false;

  readonly #gesture = inject(Gesture);
  #pressed?: WeakRef<Element>;
  #keyedOn?: WeakRef<Element>;
  /** Set when a key has gone down since the last dialog appeared. */
  #hasKeyed = false;
  /** Set when a dialog or a context menu has appeared since the pointer went down. */
  #stalePress = false;
  #sawPointerDown = false;
  /** The first click since the last press or key. A label passes a second one on to its control. */
  #click?: WeakRef<Event>;

  constructor() {
    const page = inject(DOCUMENT);
    const window = page.defaultView ?? page;
    const onKey = (event: KeyboardEvent): void => this.#onKey(event);
    const onPress = (event: MouseEvent): void => this.#onPress(event);
    const onClick = (event: MouseEvent): void => this.#onClick(event);

    // These stay, since they tell of the input that opens the next dialog.
    const stop = inject(NgZone).runOutsideAngular(() =>
      combine(
        listen(window, ['pointerdown', 'mousedown'], onPress, true),
        listen(window, 'keydown', onKey, true),
        listen(window, 'click', onClick, true),
        listen(window, ['click', 'keydown', 'keyup', 'change', 'dblclick'], noteEvent, true),
      ),
    );
    inject(DestroyRef).onDestroy(stop);
  }

  /** Follows the pointer for the sake of open dialogs, until undone. */
  followPointer(): Undo {
    // WebKit may follow a context menu with an ordinary click.
    const onContextMenu = (): void => {
      this.#stalePress = true;
    };
    return combine(
      // A backdrop that appears under a resting pointer tells where that is.
      listen(window, ['pointermove', 'pointerover'], notePointer, true),
      listen(window, 'contextmenu', onContextMenu, true),
    );
  }

  /**
   * The control that the user acted on. Safari does not focus a clicked button, but its nearest focusable ancestor
   * (WebKit bug 22261).
   */
  opener(): HTMLElement | null {
    // Over a dialog that has opened since a call that had to wait, focus returns to that.
    const isInDialog = closest(activeElement(), '[data-dialog-part=host]');
    const made = isInDialog ? undefined : deferredCall.made;
    const then =
      made?.focused?.isConnected && made.focused !== document.body && (made.focused as HTMLElement);
    const active = then || activeElement();
    const pressed = closest(
      made?.pressed instanceof Element ? made.pressed : this.#pressed?.deref(),
      CONTROL,
    );
    return pressed?.isConnected && (!active || contains(active, pressed)) ? pressed : active;
  }

  /** Whether an element has focus only because it asked for it, as the X of some toasts does. */
  tookFocusItself(element: Element | null): boolean {
    const actedOn = (this.#pressed ?? this.#keyedOn)?.deref();
    return !!element && matches(element, '[autofocus]') && !contains(element, actedOn);
  }

  /** Whether no key and no pointer has gone down since the last dialog appeared. */
  isIdle(): boolean {
    return !this.#hasKeyed && this.#stalePress;
  }

  /** The element on which the pointer went down for a click. */
  pressedFor(click: MouseEvent): Element | undefined {
    return click.detail ? this.#pressed?.deref() : undefined;
  }

  /** Whether the pointer went down or came up on the element, for a click. */
  touched(element: Element, click: MouseEvent): boolean {
    if (!click.detail) return false;
    const { left, right, top, bottom } = element.getBoundingClientRect();
    const releasedOn = click.x > left && click.x < right && click.y > top && click.y < bottom;
    return releasedOn || contains(element, this.pressedFor(click));
  }

  /** Whether a click is the user's own whole press, made since the last dialog appeared, and not by a key in the element. */
  isWholePress(element: Element, click: MouseEvent): boolean {
    // A script clicks links and file inputs for ends of its own. A test clicks on what the user would.
    const isTest = !hasLayout() || matches(targetOf(click), 'body,[data-dialog-part=backdrop]');
    if (click.button || (click.isTrusted ? click !== this.#click?.deref() : !isTest)) return false;
    return click.detail
      ? !this.#stalePress && !this.#gesture.isRepeat
      : !click.isTrusted || !contains(element, activeElement());
  }

  /** Call when a dialog or a step appears: the rest of the gesture that brought it must not answer it. */
  dialogShown(): void {
    this.#gesture.spend();
    this.#hasKeyed = false;
    this.#stalePress = true;
  }

  /** Call when a dialog closes: the key that closed it must not act on what takes focus next. */
  dialogClosed(): void {
    if (pointer) pointer.hasSeenClosing = true;
    this.#gesture.spend();
  }

  #onPress(event: MouseEvent & { pointerType?: string }): void {
    // After a right click, WebKit may begin presses with `mousedown` alone.
    const isSamePress = this.#sawPointerDown && event.type === 'mousedown';
    this.#sawPointerDown = event.type === 'pointerdown';
    if (isSamePress) return;
    this.byTouch = event.pointerType === 'touch' || event.pointerType === 'pen';
    const target = targetOf(event);
    this.#pressed = target && new WeakRef(target);
    this.#stalePress = false;
    this.#click = undefined;
  }

  #onKey(event: KeyboardEvent): void {
    if (event.repeat) return;
    this.byTouch = false;
    this.#hasKeyed = true;
    this.#pressed = undefined;
    this.#keyedOn = new WeakRef(targetOf(event) ?? document.body);
    this.#click = undefined;
  }

  #onClick(event: MouseEvent): void {
    if (event.isTrusted) this.#click ??= new WeakRef(event);
  }
}
