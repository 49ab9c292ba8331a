import type { OverlayRef } from '@angular/cdk/overlay';
import { hasFocusWithin } from 'ngx-parley/focus';
import {
  activeElement,
  combine,
  hasLayout,
  listen,
  outsideZones,
  setAttributes,
  type DialogContainer,
  type SurfaceKind,
  type Territory,
  type Undo,
} from 'ngx-parley/private';
import { directionOf } from '../content/direction';
import type { DialogController } from '../ref/controller';
import type { CloseReason, Settings } from '../options';
import { UserInput } from '../page/user-input';
import { createContainer } from '../frame/container';
import { afterResult } from '../frame/exit-animation';
import { Frame } from '../frame/frame';
import type { FrameActions } from '../frame/view';
import { createPart } from '../parts/parts';
import { holdFocus } from '../parts/press';
import { Dismissal } from '../stack/dismissal';
import { kindOf } from '../stack/kinds';
import type { Layer } from '../stack/layer';
import { DialogStack } from '../stack/stack';
import { actAsWindow } from '../stack/window';
import { Arrangement } from './arrangement';
import type { HandleForms } from './form-handler';
import { attachOverlay } from './overlay';
import { Presenter } from './presenter';
import { reclaimPulledFocus } from './pulled-focus';
import { SurfaceFocus } from './surface-focus';
import { followSignals } from '../page/following';

/** A dialog's overlay, and its focus on the way in and out. It shows one dialog, or for a flow several in turn. */
export class Surface implements Layer {
  readonly overlay: OverlayRef;
  readonly host: HTMLElement;
  readonly panel: HTMLElement;
  readonly territory: Territory;
  dialog: DialogController;
  /** Keeps the surface up when its dialog is answered, for the next step of a flow. */
  awaitsNextStep = false;
  closed = false;

  readonly #container: DialogContainer;
  readonly #frame: Frame;
  readonly #arrangement: Arrangement;
  readonly #stack: DialogStack;
  readonly #input: UserInput;
  readonly #focus: SurfaceFocus;
  readonly #detach: Undo;
  readonly #stopListening: Undo;
  #presenter?: Presenter;
  #unplace?: Undo;
  /** Tells the ref that its dialog is gone, once a container that plays its own exit has left. */
  #onGone?: () => void;
  /** Set while a modal above keeps this dialog from taking its first focus. */
  #awaitsFocus = false;

  constructor(dialog: DialogController) {
    const { injector, zone } = dialog;
    this.dialog = dialog;
    this.#stack = injector.get(DialogStack);
    this.#input = injector.get(UserInput);
    this.#container = dialog.traits.container ?? createContainer();
    const backdrop = this.#container.backdrop ?? createPart('backdrop');
    this.#arrangement = new Arrangement(this, backdrop, this.#stack);
    this.#frame = new Frame(this.#container, this.#frameActions(), zone);
    this.panel = this.#frame.panel;

    const opener = this.kind().anchor ?? this.#input.opener();
    const dismissal = injector.get(Dismissal);
    this.territory = this.#stack.claim(this.panel, this.#input.tookFocusItself(opener) ? null : opener);
    let attached: ReturnType<typeof attachOverlay>;
    try {
      // All that looks at the page comes first, so that a throw leaves nothing in it.
      this.#focus = new SurfaceFocus(this.#frame, opener, this.territory);
      attached = attachOverlay(this.#container, injector, {
        settings: dialog.settings(),
        eventPredicate: (event) => dismissal.wants(this, event),
        onMoved: () => this.#stack.onMoved(),
        isModal: () => this.kind().seals,
      });
    } catch (error) {
      this.territory.release();
      throw error;
    }
    const { overlay, detach } = attached;
    // Other code may dispose of any overlay that it finds.
    const detached = overlay.detachments().subscribe(() => this.dismiss('destroyed'));
    this.overlay = overlay;
    this.host = overlay.hostElement;
    this.#detach = combine(detach, () => this.#unplace?.());

    this.#stopListening = zone.runOutsideAngular(() =>
      combine(
        dismissal.join(this),
        () => detached.unsubscribe(),
        // A press on the backdrop would drop focus on the body.
        listen(backdrop, 'mousedown', holdFocus),
        this.#frame.followContent(),
        reclaimPulledFocus(this.panel, opener, this.#input),
        actAsWindow(this, this.#stack),
      ),
    );
  }

  kind(): SurfaceKind {
    return kindOf(this.dialog);
  }

  settings(): Settings {
    return this.dialog.settings();
  }

