import { NgZone, signal, type WritableSignal } from '@angular/core';
import {
  closest,
  combine,
  CONTROL,
  holdAttribute,
  listen,
  observeTree,
  setAttribute,
  targetOf,
  type Undo,
} from 'ngx-parley/private';
import {
  createButton,
  DIALOG_CONFIG,
  drawIcon,
  followSignals,
  partSelector,
  read,
  type DialogFeature,
  type DialogFeatureContext,
} from '../core';
import { GestureStyles } from './gestures';
import { styledFeature, undoWithNextDialog } from './styled-feature';

/** What `maximizable()` takes. */
export interface MaximizeOptions {
  /** Whether the dialog fills the viewport. Set it to change that. Default: none, and the dialog opens at its usual size. */
  maximized?: WritableSignal<boolean>;
}

const GRIP = '[data-dialog-part=header],[data-dialog-part=title]';
const ICONS = { maximize: 'M6 6h12v12H6z', restore: 'M5 9h10v10H5zM9 9V5h10v10h-4' };

/** Lets the user make the dialog fill the viewport and put it back, with a button or a double click on the header. */
export function maximizable({ maximized }: MaximizeOptions = {}): DialogFeature {
  return styledFeature(GestureStyles, (context) =>
    // An anchored dialog has the size and place that its target leaves it.
    context.panel.closest('[data-anchored]') ? undefined : attach(context, maximized ?? signal(false)),
  );
}

function attach({ panel, injector }: DialogFeatureContext, maximized: WritableSignal<boolean>): Undo {
  const { labels } = injector.get(DIALOG_CONFIG);
  const host = panel.closest(partSelector('host'));
  const button = createButton('maximize', toggle);
  let unmark: Undo | undefined;
  let pressed: Element | undefined;

  function toggle(): void {
    injector.get(NgZone).run(() => maximized.update((value) => !value));
    draw();
  }

  function draw(): void {
    const action = maximized() ? 'restore' : 'maximize';
    setAttribute(button, 'aria-label', read(labels[action]));
    if (!button.firstChild) button.append(drawIcon(''));
    button.querySelector('path')?.setAttribute('d', ICONS[action]);
    unmark?.();
    unmark = maximized()
      ? combine(
          holdAttribute(panel, 'data-maximized'),
          holdAttribute(panel, 'data-stretched'),
          host && holdAttribute(host, 'data-unbounded'),
        )
      : undefined;
  }

  // The header and what is in it come and go with the options.
  function place(): void {
    const header = panel.querySelector(`:scope > ${partSelector('header')}`);
    const close = header?.querySelector(`:scope > ${partSelector('close')}`) ?? null;
    const holder = header ?? panel;
    if (button.parentNode !== holder || (header && button.nextSibling !== close))
      holder.insertBefore(button, close);
  }

  function onDoubleClick(): void {
    const grip = closest(pressed, `${GRIP},${CONTROL},label`);
    if (grip?.matches(GRIP) && !panel.hasAttribute('data-sheet')) toggle();
  }

  function notePress(press: PointerEvent): void {
    pressed = targetOf(press);
  }

  function takeBack(): void {
    unmark?.();
    button.remove();
  }

  place();
  draw();
  return combine(
    () => undoWithNextDialog(panel, takeBack),
    followSignals(injector, draw),
    observeTree(panel, place),
    // A drag captures the pointer, so the double click itself is the panel's.
    listen(panel, 'pointerdown', notePress, true),
    listen(panel, 'dblclick', onDoubleClick),
  );
}
