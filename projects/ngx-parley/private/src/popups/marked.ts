import { matches, queryDeep } from '../dom/tree';

/** All that may be a live region, exempt, a modal or a popover. */
const MARKS = '[aria-live],[role],output,[data-dialog-exempt],[aria-modal],dialog,[popover]';

let found: Map<Element, Element[]> | undefined;

/** Finds those of the marked elements that match. It has to visit every element of the page, for the shadow roots. */
export function findMarked(root: Element, selector: string): Element[] {
  const all = found?.get(root) ?? queryDeep(root, MARKS);
  found?.set(root, all);
  return all.filter((element) => matches(element, selector));
}

/** Has all that the work looks for be found in one visit. The work must add nothing to the page. */
export function withOneVisit(work: () => void): void {
  found = new Map();
  try {
    work();
  } finally {
    found = undefined;
  }
}
