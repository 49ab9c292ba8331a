import { inject, NgZone } from '@angular/core';
import { hasFocusWithin } from 'ngx-parley/focus';
import {
  activeElement,
  combine,
  contains,
  isEscape,
  isSeen,
  isShowing,
  listen,
  matches,
  queryDeep,
  targetOf,
  type Undo,
} from 'ngx-parley/private';
import { checkContentIn } from '../content/mount';
import type { Layer } from './layer';
import { DialogStack } from './stack';

const NATIVE_LAYER = ':is(:popover-open:not([popover=manual]),dialog:modal,select:open,input:open)';
const MODAL = '[aria-modal=true],dialog[open]';

/**
 * Gives Escape to the top layer, unless a widget uses it. Widgets listen anywhere and many never prevent the key, so
 * this looks at what is open before any of them has heard it, and at what has changed once all have.
 */
export class EscapeKey {
  readonly #stack = inject(DialogStack);
  readonly #zone = inject(NgZone);
  /** What was open at the last Escape, and where it was pressed. Whatever ignored that one does not get the next. */
  #tried: Element[] = [];
  /** The layer to which the CDK has passed the present key, and whether something inside had prevented it by then. */
  #turn?: { layer: Layer; isPrevented: boolean };
  #stop?: Undo;
  /** Whether the present key was prevented at the window, on its way in. */
  #camePrevented = false;

  /** The layer that an Escape is for. */
  layer(): Layer | undefined {
    const { layers } = this.#stack;
    const focused = layers.find((layer) => hasFocusWithin(layer.host) && !layer.kind().seals);
    return layers.findLast(
      (layer) => layer.kind().takesAnyEscape || (focused ? focused === layer : !!this.#stack.topModal()),
    );
  }

  /** Call when the user has gone on in another way, and may have opened something anew. */
  reset(): void {
    this.#stop?.();
    this.#stop = undefined;
    this.#turn = undefined;
    this.#tried = [];
  }

  /** Call when a layer has closed, so that it is not kept alive. */
  forget(layer: Layer): void {
    if (this.#turn?.layer === layer) this.#turn = undefined;
    this.#tried = this.#tried.filter((element) => !contains(layer.panel, element));
  }

  /** Call when the CDK finds no overlay above the layer that wants the key. */
  offer(layer: Layer, event: KeyboardEvent): void {
    if (!isEscape(event) || !this.#stop) return;
    this.#turn = { layer, isPrevented: event.defaultPrevented && !this.#camePrevented };
    // Another library's modal below may listen at the document, and would close too.
    if (layer.territory.popups.coverModal) event.stopPropagation();
  }

  /** Call as the key reaches the document, on its way in. */
  readonly onEnteredPage = (event: KeyboardEvent): void => {
    this.#camePrevented = event.defaultPrevented;
  };

  /** Call before any other listener has the key. */
  readonly onKeydown = (event: KeyboardEvent): void => {
    const tried = this.#tried;
    this.reset();
    this.#camePrevented = false;
    const layer = isEscape(event) && this.layer();
    if (!layer) return;
    const { panel, territory } = layer;
    // A key in an iframe has no target in this document.
    const inIframe = !targetOf(event);
    const target = targetOf(event) ?? activeElement() ?? panel;

    // On a busy page a key can come before the render that shows what the last one did.
    if (event.isTrusted && matches(target, '[role=combobox]')) this.#zone.run(() => checkContentIn(panel));
    const popups = territory.showing();
    const { declared, unnamed } = territory.widgetsFor('Escape', target);
    // In a menu with a submenu, each Escape closes a level and moves focus.
    const open = [...declared, ...unnamed, ...(declared.length ? [target] : [])];
    const hasUntriedWidget = open.some((element) => !tried.includes(element));
    this.#tried = [...open, target];
    const isForWidget = hasUntriedWidget || hasNativeLayer(panel) || popups.some(isModal);
    const { withhold } = layer.kind();
    if (isForWidget) withhold?.(event);
    if (isForWidget || withhold || event.repeat) return;

    const hasChanged = watchChanges(panel, [target, ...popups]);
    const focused = activeElement();
    const wasShut = matches(target, '[aria-expanded=false]');
    this.#turn = inIframe ? { layer, isPrevented: false } : undefined;
    this.#stop = afterListeners(event, (stoppedAt, isPrevented) => {
      const turn = this.#turn;
      // Some comboboxes and menu buttons prevent or stop Escape even while they are shut. A toolbar uses it to move focus.
      const isOnShutWidget = wasShut && (activeElement() ?? focused) === focused;
      const isStoppedInside = stoppedAt instanceof Element && contains(panel, stoppedAt);
      const hasReachedLayer = turn ? turn.layer === layer : isStoppedInside;
      const isTakenInside = (turn?.isPrevented ?? true) && !isOnShutWidget;
      // A listener at the document may be a widget's, or one that prevents every key. So it gets only the first Escape.
      const isPreventedLate = isPrevented && !this.#camePrevented && turn?.isPrevented === false;
      const isTakenAtDocument = isPreventedLate && !tried.includes(target);
      if (!hasReachedLayer || isTakenInside || isTakenAtDocument) return;
      if (hasChanged() || !this.#stack.layers.includes(layer)) return;
      event.preventDefault();
      this.#tried = [];
      this.#zone.run(() => layer.answer('escape'));
    });
  };
}

/**
 * Calls back once the last listener has had the event, with the node that it got to, and whether it was prevented below
 * the window. What listens there is a page's shortcut, which may prevent every Escape.
 */
function afterListeners(event: Event, callback: (last: EventTarget, isPrevented: boolean) => void): Undo {
  const path = event.composedPath();
  let isPrevented = false;
  const stop = combine(
    ...path.map((node) =>
      listen(node, 'keydown', (heard) => {
        if (heard !== event) return;
        if (node !== window) isPrevented = event.defaultPrevented;
        if (!event.cancelBubble && node !== path.at(-1)) return;
        stop();
        callback(node, isPrevented);
      }),
    ),
  );
  return stop;
}

/** Returns a way to tell whether something has since been hidden, collapsed or cleared. */
function watchChanges(panel: HTMLElement, elements: Element[]): () => boolean {
  const state = (): string =>
    `${[elements.map(isShowing), (elements[0] as HTMLInputElement).value, panel.querySelectorAll('[aria-expanded=true]').length]}`;
  const before = state();
  return () => state() !== before;
}

/** The browser closes its own popovers, dialogs and lists on Escape, unless that is prevented. */
const hasNativeLayer = (panel: HTMLElement): boolean =>
  'showPopover' in panel && !!panel.querySelector(NATIVE_LAYER);

const isModal = (popup: Element): boolean =>
  [popup, ...queryDeep(popup, MODAL)].some((part) => matches(part, MODAL) && isShowing(part) && isSeen(part));
