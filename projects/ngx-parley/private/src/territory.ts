import { closest, contains } from './tree';

/** Marks an element that stays usable behind a modal. */
export const EXEMPT = '[data-dialog-exempt]';

/** Who an element belongs to: a layer itself, a widget in it, a layer above it, or the page and what lies below. */
export type Owner = 'own' | 'widget' | 'above' | 'page';

/** The elements to which widgets append their popups. */
export function popupRoots(page: Document): Element[] {
  return [page.body, ...page.querySelectorAll('body > .cdk-overlay-container')];
}

const claimed = new WeakMap<Element, Territory>();

/**
 * What belongs to an element that lies over the page. The trap, the seal, Escape, Enter and the outside press all ask
 * here, so that they cannot disagree.
 */
export class Territory {
  readonly #element: Element;
  readonly #above: () => readonly Element[];
  readonly #earlier: WeakSet<Element>;

  constructor(element: Element, above: () => readonly Element[] = () => []) {
    this.#element = element;
    this.#above = above;
    this.#earlier = new WeakSet(this.#candidates());
  }

  /** Makes the territory of a layer, which a trap or a seal on the same element then shares. */
  static claim(element: Element, above: () => readonly Element[]): Territory {
    const territory = new Territory(element, above);
    claimed.set(element, territory);
    return territory;
  }

  /** The territory of the layer that the element is, or else one that begins now. */
  static of(element: Element): Territory {
    return claimed.get(element) ?? new Territory(element);
  }

  release(): void {
    claimed.delete(this.#element);
  }

  whose(element: Element | null | undefined): Owner {
    const isIn = (container: Element): boolean => contains(container, element);
    if (isIn(this.#element)) return 'own';
    if (this.#above().some(isIn)) return 'above';
    return this.popups().some(isIn) || closest(element, EXEMPT) ? 'widget' : 'page';
  }

  /** Nothing ties a dropdown on the body to the control that opened it, so arriving later is what makes it ours. */
  popups(): Element[] {
    return this.#candidates().filter((popup) => !this.#earlier.has(popup));
  }

  #candidates(): Element[] {
    const roots = popupRoots(this.#element.ownerDocument);
    return roots.flatMap((root) => [...root.children]).filter((child) => !roots.includes(child));
  }
}
