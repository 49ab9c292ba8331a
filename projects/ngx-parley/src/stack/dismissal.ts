import type { OverlayRef } from '@angular/cdk/overlay';
import { ApplicationRef, NgZone, type Injector } from '@angular/core';
import { closest, contains, EXEMPT, isEscape, listen, targetOf, type Undo } from 'ngx-parley/private';
import type { UserInput } from '../page/user-input';
import type { DialogController } from '../life/controller';
import type { DialogStack, Layer } from './stack';

/** Calls back for each Escape that reaches the overlay and that nothing inside it has used. */
export function onEscape(
  overlay: OverlayRef,
  element: HTMLElement,
  injector: Injector,
  callback: () => void,
): Undo {
  let idleCombobox: { field: HTMLInputElement; value: string } | undefined;

  // Material's autocomplete prevents Escape even while it is shut. One that was shut and is unchanged did not use it.
  const stop = listen(
    element,
    'keydown',
    (event) => {
      const field = targetOf(event) as HTMLInputElement;
      const inCombobox = isEscape(event) && field.matches('input[role=combobox]');
      // On a busy page a key can come before the render that shows what the last one did.
      if (inCombobox && event.isTrusted) injector.get(NgZone).run(() => injector.get(ApplicationRef).tick());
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

/** Does what the dialog's `escape` option says. */
export function escape(dialog: DialogController): void {
  const mode = dialog.settings().escape ?? 'close';
  if (mode.startsWith('defer') && dialog.parent) escape(dialog.parent);
  else if (mode.endsWith('close')) void dialog.actions.dismiss('escape');
}

/** Whether a click that the CDK reports as outside a layer is one that the user means so. */
export function isOutsideClick(
  event: MouseEvent,
  layer: Layer,
  element: Element,
  stack: DialogStack,
  input: UserInput,
): boolean {
  const target = targetOf(event);
  const { modal, anchor } = layer.settings();
  if (!input.clickedOutside(element, event) || stack.isCovered(layer)) return false;
  if (modal) return !!target?.matches('[data-dialog-part=backdrop]') && target.parentNode === layer.host;
  return !(
    !target?.isConnected ||
    contains(element, target) ||
    (anchor && contains(anchor, target)) ||
    closest(target, EXEMPT) ||
    stack.liesAbove(layer, target)
  );
}
