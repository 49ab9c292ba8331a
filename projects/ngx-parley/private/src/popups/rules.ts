// What may lie over a dialog. A popup that is missed shows at once, and one attribute mends it. A part of the page that
// is lifted breaks modality. So each rule leaves behind what it is not sure of.
import { closest, contains, dom, holds, isRendered, selfAndAncestors, matches } from '../dom/tree';
import { isFixed, isFloating, isSeen, spanOf, takesNoRoom, zIndexOf } from './floating';
import { exemptSelector } from './overrides';

export const CONTAINER = '.cdk-overlay-container';
export const BACKDROP = '.cdk-overlay-backdrop';
export const HOST = '[data-dialog-part=host]';
export const DIALOG = 'dialog,[role=dialog],[role=alertdialog]';
/** What says of itself that it is over all else. */
export const ON_TOP = [
  '[aria-modal=true]',
  '[role=alertdialog]',
  'dialog[open]',
  '[popover]:not([data-dialog-lifted])',
];
/** What says of itself that it is a popup, if it floats. */
export const POPUP = '[role=menu],[role=listbox],[role=dialog]';
/** What a toast has. */
export const NOTICE = '[aria-live]:not([aria-live=off]),[role=alert],[role=status]';
/** What must keep speaking. */
export const LIVE_REGION = `${NOTICE},[role=log],output`;
export const CONTROL = 'button,a[href],input,select,textarea,summary,[tabindex]';

/** Only the page holds these. A calendar may have a `nav` too, but with nothing in it that leads anywhere. */
const LANDMARK =
  'main,router-outlet,[role=main],[role=banner],[role=contentinfo],:is(nav,[role=navigation]) :is(a[href],button)';
/** No message holds these. */
export const VIEW = `${LANDMARK},h1,table,form,[role=grid],[role=table],[role=treegrid]`;
/** A computed colour with an alpha between 0 and 1. */
const TRANSLUCENT = /(^rgba\(.*,|\/) 0\.\d+\)$/;
const BAR = 'header,footer,nav,[role=navigation],[role=complementary]';
const FIXTURE = '[aria-live]:is([role=dialog],[role=region],[role=log])';
const FIELD = `${DIALOG},input,select,textarea,[role=menu],[role=listbox],[role=tablist]`;

/** Whether widgets append their popups to the element. */
export const isRoot = (element: Element | null): boolean => matches(element, `html,body,${CONTAINER}`);

export const isRootChild = (element: Element): boolean =>
  isRoot(dom(element).parentElement) &&
  !isRoot(element) &&
  !matches(element, 'head,script,style,link,template');

export const isLandmark = (element: Element): boolean =>
  matches(element, BAR) ||
  holds(element, LANDMARK) ||
  // A toast may be an `aside` too.
  (matches(element, 'aside') && isBar(element));

/** Whether it spans the viewport like a toolbar or a side panel. A stack of toasts that does lets the pointer through. */
export function isBar(element: Element): boolean {
  const { across, down } = spanOf(element);
  return across > 0.99 || down > 0.8;
}

/**
 * Whether it is there to cover all of the page, as a spinner's veil or a backdrop is, and is no view of the app. A veil
 * may have a button, but then the page shows through it.
 */
export function isBlocker(element: Element): boolean {
  if (!isFixed(element) || zIndexOf(element) <= 0) return false;
  const { across, down } = spanOf(element);
  if (across <= 0.99 || down <= 0.95 || holds(element, `${VIEW},input`)) return false;
  return !element.querySelector(CONTROL) || TRANSLUCENT.test(getComputedStyle(element).backgroundColor);
}

/** The rendered matches in a box, which may be one itself. */
const partsOf = (box: Element, selector: string): Element[] =>
  [box, ...box.querySelectorAll(selector)].filter((part) => matches(part, selector) && isRendered(part));

/** Whether it shows a modal, an alert dialog or a popover. */
export const showsOnTop = (box: Element): boolean => partsOf(box, ON_TOP.join()).length > 0;

/** Whether it is a menu, a list box or a dialog by its role, or only the wrapper of one. */
export const isPopupByRole = (box: Element): boolean =>
  partsOf(box, POPUP).some(
    (part) => part === box || (!matches(box, `${BAR},aside`) && consistsOf(box, part)),
  );

