import type { OverlayRef } from '@angular/cdk/overlay';
import { NgZone, type Injector } from '@angular/core';
import { hasFocusWithin } from 'ngx-parley/focus';
import {
  activeElement,
  combine,
  isEscape,
  listen,
  setAttribute,
  watchPopups,
  type Undo,
} from 'ngx-parley/private';
import { Presenter } from '../content/contents';
import type { DialogController } from '../life/controller';
import type { CloseReason } from '../options/options';
import type { Settings } from '../options/settings';
import { UserInput } from '../page/user-input';
import { animationsEnd } from '../panel/exit-animation';
import { Frame } from '../panel/frame';
import { applyLayout } from '../panel/layout';
import { createPart, setAttributes } from '../parts/parts';
import { holdFocus } from '../parts/press';
import { escape, isOutsideClick, onEscape } from '../stack/dismissal';
import { DialogStack, type Layer } from '../stack/stack';
import { actAsWindow } from '../stack/window';
import { attachOverlay, directionOf } from './overlay';
import { SurfaceFocus } from './surface-focus';

/** A panel and its backdrop on the page. It shows one dialog, or for a flow several in turn. */
export class Surface implements Layer {
  readonly host: HTMLElement;
  readonly popups = watchPopups(document);
  dialog: DialogController;
  /** Keeps the surface up when its dialog is answered, for the next step of a flow. */
  held = false;
  closed = false;

  readonly #frame = new Frame();
  readonly #backdrop = createPart('backdrop');
  readonly #stack: DialogStack;
  readonly #input: UserInput;
  readonly #zone: NgZone;
  readonly #overlay: OverlayRef;
  readonly #focus: SurfaceFocus;
  readonly #detach: Undo;
  readonly #stopListening: Undo;
  #presenter?: Presenter;
  #sealedAs?: string;
  #wasOpen = false;
  #owedFocus = false;

