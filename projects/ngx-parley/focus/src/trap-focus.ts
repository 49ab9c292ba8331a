import {
  activeElement,
  combine,
  contains,
  FocusHistory,
  forceFocus,
  hasLayout,
  isEscape,
  isRendered,
  listen,
  matches,
  mute,
  observeTree,
  targetOf,
  Territory,
  tryFocus,
  type Undo,
} from 'ngx-parley/private';
import { findFocusTarget, type FocusTarget } from './focus-target';
import { firstTabbable, hasFocusWithin } from './queries';
import { saveFocus, type ReturnFocus } from './save-focus';
import { TabLoop } from './tab-loop';
import { isFocusable } from './tab-order';

/** How a focus trap behaves. */
export interface FocusTrapOptions {
  /** Whether the trap starts switched on. Default: `true`. */
  active?: boolean;
  /**
   * What takes focus on activation. With `false`, or a function that returns it, nothing does, and the trap holds
   * focus once it has entered.
   * Default: what already has focus inside, else `'autofocus'`, else `'first'`.
   */
  initialFocus?: FocusTarget | false | (() => HTMLElement | false | null | undefined);
  /** What takes focus when nothing is tabbable, or the focused element goes. Default: the container. */
  fallbackFocus?: FocusTarget;
  /** Where focus goes on deactivation. Default: `true`, back to where it was. */
  returnFocus?: ReturnFocus;
  /** Brings back focus that a click or a script took out. With `false`, only Tab is held. Default: `true`. */
  enforce?: boolean;
  /** Lets more elements take focus. Default: only `data-dialog-exempt` and popups that open later may. */
  allowOutside?: (element: Element) => boolean;
  /** Whether Escape deactivates the trap. Default: `false`. */
  deactivateOnEscape?: boolean;
  /** Whether a press outside deactivates the trap. Default: `false`. */
  deactivateOnOutsideClick?: boolean;
  /** Called after each activation. */
  onActivate?: () => void;
  /** Called after each deactivation. */
  onDeactivate?: () => void;
}

/** Controls one focus trap. A trap that is deactivated holds on to nothing. */
export interface FocusTrapHandle {
  /** Whether the trap is switched on, paused or not. */
  readonly active: boolean;
  /** Whether the trap is on but not holding focus, because of `pause()` or a later trap. */
  readonly paused: boolean;
  /** Switches the trap on, which pauses the one that was holding focus. */
  activate(): void;
  /** Switches the trap off and returns focus. The trap below resumes. */
  deactivate(): void;
  /** Lets focus go where it likes, and remembers where it was. */
  pause(): void;
  /** Ends a pause, and brings focus back. */
  resume(): void;
}

/** Focus that is taken out again within this time was taken by another trap. */
const TUG_MS = 250;
const MAX_TUGS = 100;

/** Each active trap's way to start or stop holding focus, oldest first. Only the last one holds. */
const traps: (() => void)[] = [];

