import { childrenOf, closest, dom, isRendered, lineage, matches } from '../dom/tree';

/** Marks an element that stays usable behind a modal. */
export const EXEMPT = '[data-dialog-exempt]';
/** What a toast has, and what must keep speaking. */
export const NOTICE = '[aria-live]:not([aria-live=off]),[role=alert],[role=status]';
export const DIALOG = 'dialog,[role=dialog],[role=alertdialog]';
/** Only the page has these. */
export const LANDMARK = 'main,nav,router-outlet,[ng-version]';

const FURNITURE = `${LANDMARK},${DIALOG},input,select,textarea,[role=menu],[role=listbox]`;

/** The CDK's overlays have this. Whatever asks for more means to be over dialogs. */
export const OVERLAY_Z_INDEX = 1000;

/** Whether the element is or holds a match. */
export const holds = (element: Element, selector: string): boolean =>
  matches(element, selector) || !!dom(element).querySelector(selector);

/** Whether the element shows anything that no toast would. */
export const isFurnished = (element: Element): boolean =>
  [element, ...dom(element).querySelectorAll(FURNITURE)].some(
    (part) => matches(part, FURNITURE) && (matches(part, LANDMARK) || isRendered(part)),
  );

export const isFixed = (element: Element): boolean => getComputedStyle(element).position === 'fixed';

export const isFloating = (element: Element): boolean =>
  /fixed|absolute/.test(getComputedStyle(element).position);

export const zIndexOf = (element: Element): number => +getComputedStyle(element).zIndex || 0;

export const boxOf = (element: Element): DOMRect => dom(element).getBoundingClientRect();

/** Whether the page's flow is as it would be without the element. */
export const takesNoRoom = (element: Element): boolean => isFloating(element) || !boxOf(element).height;

/** Whether any of the element can be seen. A popup's wrapper often has no size of its own. */
export function isShowing(element: Element): boolean {
  if (getComputedStyle(element).display === 'none') return false;
  return (boxOf(element).height > 0 && isRendered(element)) || childrenOf(element).some(isShowing);
}

/** Whether the app has asked for the element to stay behind dialogs. */
export const staysBelow = (element: Element): boolean =>
  !!closest(element, '[data-dialog-below]') || !!getComputedStyle(element).getPropertyValue('--dialog-below');

/** The positioned elements that a popup consists of: itself, or those in a wrapper that takes no room. */
export function floatersIn(popup: Element): HTMLElement[] {
  const { position, display } = getComputedStyle(popup);
  if (display === 'none' || staysBelow(popup) || !takesNoRoom(popup)) return [];
  const isWrapper = position === 'static' || display === 'contents';
  return isWrapper ? childrenOf(popup).flatMap(floatersIn) : [popup as HTMLElement];
}

/** Whether the element is placed over the page, and not just within it, as a field's hint or a map's controls are. */
export const floatsHigh = (element: Element): boolean =>
  isFixed(element) || (isFloating(element) && zIndexOf(element) > OVERLAY_Z_INDEX);

/** The toasts that go with a live region: the box around it, unless that is a part of the page, or else those in it. */
export function toastsOf(notice: Element): Element[] {
  const box = lineage(notice).find(floatsHigh);
  const all = (selector: string): Element[] => (box ? [...dom(box).querySelectorAll(selector)] : []);
  const marked = `${NOTICE},${EXEMPT}`;
  // A toast may have an action and an X beside its live region.
  const hasFewControls =
    all('a[href],button').filter((control) => !closest(control, marked)).length <= 3 * all(marked).length;
  const isToast = box && hasFewControls && !isFurnished(box) && !isBar(box);
  return isToast
    ? [box]
    : floatersIn(notice).filter((floater) => floatsHigh(floater) || matches(notice, EXEMPT));
}

/** A stack of toasts that spans the viewport lets clicks through. */
export function isBar(element: Element): boolean {
  const { width, height } = boxOf(element);
  const { clientWidth, clientHeight } = document.documentElement;
  return (
    (width >= clientWidth || height >= 0.8 * clientHeight) &&
    getComputedStyle(element).pointerEvents !== 'none'
  );
}
