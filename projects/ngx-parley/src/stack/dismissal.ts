import type { OverlayRef } from '@angular/cdk/overlay';
import { NgZone, type Injector } from '@angular/core';
import { hasFocusWithin } from 'ngx-parley/focus';
import { combine, isEscape, listen, targetOf, type Undo } from 'ngx-parley/private';
import { checkContentIn } from '../content/mount';
import { UserInput } from '../page/user-input';
import type { Layer } from './layer';
import { DialogStack } from './stack';

/** Puts a layer on top of the stack, and has it answer Escape and outside presses until undone. */
export function joinStack(layer: Layer, overlay: OverlayRef, injector: Injector): Undo {
  const stack = injector.get(DialogStack);
  const input = injector.get(UserInput);
  stack.raise(layer);

  // The CDK gives a key to the top overlay that wants it, which orders layers among selects and menus.
  overlay.getConfig().eventPredicate = (event) =>
    stack.layers.includes(layer) &&
    (event.type !== 'keydown' || takesKey(layer, event as KeyboardEvent, stack));
  overlay.outsidePointerEvents().subscribe((event) => {
    const target = targetOf(event);
    if (!target?.isConnected || !input.clickedOutside(layer.panel, event) || stack.isCovered(layer)) return;
    if (layer.kind().isOutside(target, layer.territory.whose(target), layer.host)) layer.answer('outside');
  });
  return combine(
    () => layer.territory.release(),
    injector
      .get(NgZone)
      .runOutsideAngular(() => onEscape(overlay, layer.panel, injector, () => layer.answer('escape'))),
  );
}

function takesKey(layer: Layer, event: KeyboardEvent, stack: DialogStack): boolean {
  const { seals, takesAnyEscape } = layer.kind();
  if (!isEscape(event)) return seals;
  if (takesAnyEscape) return true;
  const focused = stack.layers.find((other) => hasFocusWithin(other.host) && !other.kind().seals);
  return focused ? focused === layer : !!stack.topModal();
}

/** Calls back for each Escape that reaches the overlay and that nothing inside it has used. */
function onEscape(overlay: OverlayRef, element: HTMLElement, injector: Injector, callback: () => void): Undo {
  let idleCombobox: { field: HTMLInputElement; value: string } | undefined;

  // Material's autocomplete prevents Escape even while it is shut. One that was shut and is unchanged did not use it.
  const stop = listen(
    element,
    'keydown',
    (event) => {
      const field = targetOf(event) as HTMLInputElement;
      const inCombobox = isEscape(event) && field.matches('input[role=combobox]');
      // On a busy page a key can come before the render that shows what the last one did.
      if (inCombobox && event.isTrusted) injector.get(NgZone).run(() => checkContentIn(element));
      const isShut = inCombobox && field.matches('[aria-expanded=false]');
      idleCombobox = isShut ? { field, value: field.value } : undefined;
    },
    true,
  );

  overlay.keydownEvents().subscribe((event) => {
    const unused =
      idleCombobox?.field === targetOf(event) && idleCombobox?.field.value === idleCombobox?.value;
    if (!isEscape(event) || (event.defaultPrevented && !unused) || hasNativeLayer(element)) return;
    event.preventDefault();
    callback();
  });
  return stop;
}

/** The browser closes its own popovers and dialogs on Escape, unless that is prevented. */
function hasNativeLayer(element: HTMLElement): boolean {
  return (
    'showPopover' in element && !!element.querySelector(':popover-open:not([popover=manual]),dialog:modal')
  );
}