/** Whether its dialogs are rendered but out of sight, as a drawer is that has slid off the screen. */
export function isShut(box: Element): boolean {
  const dialogs = partsOf(box, `${DIALOG},[aria-modal=true]`);
  return dialogs.length > 0 && !(isSeen(box) && dialogs.some(isSeen));
}

/** The box that would be lifted for a modal, a popup or a live region. For the last, only a fixed one is over the page. */
export function boxAround(mark: Element): Element | undefined {
  // A modal may be only the wrapper of a fixed backdrop and a fixed panel.
  if (matches(mark, ON_TOP.join()))
    return selfAndAncestors(mark).find(isFloating) ?? (takesNoRoom(mark) ? mark : undefined);
  if (matches(mark, POPUP)) {
    const box = selfAndAncestors(mark).find(isFloating);
    return box && consistsOf(box, mark) ? box : undefined;
  }
  if (closest(mark, DIALOG)) return undefined;
  return selfAndAncestors(mark).find((element) => isFixed(element) || isRootChild(element));
}

const noticeSelector = (): string => `${NOTICE},${exemptSelector()}`;

/** Whether a box has a live region, and beside that at most some text and buttons. Enough for one that has just come. */
export function hasMessage(box: Element): boolean {
  const notice = noticeSelector();
  const isInNotice = !!closest(box, notice);
  if (!isInNotice && (isBar(box) || !holds(box, notice))) return false;
  if (isLandmark(box) || holds(box, VIEW) || matches(box, 'button,a')) return false;
  const isFurniture = (part: Element): boolean =>
    isRendered(part) && !closest(part, matches(part, 'a') ? notice : exemptSelector());
  return ![...box.querySelectorAll(`${FIELD},a[href]`)].some(isFurniture);
}

/** Whether a box shows messages and nothing else, so that it is a toast however long it has been there. */
export function isToast(box: Element): boolean {
  if (isPlainOverlay(box)) return true;
  // A cookie banner or a chat is often a live region too.
  const isFixture = holds(box, FIXTURE) || (isBar(box) && holds(box, CONTROL));
  if (!hasMessage(box) || isFixture) return false;
  if (closest(box, noticeSelector())) return true;

  const regions = [...box.querySelectorAll(noticeSelector())].filter(
    (region) => !closest(region.parentElement, noticeSelector()),
  );
  // In a stack, each toast may have a title and buttons beside its region.
  const toasts = regions.length > 1 ? regions.map((region) => widestAround(region, regions)) : regions;
  const isInToast = (part: Element): boolean => toasts.some((toast) => contains(toast, part));
  return textOf(box) === toasts.map(textOf).join('') && [...box.querySelectorAll(CONTROL)].every(isInToast);
}

/**
 * Some toasts have no live region. The CDK's overlays are no parts of the page, so there it is enough to show only text.
 * One that is placed at an element belongs to that.
 */
const isPlainOverlay = (box: Element): boolean =>
  matches(box, `${CONTAINER} > .cdk-global-overlay-wrapper`) &&
  !holds(box, `${CONTROL},${VIEW},${DIALOG},${BACKDROP},h2,h3,h4`) &&
  ![...box.children].some(isBar);

/** The outermost element around a region that holds none of the others. */
const widestAround = (region: Element, all: Element[]): Element =>
  selfAndAncestors(region).findLast((outer) =>
    all.every((other) => other === region || !contains(outer, other)),
  ) ?? region;

/** Whether all that a box says and offers is in one part of it. */
export const consistsOf = (box: Element, part: Element): boolean =>
  textOf(box) === textOf(part) &&
  [...box.querySelectorAll(CONTROL)].every((control) => contains(part, control));

/** Whether a box is what a lost one has become: the same rendered again, or a view in the place of its skeleton. */
export const takesPlaceOf = (lost: Element, box: Element): boolean =>
  (isBlocker(box) && holds(box, CONTROL)) ||
  (lost.localName === box.localName &&
    ['class', 'role'].every((name) => lost.getAttribute(name) === box.getAttribute(name)));

export const textOf = (element: Element): string => element.textContent.replace(/\s/g, '');
