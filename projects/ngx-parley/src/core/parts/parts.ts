import { DomPortal } from '@angular/cdk/portal';
import { setAttributes, type Attributes } from 'ngx-parley/private';

/** The selector for one part of a dialog. */
export const partSelector = (name: string): string => `[data-dialog-part=${name}]`;

/** Marks the control of a `dialogButton`. */
export const APPS_BUTTON = '[data-dialog-button]';

/** Makes one part of a dialog. Parts are told apart by attribute, which leaves `class` to the app. */
export function createPart<K extends keyof HTMLElementTagNameMap = 'div'>(
  name: string,
  tag = 'div' as K,
  attributes: Attributes = {},
): HTMLElementTagNameMap[K] {
  return setAttributes(document.createElement(tag), { 'data-dialog-part': name, ...attributes });
}

/** A portal for an element that is not in the page yet. */
export function portalOf(element: HTMLElement): DomPortal {
  // A portal needs a parent to put its element back into.
  document.createDocumentFragment().append(element);
  return new DomPortal(element);
}

const ownTexts = new WeakMap<Node, string>();

/** Sets the text only if it is new, so that a selection and the browser's translation survive, and a live region stays quiet. */
export function setText<E extends Node>(element: E, text = ''): E {
  if (ownTexts.get(element) !== `${text}`) element.textContent = text;
  ownTexts.set(element, `${text}`);
  return element;
}

const ownClasses = new WeakMap<Element, string[]>();

/** Replaces the classes that the last call set, and leaves any that others have added. */
export function setClasses(element: Element, classes: string | readonly string[] = []): void {
  const names = [classes].flat().join(' ').split(/\s+/).filter(Boolean);
  const previous = ownClasses.get(element) ?? [];
  if (`${previous}` === `${names}`) return;
  element.classList.remove(...previous);
  element.classList.add(...names);
  ownClasses.set(element, names);
}

/** The parts of one name in a panel, the content's own among them. */
export const partsIn = (panel: Element, name: string): HTMLElement[] => [
  ...panel.querySelectorAll<HTMLElement>(partSelector(name)),
];