  /** Shows a dialog, in place of the one before. */
  show(dialog: DialogController, handleForms: HandleForms): void {
    const { panel, territory } = this;
    const frame = this.#frame;
    const previous = this.#presenter;
    const forms = handleForms(dialog, {
      panel,
      body: frame.body,
      territory,
      onPress: () => dialog.zone.runOutsideAngular(() => this.#focus.followStep()),
    });
    const presenter = new Presenter(dialog, frame, forms, {
      onSettings: () => this.#arrange(),
      onNewContent: () => this.#onNewContent(),
    });
    this.dialog = dialog;
    this.#presenter = presenter;
    dialog.showOn({
      element: panel,
      component: () => presenter.contents.content.component,
      render: () => presenter.render(),
      leave: (done) => this.#leave(done),
    });

    previous?.contents.destroy();
    if (previous) frame.beginStep();
    presenter.drawFrame();
    this.#unplace?.();
    this.#unplace = dialog.zone.runOutsideAngular(() => this.kind().place(this.overlay, panel));
    presenter.start();
    if (dialog.closed) return;

    dialog.onClose(followSignals(dialog.injector, () => this.overlay.setDirection(directionOf(dialog))));
    if (this.kind().takesFocus) this.#enter();
    if (previous) frame.announce();
    // Only Material's container has an `overlay`, and its tests expect no timer of ours.
    this.#stack.sealSoon(() => this.#onSealed(dialog), this.#container.overlay && outsideZones);
  }

  focus(): void {
    if (this.#awaitsFocus || !hasFocusWithin(this.panel)) this.#enter();
  }

  cover(covered: boolean): void {
    // Traps stack in the order of activation, so one that is not on yet waits until the layer is uncovered.
    if (!covered) this.#focus.hold(this.kind());
    // A preview goes when the user does.
    else if (!this.kind().takesFocus) queueMicrotask(() => this.dismiss('anchor'));
    setAttributes(this.host, {
      inert: covered,
      'aria-hidden': covered && !('inert' in document.body) && 'true',
    });
  }

  onPopups(): void {
    this.#frame.allowForPopup(this.territory.hasPopupOutside());
  }

  dim(dims: boolean): void {
    this.#arrangement.dim(dims);
  }

  answer(input: 'escape' | 'outside' | 'back'): void {
    const { closeOnOutsideClick = this.kind().seals } = this.settings();
    if (input === 'escape') this.dialog.escape();
    else if (input === 'back' || closeOnOutsideClick) void this.dialog.dismiss(input);
  }

  async dismiss(reason?: CloseReason): Promise<boolean> {
    // Between two steps of a flow there is no dialog to ask, so only a reason ends it.
    const isOpen = !this.dialog.closed;
    const hasClosed = isOpen ? await this.dialog.dismiss(reason) : !!reason;
    if (hasClosed && (this.awaitsNextStep || !isOpen)) this.dialog.run(() => this.#close());
    return this.closed;
  }

  #frameActions(): FrameActions {
    return {
      close: () => void this.dialog.dismiss('close-button'),
      retry: () => this.#presenter?.contents.retry(),
      press: (index) => {
        const button = this.dialog.settings().buttons?.[index];
        if (button) this.#presenter?.forms.press(button);
      },
    };
  }

  #arrange(): void {
    if (!this.#stack.isCovered(this)) this.dialog.zone.runOutsideAngular(() => this.#focus.hold(this.kind()));
    this.#arrangement.apply(this.dialog);
  }

  /** Gives the dialog its first focus. */
  #enter(): void {
    // A modal above keeps focus for now. The content may have opened it, or it came between two steps of a flow.
    this.#awaitsFocus = this.#stack.isCovered(this);
    if (this.#awaitsFocus) return;
    this.#input.dialogShown();
    if (this.dialog.closed) this.panel.focus({ preventScroll: true });
    else this.#focus.enter(this.dialog, this.#input.byTouch);
  }

  #onSealed(dialog: DialogController): void {
    if (dialog.closed) return;
    this.#arrangement.open();
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && !dialog.busy()) this.#container.check?.();
    dialog.markOpened();
  }

  /** Loaded content takes focus, unless the user has meanwhile gone to another layer or the page. */
  #onNewContent(): void {
    if (this.kind().takesFocus && (!activeElement() || hasFocusWithin(this.panel))) this.#enter();
  }

  #leave(done: () => void): void {
    const reason = this.dialog.closeReason();
    if (this.#container.playsOwnExit?.()) {
      this.#onGone = done;
      return this.#arrange();
    }
    const isAnswered = reason === 'result' || this.dialog.dismissed;
    if (!this.awaitsNextStep || !isAnswered) return this.#close(done);

    if (hasFocusWithin(this.panel)) this.panel.focus({ preventScroll: true });
    this.#frame.freeze(true);
    this.#input.dialogClosed();
    void Promise.resolve().then(done);
  }

  #close(done = this.#onGone): void {
    if (this.closed) return done?.();
    const reason = this.dialog.closeReason();
    // The modal below will give focus back, so this need not.
    const isSweptAway = this.#stack.closesWithModalBelow(this);
    const ownsFocus = this.#focus.release() && this.kind().takesFocus && !isSweptAway;
    this.closed = true;
    this.#stopListening();
    const isAbrupt = reason === 'destroyed' || reason === 'error';
    const isUnseen = isSweptAway && this.host.inert;
    // Before the page is unsealed, since it makes the browser work out every style that has changed.
    const exit = this.#arrangement.close(!isAbrupt && !isUnseen);

    this.#stack.remove(this);
    if (this.#stack.dim()) this.dim(false);
    this.dialog.zone.runOutsideAngular(() => this.#focus.leave(this.dialog, ownsFocus));
    this.#stack.keepFocus();
    this.#input.dialogClosed();
    this.#frame.freeze(true);
    setAttributes(this.panel, { 'aria-hidden': 'true', tabindex: null, id: null });
    // A press on it would drop focus on the body.
    this.panel.addEventListener('mousedown', holdFocus);

    // The content is never destroyed within `close()`: its caller may be that content, with more to do.
    if (!exit && !this.#container.overlay) this.dialog.beforeClosed().subscribe({ complete: this.#detach });
    const heard = hasLayout() && !isAbrupt ? afterResult(this.dialog.result) : Promise.resolve();
    void (exit ?? heard).then(() => {
      this.#detach();
      try {
        this.#presenter?.contents.destroy();
      } catch (error) {
        this.dialog.report(error);
      }
      done?.();
    });
  }
}
