import { DestroyRef, DOCUMENT, inject, Injectable, NgZone } from '@angular/core';

/** A user who has typed nothing for this long has stopped. */
const TYPING_PAUSE_MS = 1500;
/** A second tap is part of a double one within this time and distance. */
const DOUBLE_TAP = { ms: 300, px: 24 };

const TEXT_FIELD =
  'textarea,[contenteditable],input:not([type=button],[type=submit],[type=reset],[type=checkbox],[type=radio])';

/**
 * One gesture does one thing. A gesture is a key that is held, a series of clicks or taps, or a run of typing. Once it has
 * been spent, on opening a dialog or on pressing one of its buttons, the rest of it is swallowed.
 */
@Injectable({ providedIn: 'root' })
export class Gesture {
  /** Whether the latest press of a pointer has continued a series. */
  isRepeat = false;

  #isSpent = false;
  #typedAt = -Infinity;
  #lastPress?: { x: number; y: number; time: number };
  #isTouch = false;
  /** A key ends a series of clicks, though browsers count on. */
  #hasKeyed = false;

  constructor() {
    const window = inject(DOCUMENT).defaultView;
    const types = ['pointerdown', 'mousedown', 'click', 'keydown', 'keypress', 'keyup'];
    inject(NgZone).runOutsideAngular(() =>
      types.forEach((type) => window?.addEventListener(type, this, true)),
    );
    inject(DestroyRef).onDestroy(() =>
      types.forEach((type) => window?.removeEventListener(type, this, true)),
    );
  }

  spend(): void {
    this.#isSpent = true;
  }

  handleEvent(event: Event): void {
    if (event.type === 'pointerdown') this.#isTouch = (event as PointerEvent).pointerType === 'touch';
    if (event.type === 'pointerdown' || !event.isTrusted) return;
    const [target] = event.composedPath();
    const isInField = target instanceof HTMLElement && Element.prototype.matches.call(target, TEXT_FIELD);
    const wouldAct =
      event instanceof KeyboardEvent
        ? this.#onKey(event, isInField)
        : this.#onClick(event as MouseEvent) && !isInField;
    if (!wouldAct || !this.#isSpent) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  /** Tells whether the key presses or closes something. */
  #onKey({ type, key, repeat, timeStamp }: KeyboardEvent, isInField: boolean): boolean {
    if (type === 'keydown' && !repeat && key !== 'Shift') {
      const wasTyping = timeStamp - this.#typedAt < TYPING_PAUSE_MS;
      const isTyping = (key?.length === 1 || key === 'Backspace') && (isInField || wasTyping);
      this.#hasKeyed = true;
      this.#isSpent &&= isTyping && wasTyping;
      this.#typedAt = isTyping ? timeStamp : -Infinity;
    }
    return key === 'Enter' || key === 'Escape' || (key === ' ' && !isInField);
  }

  /** Tells whether the click continues a series. */
  #onClick({ type, detail, x, y, timeStamp: time }: MouseEvent): boolean {
    if (type === 'mousedown') {
      const last = this.#lastPress;
      // Browsers count the clicks of a mouse, but not always taps.
      const isNear =
        !!last && time - last.time < DOUBLE_TAP.ms && Math.hypot(x - last.x, y - last.y) < DOUBLE_TAP.px;
      this.isRepeat = !this.#hasKeyed && (detail > 1 || (this.#isTouch && isNear));
      this.#hasKeyed = false;
      this.#isSpent &&= this.isRepeat;
      this.#lastPress = { x, y, time };
      this.#typedAt = -Infinity;
    }
    return detail > 0 && this.isRepeat;
  }
}
