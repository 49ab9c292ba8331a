import { hasFocusWithin } from 'ngx-parley/focus';
import { belongsToIme, closest, hasLayout, isFocusGivenBack, matches, type Undo } from 'ngx-parley/private';
import { notePointer, restedSinceClosing } from '../../core';
import { takesInput } from './anchor';
import { watchPointer } from './hover-intent';

/** A way in which the anchor opens a tooltip dialog. `'click'` includes a tap, Enter and Space. */
export type TooltipDialogTrigger = 'hover' | 'focus' | 'click';

/** What the triggers work on. */
export interface Triggered {
  /** A preview shows without focus, and goes when the user does. A pinned dialog has focus, and stays. */
  state(): 'closed' | 'preview' | 'pinned';
  opensOn(trigger: TooltipDialogTrigger): boolean;
  showDelay(): number;
  hideDelay(): number;
  preview(): void;
  pin(): void;
  hide(): void;
  cancel(): void;
}

const EVENTS = ['pointerenter', 'focusin', 'click', 'keydown'];
/** Listened to from the first use on. In a long table, most anchors never have one. */
const LEAVING = ['pointerleave', 'focusout'];

/** How long after closing the hand that closed it may still be moving the pointer. */
const UNCOVER_MS = 300;

/** Turns what happens on an anchor into opening and closing. It is its own listener, so an idle one is one object. */
export class Triggers implements EventListenerObject {
  readonly #target: Triggered;
  #timer?: ReturnType<typeof setTimeout>;
  /** A dialog may be open and not show yet, while it waits for the app's configuration. */
  #isShown = false;
  #hovered = false;
  #focused = false;
  /** Focus that comes back from the dialog must not open it again. */
  #muted = false;
  #unpinnedAt = 0;
  /** The control of a label that has just been clicked. */
  #labelled?: Element;

  constructor(
    readonly anchor: HTMLElement,
    target: Triggered,
  ) {
    this.#target = target;
    for (const type of EVENTS) anchor.addEventListener(type, this);
  }

  destroy(): void {
    this.#schedule();
    for (const type of [...EVENTS, ...LEAVING]) this.anchor.removeEventListener(type, this);
  }

  /** Watches an open panel. The undo is for the moment of closing, before focus returns. */
  opened(panel: HTMLElement): Undo {
    this.#watchLeaving();
    this.#isShown = true;
    const stop = watchPointer(this.anchor, panel, (near) => {
      if (near === this.#hovered) return;
      this.#hovered = near;
      this.#reconsider();
    });
    return () => {
      stop();
      this.#isShown = false;
      this.#schedule();
      this.#hovered = false;
      this.#focused = false;
      this.#muted = true;
      if (this.#target.state() === 'pinned') this.#unpinnedAt = Date.now();
    };
  }

  /** Call once focus has returned. */
  closed(): void {
    this.#muted = hasFocusWithin(this.anchor);
  }

  handleEvent(event: Event): void {
    const isClosed = this.#target.state() === 'closed';
    this.#watchLeaving();
    switch (event.type) {
      case 'pointerenter':
        if ((event as PointerEvent).pointerType === 'touch' || !this.#target.opensOn('hover')) return;
        if (this.#wasUncovered(event as PointerEvent)) return;
        this.#hovered = true;
        return this.#reconsider();
      case 'pointerleave':
        notePointer(event as PointerEvent);
        // Once it shows, the pointer's way to the panel counts as hovering.
        if (this.#isShown) return;
        if (!this.#focused) this.#target.hide();
        this.#hovered = false;
        return this.#reconsider();
      case 'focusin': {
        this.#muted ||= isFocusGivenBack();
        const byKeyboard = !hasLayout() || matches(event.target as Element, ':focus-visible');
        this.#focused = byKeyboard && !this.#muted && this.#target.opensOn('focus');
        if (this.#focused && isClosed) this.#target.preview();
        return;
      }
      case 'focusout':
        // Switching to another window and back is not leaving the anchor.
        if (hasFocusWithin(this.anchor)) return;
        this.#focused = false;
        this.#muted = false;
        if (!this.#hovered) this.#target.hide();
        return;
      case 'click':
        return this.#onClick(event);
      default:
        return this.#onKeydown(event as KeyboardEvent);
    }
  }

  #watchLeaving(): void {
    for (const type of LEAVING) this.anchor.addEventListener(type, this);
  }

  /** A pointer that a closing backdrop uncovers has not come to the anchor, however late the browser notices it. */
  #wasUncovered(entering: PointerEvent): boolean {
    return restedSinceClosing(entering) || Date.now() - this.#unpinnedAt < UNCOVER_MS;
  }

  #onClick(event: Event): void {
    if (!this.#target.opensOn('click')) return;
    const clicked = event.target as Element;
    // A label is about to click and focus its control, in either order. All that counts as one click, once it is over.
    const label =
      event.type === 'click' ? (closest(clicked, 'label') as HTMLLabelElement | undefined) : undefined;
    const toggle = (): void => {
      this.#labelled = undefined;
      this.#toggle(clicked);
    };
    if (label?.control && label.control !== clicked) this.#labelled = label.control;
    this.#schedule();
    if (this.#labelled && (label || this.#labelled === clicked)) this.#schedule(toggle);
    else toggle();
  }

  #toggle(clicked: Element): void {
    const target = this.#target;
    if (takesInput(clicked)) {
      this.#focused = true;
      target.preview();
    } else if (target.state() === 'pinned') target.cancel();
    else target.pin();
  }

  #onKeydown(event: KeyboardEvent): void {
    const element = event.target as Element;
    if (event.defaultPrevented || belongsToIme(event)) return;
    if (event.key === 'Tab' && !event.shiftKey && this.#target.state() !== 'closed') {
      event.preventDefault();
      return this.#target.pin();
    }
    // A button turns these keys into a click by itself, and a link does so for Enter.
    const hasOwnUse = matches(
      element,
      `button,input,select,summary${event.key === 'Enter' ? ',a[href]' : ''}`,
    );
    if (
      (event.key === 'Enter' || event.key === ' ') &&
      !hasOwnUse &&
      !takesInput(element) &&
      this.#target.opensOn('click')
    ) {
      event.preventDefault();
      this.#onClick(event);
    }
  }

  #reconsider(): void {
    const target = this.#target;
    const state = target.state();
    if (state === 'closed' && this.#hovered) this.#schedule(() => target.preview(), target.showDelay());
    else if (state === 'preview' && !this.#hovered && !this.#focused)
      this.#schedule(() => target.hide(), target.hideDelay());
    else this.#schedule();
  }

  #schedule(work?: () => void, delay?: number): void {
    clearTimeout(this.#timer);
    this.#timer = work && setTimeout(work, delay);
  }
}
