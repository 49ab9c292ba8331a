import {
  findFocusTarget,
  firstTabbable,
  hasFocusWithin,
  isFocusable,
  saveFocus,
  trapFocus,
  type FocusTrapHandle,
} from 'ngx-parley/focus';
import {
  activeElement,
  ancestorsUpTo,
  contains,
  descendants,
  hasLayout,
  isField,
  isTextField,
  matches,
  scrolls,
  selfAndAncestors,
  setAttribute,
  type SurfaceKind,
  type Territory,
  type Undo,
} from 'ngx-parley/private';
import type { DialogController } from '../ref/controller';
import { afterPaint } from '../page/viewport';
import { findButton } from '../frame/footer';
import type { Frame } from '../frame/frame';
import { awaitField, firstField } from './late-field';

/** The way back to an opener. If that was in a dialog which has since closed, the way leads on from there. */
interface WayBack {
  restore: ReturnType<typeof saveFocus>;
  through?: WayBack;
  closed?: boolean;
}

const waysBack = new WeakMap<Element, WayBack>();

/** Moves focus into a panel, holds it there, and gives it back. */
export class SurfaceFocus {
  readonly #frame: Frame;
  readonly #trap: FocusTrapHandle;
  readonly #wayBack: WayBack;
  readonly #territory: Territory;
  #enforce = true;
  #stopAwaiting?: Undo;