  constructor(injector: Injector, dialog: DialogController) {
    const { panel } = this.#frame;
    const settings = dialog.settings();
    const stack = (this.#stack = injector.get(DialogStack));
    const input = (this.#input = injector.get(UserInput));
    const opener = settings.anchor ?? input.opener();
    this.#zone = injector.get(NgZone);
    this.dialog = dialog;
    [this.#overlay, this.#detach] = attachOverlay(panel, injector, settings, (event) => this.#takes(event));
    this.host = this.#overlay.hostElement;
    this.#focus = new SurfaceFocus(this.#frame, opener, (element) => stack.liesAbove(this, element));

    this.#overlay.outsidePointerEvents().subscribe((event) => {
      const { modal, closeOnOutsideClick = modal } = this.settings();
      if (closeOnOutsideClick && isOutsideClick(event, this, panel, stack, input))
        void this.dialog.actions.dismiss('outside');
    });
    this.#stopListening = this.#zone.runOutsideAngular(() =>
      combine(
        onEscape(this.#overlay, panel, injector, () => escape(this.dialog)),
        // A press on the backdrop would drop focus on the body.
        listen(this.#backdrop, 'mousedown', holdFocus),
        this.#frame.followContent(),
        actAsWindow(this, panel, stack),
      ),
    );
    stack.raise(this);
  }

  settings(): Settings {
    return this.dialog.settings();
  }

  /** Shows a dialog, in place of the one before. */
  show(dialog: DialogController): void {
    const frame = this.#frame;
    const previous = this.#presenter;
    const presenter = new Presenter(dialog, frame, () => this.#onNewContent());
    this.dialog = dialog;
    this.#presenter = presenter;
    dialog.stage = {
      element: frame.panel,
      get component() {
        return presenter.content.component;
      },
      render: () => this.#render(presenter),
      leave: (done) => this.#leave(done),
    };

    previous?.destroy();
    this.#arrange();
    frame.freeze(false);
    dialog.onClose(presenter.start());
    if (dialog.closed) return;

    if (!this.settings().passive) this.enter();
    if (previous) frame.announce();
    this.#stack.sealSoon(() => this.#onSealed(dialog));
  }

  /** Gives the dialog its first focus. */
  enter(): void {
    // A modal above keeps focus for now. The content may have opened it, or it came between two steps of a flow.
    this.#owedFocus = this.#stack.isCovered(this);
    if (this.#owedFocus) return;
    this.#input.dialogShown();
    if (this.dialog.closed) this.#frame.panel.focus({ preventScroll: true });
    else this.#focus.enter(this.settings(), this.#input.byTouch);
  }

  focus(): void {
    if (this.#owedFocus || !hasFocusWithin(this.#frame.panel)) this.enter();
  }

  cover(covered: boolean): void {
    // Traps stack in the order of activation, so one that is not on yet waits until the layer is uncovered.
    if (!covered) this.#focus.hold(this.settings());
    setAttributes(this.host, {
      inert: covered,
      'aria-hidden': covered && !('inert' in document.body) && 'true',
    });
  }

  dim(dims: boolean): void {
    setAttribute(this.#backdrop, 'data-clear', !dims);
  }

  finish(reason: CloseReason): void {
    this.held = false;
    if (this.dialog.closed) this.dialog.run(() => this.#close());
    else this.dialog.finish(reason);
  }

  async dismiss(): Promise<boolean> {
    if (!this.dialog.closed && (await this.dialog.dismiss())) this.finish('cancel');
    return this.closed;
  }

  #render(presenter: Presenter): void {
    presenter.render();
    this.#arrange();
  }

  /** Applies the settings that concern the surface, as opposed to what is in the frame. */
  #arrange(): void {
    const settings = this.settings();
    const { modal, backdrop, lockScroll, unstyled, passive, kind } = settings;
    this.#overlay.setDirection(directionOf(settings, this.dialog.injector));
    setAttribute(this.host, 'data-unstyled', unstyled);
    setAttributes(this.#frame.panel, { 'data-passive': passive, 'data-kind': kind });
    applyLayout(this.#frame.panel, this.#overlay.overlayElement, this.#backdrop, settings);
    this.#showState();

    if (!modal) this.#backdrop.remove();
    else if (!this.#backdrop.parentNode) this.host.prepend(this.#backdrop);
    if (!this.#stack.isCovered(this)) this.#zone.runOutsideAngular(() => this.#focus.hold(settings));

    const sealedAs = `${[modal, backdrop, lockScroll]}`;
    if (sealedAs === this.#sealedAs) return;
    // Taking over the dimming from a dialog below must not show as a fade.
    setAttribute(this.#backdrop, 'data-instant', this.#stack.dim() > 1 || settings.animation === 'none');
    if (this.#sealedAs) this.#stack.sealSoon();
    this.#sealedAs = sealedAs;
  }

  #showState(): void {
    const state = this.closed ? 'closing' : this.#wasOpen ? 'open' : 'opening';
    for (const part of [this.#frame.panel, this.#backdrop]) setAttribute(part, 'data-state', state);
  }

  #onSealed(dialog: DialogController): void {
    if (dialog.closed) return;
    this.#wasOpen = true;
    this.#showState();
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && !dialog.busy()) {
      if (!this.#frame.panel.matches('[aria-label],[aria-labelledby]')) {
        console.warn(
          'ngx-parley: this dialog has no name. Give it a `title`, an `ariaLabel` or a `dialogTitle`.',
        );
      }
    }
    dialog.markOpened();
  }

  /** Loaded content takes focus, unless the user has meanwhile gone to another layer or the page. */
  #onNewContent(): void {
    if (!this.settings().passive && (!activeElement(document) || hasFocusWithin(this.#frame.panel)))
      this.enter();
  }

  /** A window takes Escape only while it has focus, or lies over a modal. */
  #takes(event: Event): boolean {
    if (this.closed || event.type !== 'keydown') return !this.closed;
    const { modal, anchor } = this.settings();
    if (!modal && !isEscape(event as KeyboardEvent)) return false;
    const focusedWindow = this.#stack.layers.find(
      (layer) => hasFocusWithin(layer.host) && !layer.settings().modal,
    );
    return !!(modal || anchor) || (focusedWindow ? focusedWindow === this : !!this.#stack.topModal());
  }

  #leave(done: () => void): void {
    const reason = this.dialog.closeReason();
    if (!this.held || reason === 'destroyed' || reason === 'parent') return this.#close(done);

    if (hasFocusWithin(this.#frame.panel)) this.#frame.panel.focus({ preventScroll: true });
    this.#frame.freeze(true);
    this.#input.dialogClosed();
    void Promise.resolve().then(done);
  }

  #close(done?: () => void): void {
    if (this.closed) return done?.();
    const { panel } = this.#frame;
    const reason = this.dialog.closeReason();
    const ownsFocus = this.#focus.release() && !this.settings().passive;
    this.closed = true;
    this.#stopListening();
    this.#showState();
    // Asked before the page is unsealed, since it makes the browser work out every style that has changed.
    const exit =
      reason === 'destroyed' || reason === 'error' ? undefined : animationsEnd([panel, this.#backdrop]);

    this.#stack.remove(this);
    if (this.#stack.dim()) this.dim(false);
    this.#zone.runOutsideAngular(() => this.#focus.leave(this.settings(), ownsFocus));
    this.#stack.keepFocus();
    this.#input.dialogClosed();
    this.#frame.freeze(true);
    setAttributes(panel, { 'aria-hidden': 'true', tabindex: null, id: null });

    // The content is never destroyed within `close()`: its caller may be that content, with more to do.
    if (!exit) this.#detach();
    void (exit ?? Promise.resolve()).then(() => {
      this.#detach();
      try {
        this.#presenter?.destroy();
      } catch (error) {
        this.dialog.report(error);
      }
      done?.();
    });
  }
}
