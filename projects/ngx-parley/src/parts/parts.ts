import { DomPortal } from '@angular/cdk/portal';
import { setAttribute } from 'ngx-parley/private';

type AttributeValue = string | boolean | null | undefined;

/** The selector for one part of a dialog. */
export const partSelector = (name: string): string => `[data-dialog-part=${name}]`;

/** Makes one part of a dialog. Parts are told apart by attribute, which leaves `class` to the app. */
export function createPart<K extends keyof HTMLElementTagNameMap = 'div'>(
  name: string,
  tag = 'div' as K,
  attributes: Record<string, AttributeValue> = {},
): HTMLElementTagNameMap[K] {
  return setAttributes(document.createElement(tag), { 'data-dialog-part': name, ...attributes });
}

/** A portal for an element that is not in the page yet. */
export function portalOf(element: HTMLElement): DomPortal {
  // A portal needs a parent to put its element back into.
  document.createDocumentFragment().append(element);
  return new DomPortal(element);
}

/** Sets several attributes, and removes those with no value. */
export function setAttributes<E extends Element>(element: E, attributes: Record<string, AttributeValue>): E {
  for (const name in attributes) setAttribute(element, name, attributes[name]);
  return element;
}

const ownTexts = new WeakMap<Node, string>();

/** Sets the text only if it is new, so that a selection and the browser's translation survive, and a live region stays quiet. */
export function setText<E extends Node>(element: E, text = ''): E {
  if (ownTexts.get(element) !== `${text}`) element.textContent = text;
  ownTexts.set(element, `${text}`);
  return element;
}

const ownChildren = new WeakMap<Element, Element[]>();

/**
 * Replaces the children that the last call set. Those that stay are not moved, since a moved element loses focus and
 * scroll position, and those that a feature has added are left alone.
 */
export function setChildren<E extends Element>(
  parent: E,
  ...wanted: (Element | false | '' | null | undefined)[]
): E {
  const children = wanted.filter((child) => !!child) as Element[];
  const previous = ownChildren.get(parent)?.filter((child) => child.parentNode === parent) ?? [];
  for (const child of previous) if (!children.includes(child)) child.remove();

  let staying = previous.filter((child) => child.parentNode);
  for (const child of children) {
    if (staying[0] !== child) parent.insertBefore(child, staying[0] ?? null);
    staying = staying.filter((other) => other !== child);
  }
  ownChildren.set(parent, children);
  return parent;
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
