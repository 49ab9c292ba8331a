import { closest, contains, hasLayout, holds, isRendered, selfAndAncestors, matches } from '../dom/tree';
import { addTo, combine, type Undo } from '../dom/undo';
import { floatersIn, isFloating, isSeen, takesNoRoom, zIndexOf } from './floating';
import { exemptSelector, staysBelow } from './overrides';
import { EXPANDED } from './marks';
import { PageWatch } from './page-watch';
import { CONTAINER, DIALOG, HOST, isBar, isLandmark, isRootChild } from './rules';

const MENU = '[role=listbox],[role=menu]';

/** What opened each layer, and when. */
const openings = new Set<{ opener?: Element | null; since: number }>();

/** Finds what other code shows over an element that lies over the page. */
export class Popups {
  readonly watch: PageWatch;
  /** Whether another library's modal was showing at the start. */
  readonly coverModal: boolean;
  readonly release: Undo;

  readonly #element: Element;
  readonly #since: number;
  readonly #earlier: WeakSet<Element>;

  constructor(element: Element, opener?: Element | null) {
    const { watch, release } = PageWatch.of(element.ownerDocument);
    const onTop = watch.onTop().filter(isRendered);
    this.watch = watch;
    this.#element = element;
    this.#since = watch.now();
    this.#earlier = new WeakSet(onTop);
    this.coverModal = onTop.some(
      (shown) =>
        matches(shown, '[aria-modal]:not([data-dialog-part])') && isSeen(shown) && !contains(shown, element),
    );
    this.release = combine(release, addTo(openings, { opener, since: this.#since }));
  }

  /** Whether a popover was open before, and so lies below unless it is raised. */
  predates(popover: Element): boolean {
    return this.#earlier.has(popover);
  }

  all(): Element[] {
    this.watch.update();
    const earlier = [...openings].filter(({ since }) => since <= this.#since);
    const aroundOpeners = new Set(earlier.flatMap(({ opener }) => selfAndAncestors(opener)));
    const found = [...this.watch.candidates]
      .filter(([, { isToast, isPopup, cameAt }]) => isToast || (isPopup && cameAt >= this.#since))
      .map(([popup]) => popup)
      .filter((popup) => !aroundOpeners.has(popup));
    const named = this.named()
      .map(({ popup }) => popup)
      .filter((popup) => !closest(popup, `${HOST},${CONTAINER}`));
    return [...new Set([...found, ...named, ...this.#exempt()])].filter(
      (popup) => !contains(popup, this.#element) && !staysBelow(popup),
    );
  }

  /** The hidden elements that would be popups if they showed. A widget may show one and focus it in the same breath. */
  dormant(): Element[] {
    return [...this.watch.candidates]
      .filter(
        ([element, { inSight }]) => !inSight && isRootChild(element) && !floatersIn(element).some(isRendered),
      )
      .map(([element]) => element)
      .filter((element) => takesNoRoom(element) && !isLandmark(element) && !staysBelow(element));
  }

  /** What the expanded controls in the element have open, in it or anywhere else. */
  named(): { control: Element; popup: HTMLElement }[] {
    if (!hasLayout()) return [];
    return this.watch.marks
      .matching(EXPANDED)
      .filter((control) => contains(this.#element, control))
      .flatMap((control) => {
        const popup = popupOf(control);
        return popup && !this.watch.holdsApp(popup) ? [{ control, popup }] : [];
      });
  }

  /** Whether the user's input in the element brought the popup. */
  isCaused(popup: Element): boolean {
    const candidate = this.watch.candidates.get(popup);
    return !!candidate && !candidate.isToast && contains(this.#element, candidate.cause);
  }

  /** Whether the popup was not in sight when the element was first shown. */
  cameLater(popup: Element): boolean {
    return (this.watch.candidates.get(popup)?.cameAt ?? 0) >= this.#since;
  }

  #exempt(): Element[] {
    if (!hasLayout()) return [];
    return this.watch.marks
      .matching(exemptSelector())
      .filter((element) => !closest(element, DIALOG) && takesNoRoom(element));
  }
}

/** The floating box that an expanded control names. Bootstrap's names none, and has its menu after it. */
function popupOf(control: Element): HTMLElement | undefined {
  const root = control.getRootNode() as Document;
  const ids = ['aria-controls', 'aria-owns'].flatMap((name) => control.getAttribute(name)?.split(' ') ?? []);
  const named = ids.map((id) => root.getElementById?.(id) ?? document.getElementById(id)).find(Boolean);
  const popup = named ? boxOfList(named, control) : menuAfter(control);
  const isOverPage = !!popup && !closest(popup, HOST);
  return isOverPage && (isBar(popup) || isLandmark(popup)) ? undefined : (popup as HTMLElement | undefined);
}

const boxOfList = (list: Element, control: Element): Element | undefined =>
  selfAndAncestors(list)
    .filter((element) => !contains(element, control))
    .find(
      (element) => isFloating(element) && (element === list || zIndexOf(element) > 0 || matches(list, MENU)),
    );

/** The rows of a virtual tree float too, and so may a badge. A menu lies higher, or its control says that it has one. */
function menuAfter(control: Element): Element | undefined {
  const next = control.nextElementSibling;
  const hasPopup = matches(control, '[aria-haspopup]:not([aria-haspopup=false]),[role=combobox]');
  // An arrow may stand between them.
  const near = [next, hasPopup && next?.nextElementSibling].filter((sibling) => !!sibling);
  return near.find(
    (sibling) => isFloating(sibling) && (hasPopup || zIndexOf(sibling) > 0 || holds(sibling, MENU)),
  );
}