  constructor(frame: Frame, opener: HTMLElement | null, territory: Territory) {
    const through = selfAndAncestors(opener)
      .map((element) => waysBack.get(element))
      .find(Boolean);
    this.#frame = frame;
    this.#territory = territory;
    this.#wayBack = { restore: saveFocus(opener), through };
    waysBack.set(frame.panel, this.#wayBack);

    const isEnforced = (): boolean => this.#enforce;
    this.#trap = trapFocus(frame.panel, {
      active: false,
      initialFocus: false,
      returnFocus: false,
      get enforce() {
        return isEnforced();
      },
    });
  }

  hold({ seals, holdsTab }: SurfaceKind): void {
    this.#enforce = seals;
    if (holdsTab) this.#trap.activate();
    else this.#trap.deactivate();
  }

  /** Gives the dialog its first focus. */
  enter(dialog: DialogController, byTouch: boolean): void {
    const { panel, body } = this.#frame;
    this.#stopAwaiting?.();
    // A custom element may render its shadow root a moment after it is attached.
    const isUnrendered = ({ shadowRoot }: Element): boolean =>
      shadowRoot instanceof ShadowRoot && !shadowRoot.firstElementChild;
    if (!hasLayout() || hasFocusWithin(body) || !descendants(body).some(isUnrendered))
      return this.#focusFirst(dialog, byTouch);

    panel.focus({ preventScroll: true });
    afterPaint(() => {
      if (!dialog.closed && activeElement() === panel) this.#focusFirst(dialog, byTouch);
    });
  }

  /** If the control that has focus goes with the step that it ends, focus goes on to the first field of the next. */
  followStep(): void {
    const { panel, body } = this.#frame;
    const control = activeElement();
    if (!control || !(isField(control) || matches(control, 'button'))) return;
    const isLost = (): boolean => !isFocusable(control) || (activeElement() ?? panel) === panel;
    const goOn = (): void => void (isFocusable(control) ? control : firstField(body))?.focus();
    this.#stopAwaiting?.();
    this.#stopAwaiting = awaitField(panel, body, goOn, isLost);
  }

  #focusFirst(dialog: DialogController, byTouch: boolean): void {
    const { panel, body } = this.#frame;
    const active = activeElement();
    // Content may have focused something itself.
    const own = body !== active && contains(body, active) && active;
    // Before anything has the browser work out the panel's styles, so that it does that once.
    if (!own) setAttribute(panel, 'data-still', true);
    this.#frame.fit.markWrappers();
    if (this.#focusMarked(dialog, byTouch, own)) return;

    const control = this.#firstControl();
    this.#focusOn(control, keepsKeyboardDown(dialog, byTouch));
    if (dialog.traits.helper || (isField(control) && contains(body, control)) || firstField(body)) return;
    this.#stopAwaiting = dialog.zone.runOutsideAngular(() =>
      awaitField(panel, body, () => this.#focusLateField(dialog, byTouch)),
    );
  }

  #focusLateField(dialog: DialogController, byTouch: boolean): void {
    const { panel, body } = this.#frame;
    const field = firstField(body);
    if (dialog.closed || !field || (activeElement() && !hasFocusWithin(panel))) return;
    if (!this.#focusMarked(dialog, byTouch) && isInView(field, panel))
      this.#focusOn(field, keepsKeyboardDown(dialog, byTouch));
  }

  /** Focuses what the app has asked for, and tells whether it has asked. */
  #focusMarked(dialog: DialogController, byTouch: boolean, own: HTMLElement | false | null = false): boolean {
    const { panel } = this.#frame;
    const { initialFocus } = dialog.settings();
    const named = initialFocus && findFocusTarget(panel, initialFocus);
    const target = named || own || findFocusTarget(panel, 'autofocus');
    if (target && (named || !own)) this.#focusOn(target, !named && keepsKeyboardDown(dialog, byTouch));
    return !!target;
  }

  #focusOn(target: HTMLElement, sparesKeyboard: boolean): void {
    const { panel } = this.#frame;
    const raisesKeyboard = isTextField(target) && !matches(target, '[readonly]');
    focusAtRest(sparesKeyboard && raisesKeyboard ? panel : target, panel);
    if (!hasFocusWithin(panel)) panel.focus({ preventScroll: true });
  }

  /** Lets focus go, and tells whether it was this dialog's to give back. */
  release(): boolean {
    const active = activeElement();
    this.#wayBack.closed = true;
    this.#stopAwaiting?.();
    return !active || ['own', 'widget'].includes(this.#territory.whose(active));
  }

  /** Returns focus to the opener, and then lets a trap below take over. */
  leave({ settings }: DialogController, owned: boolean): void {
    let way = this.#wayBack;
    while (way.through?.closed) way = way.through;
    this.#trap.pause();
    if (owned) way.restore(settings().returnFocus);
    this.#trap.deactivate();
    if (hasFocusWithin(this.#frame.panel)) activeElement()?.blur();
  }

  #firstControl(): HTMLElement {
    const { panel, body, fit } = this.#frame;
    const scroller = [...fit.scrollers(), panel].find(scrolls);
    const control = firstTabbable(body, { filter: (element) => !fit.scrollers().includes(element) });
    // Long text opens at its top, with focus where the arrow keys scroll it.
    if (control && (!scroller || isInView(control, panel))) return control;
    if (scroller) return scroller;
    const button =
      findButton(panel, '[data-default]') ?? findButton(panel, '[data-cancel]') ?? findButton(panel);
    return button ?? firstTabbable(panel) ?? panel;
  }
}

const keepsKeyboardDown = ({ traits }: DialogController, byTouch: boolean): boolean =>
  byTouch && traits.helper !== 'prompt';

function isInView(element: HTMLElement, panel: HTMLElement): boolean {
  const { top } = element.getBoundingClientRect();
  return ancestorsUpTo(element, panel).every(
    (ancestor) => !scrolls(ancestor) || top < ancestor.getBoundingClientRect().bottom - 16,
  );
}

/** A widget that opens on focus measures its field, which must not be on its way in then. So such a panel only fades. */
function focusAtRest(target: HTMLElement, panel: HTMLElement): void {
  const popups = new MutationObserver(() => undefined);
  popups.observe(document.body, { childList: true, subtree: true, attributeFilter: ['style'] });
  const preventScroll = target === panel || isInView(target, panel);

  target.focus({ preventScroll });
  const hasOpened = popups.takeRecords().some((record) => matches(record.target as Element, 'body,body > *'));
  popups.disconnect();
  setAttribute(panel, 'data-still', hasOpened || matches(target, '[role=combobox]'));
}
