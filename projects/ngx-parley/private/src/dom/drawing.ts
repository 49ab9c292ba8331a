import { setAttribute } from './undo';

/** Attributes by name. One with no value is left out, and `true` sets one empty. */
export type Attributes = Record<string, string | boolean | null | undefined>;

/** An element, or nothing in its place. */
export type Child = Element | false | '' | null | undefined;

/** Sets several attributes, and removes those with no value. */
export function setAttributes<E extends Element>(element: E, attributes: Attributes): E {
  for (const name in attributes) setAttribute(element, name, attributes[name]);
  return element;
}

const ownChildren = new WeakMap<Element, Element[]>();

/**
 * Replaces the children that the last call set. Those that stay are not moved, since a moved element loses focus and
 * scroll position, and those that a feature has added are left alone.
 */
export function setChildren<E extends Element>(parent: E, ...wanted: Child[]): E {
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

/** Puts a popover over all others. Moving the element would reset its scrolling and its frames. */
export function raise(popover: HTMLElement): void {
  popover.hidePopover();
  popover.showPopover();
}
