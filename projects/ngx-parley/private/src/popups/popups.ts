import {
  DIALOG,
  EXEMPT,
  floatersIn,
  floatsHigh,
  holds,
  isBar,
  isFloating,
  isFurnished,
  isShowing,
  LANDMARK,
  NOTICE,
  OVERLAY_Z_INDEX,
  staysBelow,
  takesNoRoom,
  toastsOf,
  zIndexOf,
} from './floating';
import { findMarked } from './marked';
import { closest, contains, descendants, dom, hasLayout, isRendered, lineage, matches } from '../dom/tree';
import { combine, listen, observeTree, type Undo } from '../dom/undo';

const CONTAINER = 'cdk-overlay-container';
const ON_TOP = '[aria-modal=true],dialog[open],[popover]';
const MARKED = `${NOTICE},${EXEMPT},${ON_TOP}`;
const LOOKS = ['class', 'style', 'hidden'];
const MEANINGS = [
  'open',
  'aria-live',
  'aria-modal',
  'aria-expanded',
  'aria-controls',
  'data-dialog-exempt',
  'data-dialog-below',
];

/** The elements to which widgets append their popups. */
export function popupRoots(element: Element): Element[] {
  const page = dom(element).ownerDocument;
  const inShadow = closest(element, `.${CONTAINER}`) ?? page.body;
  return [page.body, inShadow, ...page.querySelectorAll(`.${CONTAINER}`)];
}

/**
 * Finds what other code shows over an element that lies over the page. Little ties a dropdown on the body to the
 * control that opened it, so what counts most is that it came later.
 */
export class Popups {
  /** Whether another library's modal was showing at the start. */
  readonly coverModal: boolean;

  readonly #element: Element;
  readonly #page: Document;
  /** What was in the page at the start. */
  readonly #earlier = new WeakSet<Element>();
  /** Of that, what had nothing to show. Many widgets make their popup once, and hide it. */
  readonly #dormant = new WeakSet<Element>();
  /** Of that, each box that may be a stack of toasts, with what it held. */
  readonly #stacks = new WeakMap<Element, WeakSet<Element>>();
  /** What has since been put deep in the page, floating high. */
  readonly #arrivals = new Set<Element>();
  /** What may become a popup, or move, with a change of its looks. */
  #watched = new Set<Element>();

  constructor(element: Element) {
    this.#element = element;
    this.#page = dom(element).ownerDocument;
    for (const child of this.#rootChildren()) {
      this.#earlier.add(child);
      if (!hasLayout(this.#page) || matches(child, LANDMARK)) continue;
      if (!isShowing(child)) this.#dormant.add(child);
      else if (takesNoRoom(child) && !isFurnished(child) && !isBar(child)) {
        // An overlay of the CDK's with nothing to press is a message already, though it may have no live region.
        const isMessage = isInLayer(child) && !holds(child, 'button,a,[tabindex],.cdk-overlay-backdrop');
        this.#stacks.set(child, new WeakSet(isMessage ? [] : descendants(child)));
      }
    }
    // One selector at a time lets the browser skip most of the page.
    const onTop = ON_TOP.split(',')
      .flatMap((selector) => [...this.#page.querySelectorAll(selector)])
      .filter(isRendered);
    for (const shown of onTop) this.#earlier.add(shown);
    this.coverModal = onTop.some(
      (shown) => matches(shown, '[aria-modal]:not([data-dialog-part])') && !contains(shown, element),
    );
  }

  /** Whether the element was there before, and so lies below unless it is raised. */
  predates(element: Element): boolean {
    return this.#earlier.has(element);
  }

  all(): Element[] {
    const children = this.#rootChildren();
    const found = children.filter((child) => !this.#earlier.has(child) || this.#hasWoken(child));
    if (hasLayout(this.#page)) found.push(...this.#deepInPage());
    this.#watched = new Set([
      ...found,
      ...children.filter((child) => this.#dormant.has(child) || this.#stacks.has(child)),
    ]);
    return [...new Set(found)].filter((popup) => !contains(popup, this.#element) && !staysBelow(popup));
  }

  /** Calls back whenever a popup may have come, gone or changed, until undone. */
  watch(onChange: () => void): Undo {
    const onRecords = (records: MutationRecord[]): void => {
      // Every record is looked at, since any may hold an arrival.
      const mattering = records.filter((record) => this.#matters(record));
      if (mattering.length || [...this.#watched].some((popup) => !dom(popup).isConnected)) onChange();
    };
    const roots = new Set([
      this.#page,
      ...[this.#element, ...this.#watched].map((node) => dom(node).getRootNode()),
    ]);
    return combine(
      listen(this.#page, 'toggle', onChange, true),
      ...[...roots].map((root) => observeTree(root, onRecords, [...LOOKS, ...MEANINGS])),
    );
  }

  #rootChildren(): Element[] {
    const roots = new Set(popupRoots(this.#element));
    const path = new Set([...roots].flatMap(lineage));
    return [...roots].flatMap((root) => [...root.children]).filter((child) => !path.has(child));
  }

  #hasWoken(child: Element): boolean {
    const held = this.#stacks.get(child);
    if (held) return descendants(child).some((element) => !held.has(element));
    return this.#dormant.has(child) && takesNoRoom(child) && !holds(child, '[ng-version]');
  }

  #deepInPage(): Element[] {
    const marked = findMarked(this.#page.body, MARKED).flatMap((mark) => {
      if (!matches(mark, ON_TOP)) return closest(mark, DIALOG) ? [] : toastsOf(mark);
      return this.#earlier.has(mark) || !isRendered(mark) || isInLayer(mark)
        ? []
        : (lineage(mark).find((element) => floatsHigh(element) && isOverlay(element)) ?? mark);
    });
    for (const arrival of this.#arrivals) if (!dom(arrival).isConnected) this.#arrivals.delete(arrival);
    return [...marked, ...this.#controlled(), ...this.#arrivals].filter((popup) => !!popup);
  }

  /** The popups that an expanded control names. */
  #controlled(): (Element | undefined)[] {
    return [...dom(this.#element).querySelectorAll('[aria-expanded=true]')].map((control) => {
      const named = this.#page.getElementById(
        control.getAttribute('aria-controls') ?? control.getAttribute('aria-owns') ?? '',
      );
      return isInLayer(named)
        ? undefined
        : lineage(named).find(
            (element) =>
              isOverlay(element) && !isBar(element) && (element === named || zIndexOf(element) > 0),
          );
    });
  }

  #matters({ target, attributeName, addedNodes }: MutationRecord): boolean {
    if (attributeName && MEANINGS.includes(attributeName)) return true;
    const line = lineage(target instanceof ShadowRoot ? target.host : (target as Element));
    if (line.some((element) => matches(element, '[data-dialog-part=host]'))) return false;
    if (line.some((element) => this.#watched.has(element))) return true;
    if (attributeName) return false;
    if (matches(line[0], `body,.${CONTAINER}`)) return true;

    const added = [...addedNodes].filter((node) => node instanceof Element);
    const arrived = (hasLayout(this.#page) ? added : [])
      .flatMap(floatersIn)
      .filter((element) => isOverlay(element) && zIndexOf(element) > OVERLAY_Z_INDEX && !isInLayer(element));
    for (const element of arrived) this.#arrivals.add(element);
    return arrived.length > 0 || added.some((element) => holds(element, MARKED));
  }
}

const isInLayer = (element: Element | null): boolean =>
  !!closest(element, `[data-dialog-part=host],.${CONTAINER}`);

const isOverlay = (element: Element): boolean => isFloating(element) && !holds(element, LANDMARK);
