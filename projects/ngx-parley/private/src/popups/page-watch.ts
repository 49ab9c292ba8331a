import {
  activeElement,
  closest,
  contains,
  dom,
  hasLayout,
  holds,
  selfAndAncestors,
  matches,
} from '../dom/tree';
import { addTo, combine, type Undo } from '../dom/undo';
import { nextFrame } from '../dom/zones';
import { floatersIn, isFixed, isInSight, takesNoRoom } from './floating';
import { Marks } from './marks';
import { exemptSelector } from './overrides';
import { PageChanges, type Changes } from './page-changes';
import {
  BACKDROP,
  boxAround,
  consistsOf,
  CONTAINER,
  hasMessage,
  HOST,
  isBlocker,
  isLandmark,
  isPopupByRole,
  isRootChild,
  isShut,
  isToast,
  NOTICE,
  ON_TOP,
  POPUP,
  showsOnTop,
  takesPlaceOf,
} from './rules';

/** An element that is a popup, or may become one. */
export interface Candidate {
  /** When it was added or last came into sight, by the watch's clock. It is 0 if that was before the watch began. */
  cameAt: number;
  /** What the user was acting on at that moment. */
  cause?: Element;
  inSight: boolean;
  /** Whether it belongs over the layers that were open when it came. */
  isPopup: boolean;
  /** Whether it belongs over every layer. */
  isToast: boolean;
}

/** An overlay with a backdrop is open, even if its content has yet to be rendered. */
const isOpen = (element: Element): boolean =>
  holds(element, BACKDROP) || (isInSight(element) && !isShut(element));

const watches = new WeakMap<Document, PageWatch>();

/**
 * Keeps track of what may lie over a layer, for all the layers of a page. It searches the page once, and after that
 * looks only at what has changed.
 */
export class PageWatch {
  readonly candidates = new Map<Element, Candidate>();
  readonly marks = new Marks();

  readonly #page: Document;
  readonly #changes: PageChanges;
  readonly #apps: Element[];
  readonly #listeners = new Set<() => void>();
  /** Children of the body that are in the flow, and have until the next frame to take focus. */
  readonly #newcomers = new Set<Element>();
  readonly #absolute = new WeakSet<Element>();
  /** What was showing from the start, and has gone with the latest changes. */
  #justLost: Element[] = [];
  #clock = 0;
  #users = 0;
  #hasSearched = false;
  #hasNews = false;
  /** Until the first layer has been painted, changes are only collected. Most are that layer's own. */
  #isQuiet: boolean;

