/** Marks an element that stays usable behind a modal. */
export const EXEMPT = '[data-dialog-exempt]';

/** The elements to which widgets append their popups. */
export function popupRoots(document: Document): Element[] {
  return [document.body, ...document.querySelectorAll('body > .cdk-overlay-container')];
}

/**
 * Returns a query for the popups that have appeared since this call. Nothing ties a dropdown on the body to the
 * control that opened it, so arriving after a dialog is what makes it the dialog's.
 */
export function watchPopups(document: Document): () => Element[] {
  const present = (): Element[] => {
    const roots = popupRoots(document);
    return roots.flatMap((root) => [...root.children]).filter((child) => !roots.includes(child));
  };
  const earlier = new WeakSet(present());
  return () => present().filter((element) => !earlier.has(element));
}
