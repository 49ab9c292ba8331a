import { DIALOG, EXEMPT, holds, isFloating, isShowing, NOTICE } from './floating';
import { Popups } from './popups';
import { closest, contains, isRendered, lineage, matches, queryDeep } from '../dom/tree';

/** Who an element belongs to: a layer itself, a widget in it, a layer above it, or the page and what lies below. */
export type Owner = 'own' | 'widget' | 'above' | 'page';

/** What a dropdown or a calendar holds. */
export const LIST = '[role=listbox],[role=menu],[role=tree],[role=grid]';
const EXPANDED = '[aria-expanded=true][aria-haspopup],[aria-expanded=true][role=combobox]';

const claimed = new WeakMap<Element, Territory>();

/**
 * What belongs to an element that lies over the page. The trap, the seal, Escape, Enter and the outside press all ask
 * here, so that they cannot disagree.
 */
export class Territory {
  readonly popups: Popups;
  readonly #element: Element;
  readonly #above: () => readonly Element[];

  constructor(element: Element, above: () => readonly Element[] = () => []) {
    this.#element = element;
    this.#above = above;
    this.popups = new Popups(element);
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
    return closest(element, EXEMPT) || (element && this.popups.all().some(isIn)) ? 'widget' : 'page';
  }

  /** The widgets' popups that can be seen. Of dialogs, only another app's that is in use is one. */
  showing(): Element[] {
    const isLayer = (popup: Element): boolean =>
      this.#above().includes(popup) ||
      (matches(popup, '[data-dialog-part=host]') && !holds(popup, '[data-dialog-part=panel]:focus-within'));
    return this.popups.all().filter((popup) => !isLayer(popup) && isShowing(popup));
  }

  /** What is open for a key that is pressed on `target`: a control that says so, and popups of the given kinds. */
  openWidgets(target: Element, kinds: string): Element[] {
    const line = lineage(target);
    const inside = line.slice(0, Math.max(line.indexOf(this.#element), 0));
    const hasFocus = (popup: Element): boolean => line.includes(popup) && !holds(popup, NOTICE);
    return [
      ...inside.filter(
        (element) =>
          matches(element, EXPANDED) ||
          (matches(element, `${DIALOG},[role=menu]`) && inside.some(isFloating)),
      ),
      ...this.showing().filter(
        (popup) =>
          hasFocus(popup) ||
          [...queryDeep(popup, kinds), popup].some((part) => matches(part, kinds) && isRendered(part)),
      ),
    ];
  }
}
