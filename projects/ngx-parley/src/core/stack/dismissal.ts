import { inject, Injectable, NgZone } from '@angular/core';
import {
  activeElement,
  combine,
  contains,
  isEscape,
  listen,
  misleadingForm,
  shared,
  targetOf,
  type Undo,
} from 'ngx-parley/private';
import { UserInput } from '../page/user-input';
import { BackButton } from './back';
import { containKeys } from './contain-keys';
import { EscapeKey } from './escape';
import type { Layer } from './layer';
import { DialogStack } from './stack';

/** Hears Escape, Back and outside presses for all layers, and has the right one answer. */
@Injectable({ providedIn: 'root' })
export class Dismissal {
  readonly #stack = inject(DialogStack);
  readonly #input = inject(UserInput);
  readonly #zone = inject(NgZone);
  readonly #escape = new EscapeKey();
  readonly #back = new BackButton();
  #leaveIframe?: Undo;
  /** Listens to the page for as long as any layer is open. */
  readonly #listen = shared(() =>
    combine(
      () => this.#leaveIframe?.(),
      () => this.#escape.reset(),
      this.#input.followPointer(),
      this.#back.listen(),
      containKeys(this.#stack),
      listen(window, 'keydown', this.#escape.onKeydown, true),
      listen(document, 'keydown', this.#escape.onEnteredPage, true),
      listen(window, 'pointerdown', () => this.#escape.reset(), true),
      listen(window, 'click', (click) => this.#onPress(targetOf(click), click), true),
      // Only after the blur does Firefox tell which iframe has focus.
      listen(window, 'blur', () => setTimeout(() => this.#onLeftWindow())),
    ),
  );

  /** Puts a layer on top of the stack, and has it answer Escape and outside presses until undone. */
  join(layer: Layer): Undo {
    this.#stack.raise(layer);

    // The trap of another library's modal takes back any focus that it hears of.
    const keepQuiet = (event: Event): void => event.stopPropagation();
    return combine(
      this.#zone.runOutsideAngular(this.#listen),
      () => this.#escape.forget(layer),
      () => layer.territory.release(),
      !layer.kind().withhold && this.#subscribe(layer),
      layer.territory.popups.coverModal && listen(layer.host, 'focusin', keepQuiet),
    );
  }

  /** A layer's `eventPredicate`. The CDK stops at the top overlay that wants an event, which orders layers among its own. */
  wants(layer: Layer, event: Event): boolean {
    if (event.type === 'keydown') {
      if (isEscape(event as KeyboardEvent)) return this.#escape.layer() === layer;
      // A modal keeps keys from the overlays below. The CDK enters the zone for each, so it does that only if there are any.
      const panes = [...document.getElementsByClassName('cdk-overlay-pane')];
      return (
        layer.kind().seals &&
        panes.some(
          (pane) => pane.matches(':not([data-dialog-part]),[data-shell] > *') && pane.hasChildNodes(),
        )
      );
    }
    const target = targetOf(event);
    // The CDK walks up from the target, to see whether the click is inside.
    return contains(layer.panel, target) && !misleadingForm(target);
  }

  #subscribe(layer: Layer): Undo {
    const subscription = layer.overlay.keydownEvents().subscribe((event) => this.#escape.offer(layer, event));
    // Only an overlay with a subscriber keeps a click in it from being an outside one for those below.
    subscription.add(layer.overlay.outsidePointerEvents().subscribe());
    return () => subscription.unsubscribe();
  }

  #onPress(target: Element | undefined, click?: MouseEvent): void {
    for (const layer of [...this.#stack.layers].reverse()) {
      const { panel, territory } = layer;
      if (!target || contains(panel, target)) return;
      // A stroke into or out of a layer, as in selecting text, is no press outside it or outside those below.
      if (click && this.#input.touched(panel, click)) return;
      const { seals, isOutside } = layer.kind();
      const pressed = click && this.#input.pressedFor(click);
      const isPress = !click || this.#input.isWholePress(panel, click);
      const beganOnWidget = !!pressed && territory.whose(pressed) === 'widget';
      if (isPress && !beganOnWidget && isOutside(target, territory.whose(target), layer.host))
        this.#zone.run(() => layer.answer('outside'));
      if (seals) return;
    }
  }

  /** An iframe keeps its presses and keys to itself. */
  #onLeftWindow(): void {
    const frame = activeElement();
    if (!(frame instanceof HTMLIFrameElement) || !this.#stack.layers.length) return;
    if (frame.matches(':hover') || this.#input.byTouch) this.#onPress(frame);

    // Its document, since its window may go to another origin, and could then not be left.
    const inner = frame.contentDocument;
    const onKeydown = (event: KeyboardEvent): void => {
      if (this.#escape.layer()?.territory.whose(frame) === 'own') this.#escape.onKeydown(event);
    };
    this.#leaveIframe?.();
    this.#leaveIframe = inner ? listen(inner, 'keydown', onKeydown, true) : undefined;
  }
}
