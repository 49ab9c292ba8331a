import type { ElementRef } from '@angular/core';
import { CONTROL, isTextField, matches } from 'ngx-parley/private';
import { elementOf } from '../target';

/** An element, an `ElementRef`, or a component, which stands for its host element. */
export type TooltipDialogAnchor = HTMLElement | ElementRef<HTMLElement> | object;

/** Finds the anchor's element. An empty string, from a bare directive, means the element before the template. */
export function resolveAnchor(
  anchor: TooltipDialogAnchor | '' | null | undefined,
  template: Comment,
): HTMLElement {
  const element = anchor === '' ? template.previousElementSibling : elementOf(anchor);
  if (element instanceof Element) return element as HTMLElement;
  throw new Error(
    anchor === ''
      ? 'ngx-parley: a bare tooltipDialog has no element before it. Name its anchor: *tooltipDialog="button".'
      : `ngx-parley: the anchor of tooltipDialog is ${String(anchor)}. Give an element, an ElementRef or a component.`,
  );
}

/** What assistive technology meets of an anchor: the one control that it wraps, or else the anchor itself. */
export function controlOf(anchor: HTMLElement): HTMLElement {
  const inside = matches(anchor, CONTROL) ? [] : anchor.querySelectorAll<HTMLElement>(CONTROL);
  return inside.length === 1 ? inside[0] : anchor;
}

/** Says that the anchor opens a dialog, until the returned function is called. */
export function markAnchor(anchor: HTMLElement, enabled: boolean): () => void {
  const control = controlOf(anchor);
  control.setAttribute('data-dialog-anchor', '');
  if (enabled) control.setAttribute('aria-haspopup', 'dialog');
  // ARIA allows a text field the one attribute, but not the other.
  if (enabled && !takesInput(control)) control.setAttribute('aria-expanded', 'false');
  return () =>
    ['data-dialog-anchor', 'aria-haspopup', 'aria-expanded'].forEach((name) => control.removeAttribute(name));
}

/** Whether a click or a key on the element enters a value, and so must leave focus there. */
export const takesInput = (element: Element): boolean =>
  isTextField(element) || matches(element, 'input:is([type=range],[type=color],[type=file])');