  private constructor(page: Document) {
    this.#page = page;
    this.#isQuiet = hasLayout();
    if (this.#isQuiet) nextFrame(() => setTimeout(() => this.#endQuiet()));
    this.#changes = new PageChanges(page, () => this.#onChange());
    this.#apps = [...page.querySelectorAll('[ng-version]')].filter((app) => !closest(app, CONTAINER));
    const roots = [page.documentElement, page.body, ...page.querySelectorAll(CONTAINER)];
    // Nothing else tells later whether a veil over the page was there all along.
    const veils = hasLayout() ? page.elementsFromPoint(innerWidth / 2, innerHeight / 2).filter(isFixed) : [];
    for (const element of [...roots.flatMap((root) => [...root.children]).filter(isRootChild), ...veils])
      this.#track(element);
    for (const mark of this.onTop()) this.#track(boxAround(mark));
  }

  /** The page's watch, until released. */
  static of(page: Document): { watch: PageWatch; release: Undo } {
    const watch = watches.get(page) ?? new PageWatch(page);
    watches.set(page, watch);
    watch.#users++;
    const release = combine(() => {
      if (--watch.#users) return;
      watch.#changes.stop();
      watches.delete(page);
    });
    return { watch, release };
  }

  /** Returns a time that is after all that has come so far, and not after anything that is yet to come. */
  now(): number {
    this.#settle();
    return ++this.#clock;
  }

  /** The modals of the page, and its open popovers. One selector at a time lets the browser skip most of it. */
  onTop(): Element[] {
    return ON_TOP.flatMap((selector) => [...this.#page.querySelectorAll(selector)]).filter(
      (mark) => !matches(mark, '[popover]') || isInSight(mark),
    );
  }

  /** Brings all up to date. The first call searches the page, which a dialog's first frame does without. */
  update(): void {
    this.#settle();
    if (this.#hasSearched) return;
    this.#hasSearched = true;
    for (const mark of this.#search(this.#page.documentElement))
      this.#boxesFor(mark).forEach((box) => this.#track(box));
  }

  /** Has `marks` know the matches of one more selector, until undone. */
  alsoMark(selector: string): Undo {
    this.#hasSearched = false;
    return this.marks.extend(selector);
  }

  /** Calls back whenever the page has changed, until undone. */
  listen(listener: () => void): Undo {
    return addTo(this.#listeners, listener);
  }

  /** Whether the element holds an app that was running before. */
  holdsApp(element: Element): boolean {
    return this.#apps.some((app) => contains(element, app));
  }

  #endQuiet(): void {
    this.#isQuiet = false;
    this.#onChange();
  }

  #onChange(): void {
    if (!this.#users || this.#isQuiet) return;
    this.#settle();
    if (!this.#hasNews) return;
    this.#hasNews = false;
    for (const listener of [...this.#listeners]) if (this.#listeners.has(listener)) listener();
  }

  #settle(): void {
    const changes = this.#changes.take();
    const { added, altered, styled, parents } = changes;
    if (!altered.size && !parents.size) return;
    const stale = this.#touchedBy(changes);
    this.#dropLostCandidates();
    for (const element of added)
      if (element.isConnected) this.#discover(element, this.#search(element), true);
    for (const element of altered) {
      if (!element.isConnected || (styled.has(element) && this.#staysAbsolute(element))) continue;
      this.#absolute.delete(element);
      this.marks.check(element, false);
      this.#discover(element, [element], false);
    }
    for (const element of stale) this.#judge(element);
    if (parents.size) this.marks.sweep(added);
    this.#hasNews = true;
    // Taking the records has left the observer nothing to call back about.
    queueMicrotask(() => this.#onChange());
  }

  /** The markers of a map are restyled in every frame. What is absolute covers no page, so it is asked only once. */
  #staysAbsolute(element: Element): boolean {
    if (dom(element as HTMLElement).style?.position === 'fixed') return false;
    if (this.#absolute.has(element)) return true;
    const isPlain =
      getComputedStyle(element).position === 'absolute' && !matches(element, '[role],[aria-modal]');
    if (isPlain) this.#absolute.add(element);
    return isPlain;
  }

  #dropLostCandidates(): void {
    const lost = [...this.candidates].filter(([element]) => !element.isConnected);
    for (const [element] of lost) this.candidates.delete(element);
    this.#justLost = lost.filter(([, { cameAt, inSight }]) => !cameAt && inSight).map(([element]) => element);
  }

  /** The candidates in or around which something has changed. What goes on in a dialog is that dialog's affair. */
  #touchedBy({ added, altered, parents }: Changes): Element[] {
    const around = new Set([...altered, ...parents].flatMap(selfAndAncestors));
    return [...this.candidates.keys()].filter((candidate) => {
      if (around.has(candidate) && !matches(candidate, HOST)) return true;
      return selfAndAncestors(candidate).some((outer) => altered.has(outer) || added.has(outer));
    });
  }

  #search(root: Element): Element[] {
    const found = this.#changes.search(root, `${this.marks.selector()},${ON_TOP},${POPUP}`);
    for (const mark of found) this.marks.check(mark, true);
    return found;
  }

  /** Tracks the candidates that a changed element is, or holds. */
  #discover(element: Element, marks: Element[], isAdded: boolean): void {
    if (isAdded) {
      const children = matches(element, CONTAINER) ? [...element.children] : [element];
      for (const child of children.filter(isRootChild)) this.#track(child, true);
    }
    if (!hasLayout() || closest(element, `${HOST},${CONTAINER}`)) return;
    for (const blocker of floatersIn(element).filter(isBlocker)) this.#track(blocker, true);
    const isShown = (box: Element): boolean => showsOnTop(box) || (this.#hasSearched && isPopupByRole(box));
    // A stack of toasts is often in the page all along, and empty.
    const cameWith = (box: Element): boolean =>
      isAdded ? contains(element, box) || consistsOf(box, element) : box === element && isShown(box);
    const inRegion = isAdded && closest(element, NOTICE) ? floatersIn(element).filter(isFixed) : [];
    for (const box of [...marks.flatMap((mark) => this.#boxesFor(mark)), ...inRegion]) {
      if (!this.candidates.has(box) && !this.holdsApp(box)) this.#track(box, cameWith(box));
    }
  }

  #boxesFor(mark: Element): Element[] {
    if (
      !hasLayout() ||
      !matches(mark, `${NOTICE},${exemptSelector()},${ON_TOP},${POPUP}`) ||
      closest(mark, HOST)
    )
      return [];
    const box = boxAround(mark);
    return box && !this.holdsApp(box) ? [box] : floatersIn(mark).filter(isFixed);
  }

  #track(element: Element | undefined, isAdded = false): void {
    if (!element || this.candidates.has(element) || this.holdsApp(element) || holds(element, CONTAINER))
      return;
    const isRenderedAgain =
      !isRootChild(element) && this.#justLost.some((lost) => takesPlaceOf(lost, element));
    const isNew = isAdded && !isRenderedAgain;
    const inSight = !isNew && isOpen(element);
    const arrival = isNew ? { cameAt: this.#clock, cause: this.#changes.cause } : { cameAt: 0 };
    this.candidates.set(element, { ...arrival, inSight, isPopup: false, isToast: false });
    if (isNew && isRootChild(element) && !takesNoRoom(element)) this.#giveTurn(element);
    this.#judge(element);
  }

  #giveTurn(newcomer: Element): void {
    this.#newcomers.add(newcomer);
    nextFrame(() => {
      this.#newcomers.delete(newcomer);
      this.#judge(newcomer);
      this.#hasNews = true;
      this.#onChange();
    });
  }

  #judge(element: Element): void {
    const candidate = this.candidates.get(element);
    if (!candidate) return;
    const inSight = isOpen(element);
    if (inSight && !candidate.inSight)
      Object.assign(candidate, { cameAt: this.#clock, cause: this.#changes.cause });
    candidate.inSight = inSight;
    candidate.isToast = hasLayout() && takesNoRoom(element) && isToast(element);
    candidate.isPopup = candidate.cameAt > 0 && this.#isPopup(element, candidate.isPopup);
  }

  #isPopup(element: Element, wasPopup: boolean): boolean {
    // A field that a script appends and focuses at once, to copy from for instance, keeps that focus.
    const isInUse =
      this.#newcomers.has(element) || (wasPopup && contains(element, activeElement(this.#page)));
    if (!takesNoRoom(element)) return isInUse;
    if (!holds(element, BACKDROP) && isShut(element)) return false;
    if (showsOnTop(element) || isPopupByRole(element) || hasMessage(element)) return true;
    return (isRootChild(element) || isBlocker(element)) && !isLandmark(element);
  }
}
