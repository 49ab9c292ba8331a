import { closest, matches } from '../dom/tree';
import { addTo, type Undo } from '../dom/undo';
import { exemptSelector } from './overrides';
import { HOST, LIVE_REGION } from './rules';

export const EXPANDED = '[aria-expanded=true]';

/** The live regions, exempt elements and expanded controls of a page, kept so that nobody has to search for them. */
export class Marks {
  /** Goes up whenever they, or what is in a live region, may have changed. */
  version = 0;

  readonly #all = new Set<Element>();
  readonly #more = new Set<{ selector: string }>();

  /** Selects all that is kept. */
  selector(): string {
    return [
      LIVE_REGION,
      EXPANDED,
      exemptSelector(),
      ...[...this.#more].map(({ selector }) => selector),
    ].join();
  }

  matching(selector: string): Element[] {
    return [...this.#all].filter((mark) => matches(mark, selector));
  }

  /** Keeps the matches of one more selector, until undone. */
  extend(selector: string): Undo {
    return addTo(this.#more, { selector });
  }

  /** Looks at an element that has changed. One that `isNew` in its place is a change even if it was known. */
  check(element: Element, isNew: boolean): void {
    if (isNew) this.#all.delete(element);
    const isMark = matches(element, this.selector());
    if (isMark !== this.#all.has(element)) this.#set(element, isMark);
  }

  /** Call when nodes have come or gone. */
  sweep(added: Set<Element>): void {
    for (const mark of this.#all) if (!mark.isConnected) this.#set(mark, false);
    // A live region may have gained a control.
    if ([...added].some((element) => closest(element, LIVE_REGION))) this.version++;
  }

  #set(element: Element, isMark: boolean): void {
    if (isMark) this.#all.add(element);
    else this.#all.delete(element);
    if (!closest(element, HOST) && !matches(element, '[aria-expanded]')) this.version++;
  }
}
