import {
  activeElement,
  childrenOf,
  closest,
  contains,
  holds,
  isRendered,
  selfAndAncestors,
  matches,
  queryDeep,
} from '../dom/tree';
import type { Undo } from '../dom/undo';
import { floatersIn, isFloating, isInSight, isShowing, liesAgainst, liesOver, takesNoRoom } from './floating';
import { exemptSelector, staysBelow } from './overrides';
import { PageWatch } from './page-watch';
import { Popups } from './popups';
import { DIALOG, HOST, NOTICE, textOf } from './rules';

/** Who an element belongs to: a layer itself, a widget in it, a layer above it, or the page and what lies below. */
export type Owner = 'own' | 'widget' | 'above' | 'page';

/** What a dropdown or a calendar holds. */
export const LIST = '[role=listbox],[role=menu],[role=tree],[role=grid]';
const EXPANDED = '[aria-expanded=true][aria-haspopup],[aria-expanded=true][role=combobox]';
/** The keys that move in an open widget, pick and close. */
const WIDGET_KEYS = /^(Arrow.+|Page.+|Home|End|Tab|Enter|Escape| )$/;

const claimed = new WeakMap<Element, Territory>();

/**
 * What belongs to an element that lies over the page. The trap, the seal, Escape, Enter and the outside press all ask
 * here, so that they cannot disagree.
 */
export class Territory {
  readonly popups: Popups;
  readonly #element: Element;
  readonly #above: () => readonly Element[];

  private constructor(element: Element, above: () => readonly Element[], opener?: Element | null) {
    this.#element = element;
    this.#above = above;
    this.popups = new Popups(element, opener);
  }

  /** Makes the territory of a layer, which a trap or a seal on the same element shares until it is released. */
  static claim(element: Element, above: () => readonly Element[], opener?: Element | null): Territory {
    const territory = new Territory(element, above, opener);
    claimed.set(element, territory);
    return territory;
  }

  /** The territory of the layer that the element is, or else one that begins now. */
  static of(element: Element): { territory: Territory; release: Undo } {
    const shared = claimed.get(element);
    if (shared) return { territory: shared, release: PageWatch.of(element.ownerDocument).release };
    const territory = new Territory(element, () => []);
    return { territory, release: territory.popups.release };
  }

  release(): void {
    claimed.delete(this.#element);
    this.popups.release();
  }

  whose(element: Element | null | undefined): Owner {
    const isIn = (container: Element): boolean => contains(container, element);
    if (isIn(this.#element)) return 'own';
    if (this.#above().some(isIn)) return 'above';
    if (!element || matches(element, 'html')) return 'page';
    // What is beside the body is a browser extension's.
    const isBesidePage = !!closest(element, 'html > :not(body)') && !staysBelow(element);
    return isBesidePage || closest(element, exemptSelector()) || this.popups.all().some(isIn)
      ? 'widget'
      : 'page';
  }

  /** The widgets' popups that can be seen. Of dialogs, only another app's that is in use is one. */
  showing(among = this.popups.all()): Element[] {
    const isLayer = (popup: Element): boolean =>
      this.#above().includes(popup) ||
      (matches(popup, HOST) && !holds(popup, '[data-dialog-part=panel]:focus-within'));
    const floats = (popup: Element): boolean => takesNoRoom(popup) || contains(popup, activeElement());
    return among.filter((popup) => !isLayer(popup) && floats(popup) && isShowing(popup) && isInSight(popup));
  }

  /** Whether anything but a toast is open over the element, and outside it. */
  hasPopupOutside(): boolean {
    const isPopup = (popup: Element): boolean =>
      !this.popups.watch.candidates.get(popup)?.isToast && !this.#isStanding(popup);
    const isOwnPopover = (layer: Element): boolean =>
      !matches(layer, HOST) && !contains(this.#element, layer);
    return this.#above().some(isOwnPopover) || this.showing(this.popups.all().filter(isPopup)).length > 0;
  }

  /**
   * The widgets that may take a key which is pressed on `target`. Those that are `declared` say by their role that they
   * are open. The `unnamed` say nothing, so a caller does not wait for them twice.
   */
  widgetsFor(key: string, target: Element): { declared: Element[]; unnamed: Element[] } {
    if (!WIDGET_KEYS.test(key)) return { declared: [], unnamed: [] };
    const popups = this.showing();
    // Enter picks from a list. A popup that is a dialog has no use for it until it has focus.
    const kinds = key === 'Enter' ? LIST : `${LIST},${DIALOG}`;
    return { declared: this.#declared(target, popups, kinds), unnamed: this.#unnamed(target, popups) };
  }

  /** A control around `target` that is open, and the popups of the given kinds. */
  #declared(target: Element, showing: Element[], kinds: string): Element[] {
    const line = selfAndAncestors(target);
    const inside = line.slice(0, Math.max(line.indexOf(this.#element), 0));
    const hasFocus = (popup: Element): boolean => line.includes(popup) && !holds(popup, NOTICE);
    const isOfKind = (popup: Element): boolean =>
      [...queryDeep(popup, kinds), popup].some((part) => matches(part, kinds) && isRendered(part));
    return [
      ...inside.filter(
        (element, i) =>
          matches(element, EXPANDED) ||
          (matches(element, '[role=listbox]') && inside.slice(i).some(liesOver)) ||
          (matches(element, `${DIALOG},[role=menu]`) && inside.some(isFloating)),
      ),
      ...showing.filter((popup) => hasFocus(popup) || (!this.#isStanding(popup) && isOfKind(popup))),
    ];
  }

  /** A chat window that is exempt is open all the time. */
  #isStanding(popup: Element): boolean {
    return matches(popup, exemptSelector()) && !this.popups.cameLater(popup);
  }

  /** The popups that say nothing of what they are, but that input in the layer opened, or that lie against `target`. */
  #unnamed(target: Element, showing: Element[]): Element[] {
    const { popups } = this;
    const isOnControl = target !== this.#element && contains(this.#element, target);
    return showing
      .filter((popup) => popups.cameLater(popup) && !holds(popup, `${NOTICE},[role=tooltip]`))
      .filter((popup) => {
        const parts = floatersIn(popup).flatMap(pressableIn);
        const isTold = parts.some((part) => textOf(part) && !isOnlyForEyes(part));
        return (
          isTold &&
          (popups.isCaused(popup) || (isOnControl && parts.some((part) => liesAgainst(part, target))))
        );
      });
  }
}

/** The outermost parts of a popup that take the pointer. A tooltip usually has none. */
function pressableIn(element: Element): Element[] {
  const isPressable = getComputedStyle(element).pointerEvents !== 'none' && element.clientHeight > 0;
  return isPressable ? [element] : childrenOf(element).flatMap(pressableIn);
}

/** Whether all its text is hidden from screen readers, as that of a tooltip which describes its anchor is. */
const isOnlyForEyes = (part: Element): boolean =>
  [...part.querySelectorAll('[aria-hidden=true]')].some((hidden) => textOf(hidden) === textOf(part));
