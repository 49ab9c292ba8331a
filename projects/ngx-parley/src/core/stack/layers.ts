import { createOverlayRef, type OverlayRef } from '@angular/cdk/overlay';
import { inject, Injectable, Injector, NgZone, untracked } from '@angular/core';
import { hasFocusWithin, saveFocus, trapFocus } from 'ngx-parley/focus';
import { combine } from 'ngx-parley/private';
import type { CloseReason } from '../options';
import { UserInput } from '../page/user-input';
import { portalOf } from '../parts/parts';
import { Dismissal } from './dismissal';
import { anchored, WINDOW } from './kinds';
import type { Layer } from './layer';
import { DialogStack } from './stack';

/** A home-made dropdown or popover, for as long as it shows. */
export interface DialogLayerOptions {
  /** The popover itself. It stays usable over a modal, wherever it is in the page. */
  element: HTMLElement;
  /** Hides the popover. By then it has left the stack. */
  close: (reason: CloseReason) => void;
  /** The control that toggles the popover: a click on it is not an outside one. Default: none. */
  trigger?: HTMLElement;
  /** Moves focus in and holds Tab there, which pauses the trap below. Default: `false`. */
  trapFocus?: boolean;
  /** Whether a click outside closes it. Default: `true`. */
  closeOnOutsideClick?: boolean;
}

/** Puts an app's own popovers on the stack of dialogs, so that Escape, focus traps and `closeAll()` include them. */
@Injectable({ providedIn: 'root' })
export class DialogLayers {
  readonly #dismissal = inject(Dismissal);
  readonly #injector = inject(Injector);
  readonly #zone = inject(NgZone);
  readonly #stack = inject(DialogStack);
  readonly #input = inject(UserInput);

  /** Call once the popover is rendered. Call what it returns if you hide the popover yourself. */
  add(options: DialogLayerOptions): () => void {
    return untracked(() => this.#add(options));
  }

  #add({ element, trigger, close, closeOnOutsideClick = true, ...options }: DialogLayerOptions): () => void {
    const stack = this.#stack;
    const opener = trigger ?? this.#input.opener();
    const restoreFocus = saveFocus(opener);
    const kind = anchored(WINDOW, trigger);
    const layer: Layer = {
      host: element,
      panel: element,
      territory: stack.claim(element, opener),
      overlay: this.#attachOverlay(element, (event) => this.#dismissal.wants(layer, event)),
      kind: () => kind,
      settings: () => ({}),
      answer: (input) => {
        if (input !== 'outside' || closeOnOutsideClick) void layer.dismiss(input);
      },
      dismiss: (reason = 'cancel') => {
        if (stack.layers.includes(layer)) {
          remove();
          this.#zone.run(() => close(reason));
        }
        return Promise.resolve(true);
      },
    };

    const leave = this.#dismissal.join(layer);
    stack.seal();
    const trap = trapFocus(element, { active: !!options.trapFocus, enforce: false, returnFocus: false });

    const detached = layer.overlay.detachments().subscribe(() => layer.dismiss('destroyed'));

    const remove = combine(
      () => layer.overlay.dispose(),
      () => detached.unsubscribe(),
      () => stack.remove(layer),
      () => trap.deactivate(),
      () => {
        if (hasFocusWithin(element)) restoreFocus();
      },
      stack.dialogAround(trigger ?? element)?.onClose(() => layer.dismiss('parent')),
      leave,
    );
    return remove;
  }

  /** The popover stays where the app rendered it, with its styles and its place in the tab order, and stands for the pane. */
  #attachOverlay(popover: HTMLElement, eventPredicate: (event: Event) => boolean): OverlayRef {
    const overlay = createOverlayRef(this.#injector, { eventPredicate, usePopover: false });
    overlay.hostElement.hidden = true;
    overlay.attach(portalOf(document.createElement('div')));
    return Object.defineProperty(overlay, 'overlayElement', { value: popover });
  }
}