/** Keeps focus inside a container. Traps stack, and may be deactivated in any order. */
export function trapFocus(container: HTMLElement, options: FocusTrapOptions = {}): FocusTrapHandle {
  const page = container.ownerDocument;
  const window = page.defaultView ?? page;
  const history = new FocusHistory((element) => contains(container, element));
  let restoreFocus: ReturnType<typeof saveFocus> | undefined;
  let territory: Territory;
  let leaveTerritory: Undo | undefined;
  let release: Undo | undefined;
  let pausedByHand = false;
  let tugs = 0;
  let tuggedAt = 0;

  const find = (target?: FocusTarget): HTMLElement | null =>
    target ? findFocusTarget(container, target) : null;
  const focusFallback = (): boolean => forceFocus(find(options.fallbackFocus) ?? container);
  const isAllowed = (element: Element): boolean =>
    territory.whose(element) !== 'page' || !!options.allowOutside?.(element);

  const isFight = (): boolean => tugs > 2;

  function refocus(): void {
    if (history.last && !tryFocus(history.last)) focusFallback();
  }

  function bringBack(): void {
    const active = activeElement(page);
    if (!history.last || options.enforce === false || (active && isAllowed(active))) return;
    tugs = Date.now() - tuggedAt < TUG_MS ? tugs + 1 : 0;
    tuggedAt = Date.now();
    // Another trap must not hear that it has lost. If it does all the same, it may have its way.
    const unmute = mute(window, ['focus', 'focusin', 'blur', 'focusout'], isFight);
    if (tugs < MAX_TUGS) refocus();
    unmute();
  }

  function hold(): Undo {
    const loop = new TabLoop(container, focusFallback);
    let stopWatching: Undo | undefined;
    const visibility = hasLayout() ? new IntersectionObserver(() => onChange()) : undefined;
    const watchVisibility = (focused: HTMLElement): void => {
      visibility?.disconnect();
      visibility?.observe(focused);
    };
    // The element must not open a list or count as touched for focus that it does not get to keep.
    const turnAway = (event: FocusEvent): void => {
      const intruder = targetOf(event);
      if (!intruder || !isIntruder(intruder)) return;
      const unmute = mute(window, ['blur', 'focusout'], (left) => targetOf(left) === intruder);
      event.stopPropagation();
      bringBack();
      unmute();
    };
    const isIntruder = (element: Element): boolean =>
      !!history.last &&
      options.enforce !== false &&
      !loop.isTabbing &&
      !matches(element, '.cdk-focus-trap-anchor') &&
      !isAllowed(element);
    const onFocus = (event: FocusEvent): void => {
      const active = activeElement(page);
      stopWatching?.();
      if (!active || loop.follow(active) || contains(container, active)) return;
      if (!isAllowed(active)) {
        bringBack();
        if (isFight()) event.stopImmediatePropagation();
      }
      // A popup or a toast may go without giving focus back.
      else
        stopWatching = observeTree(page, () => {
          if (!active.isConnected && !activeElement(page)) refocus();
        });
    };
    // A focused element that is removed, disabled or hidden drops focus on the body, with no event to tell.
    const onChange = (): void => {
      const active = activeElement(page) ?? history.last;
      // A widget may hide its field on Tab, and the browser goes on from there.
      if (!active || active !== history.last || loop.isAboutToTab || isFocusable(active)) return;
      if (!matches(active, ':focus:not(:disabled)') || !isRendered(active)) focusFallback();
    };
    // Focus comes straight back, so the user has not left the field, and it must not count as touched.
    const isTheft = (event: Event): boolean => {
      const thief = (event as FocusEvent).relatedTarget as Element | null;
      return !!thief && targetOf(event) === history.last && isIntruder(thief);
    };
    const onKeydown = (event: KeyboardEvent): void => {
      if (!isEscape(event) || event.defaultPrevented) return;
      event.preventDefault();
      handle.deactivate();
    };
    const onPress = (event: MouseEvent): void => {
      const target = targetOf(event);
      if (!target || event.button || isAllowed(target)) return;
      if (options.deactivateOnOutsideClick) handle.deactivate();
      // A press on plain text would drop focus on the body.
      else if (history.last && options.enforce !== false) event.preventDefault();
    };

    return combine(
      () => loop.destroy(),
      () => stopWatching?.(),
      () => visibility?.disconnect(),
      mute(window, ['blur', 'focusout'], isTheft),
      history.follow(container, watchVisibility),
      listen(window, 'focus', turnAway, true),
      listen(page, 'focusin', onFocus, true),
      // Focus that moves within one shadow root is not reported outside it.
      listen(container.getRootNode(), 'focusin', onFocus, true),
      // Not the document: zone.js would share the passive listener that Material has there.
      listen(window, 'mousedown', onPress, true),
      observeTree(container, onChange, ['disabled', 'hidden', 'class', 'style']),
      options.deactivateOnEscape && listen(container, 'keydown', onKeydown),
    );
  }

  function sync(): void {
    if (handle.active && !handle.paused) {
      release ??= hold();
      bringBack();
    } else {
      release?.();
      release = undefined;
    }
  }

  function focusInitial(): void {
    const { initialFocus: given } = options;
    const target = typeof given === 'function' ? askFor(given) : given;
    if (target === false) return;
    const named = find(target);
    if (!named && hasFocusWithin(container)) return;
    const element = named ?? find('autofocus') ?? firstTabbable(container);
    if (element === container) forceFocus(container);
    else if (!tryFocus(element, false)) focusFallback();
  }

  const handle: FocusTrapHandle = {
    get active() {
      return traps.includes(sync);
    },
    get paused() {
      return handle.active && (pausedByHand || traps.at(-1) !== sync);
    },
    activate() {
      if (handle.active) return;
      restoreFocus = saveFocus(activeElement(page));
      const claim = Territory.of(container);
      territory = claim.territory;
      leaveTerritory = claim.release;
      traps.push(sync);
      traps.at(-2)?.();
      sync();
      focusInitial();
      history.note(activeElement(page));
      options.onActivate?.();
    },
    deactivate() {
      if (!handle.active) return;
      const wasOnTop = traps.at(-1) === sync;
      traps.splice(traps.indexOf(sync), 1);
      sync();
      if (wasOnTop) {
        restoreFocus?.(options.returnFocus);
        traps.at(-1)?.();
      }
      leaveTerritory?.();
      restoreFocus = undefined;
      history.last = null;
      pausedByHand = false;
      options.onDeactivate?.();
    },
    pause() {
      pausedByHand = handle.active;
      sync();
    },
    resume() {
      pausedByHand = false;
      sync();
    },
  };

  if (options.active !== false) handle.activate();
  return handle;
}

/** Anything but `false` is left for `findFocusTarget`, which warns of a bad answer or a throw. */
function askFor(choose: () => HTMLElement | false | null | undefined): FocusTarget | false {
  try {
    const answer = choose();
    return answer !== false && (() => answer);
  } catch {
    return choose as FocusTarget;
  }
}
