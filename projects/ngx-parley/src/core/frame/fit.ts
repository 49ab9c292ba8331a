// The parts of a panel's layout that CSS cannot work out by itself.
import {
  ancestorsUpTo,
  combine,
  dom,
  isRendered,
  matches,
  setAttribute,
  type Undo,
} from 'ngx-parley/private';
import { watchLayout } from '../page/layout-watch';
import { partSelector, partsIn } from '../parts/parts';
import { measureLeastRoom } from './layout';
import { fitContent, markScroller } from './scroller';

const WRAPPER = 'data-dialog-wrapper';

/** Keeps a panel's scrolling regions and rows of buttons fitted to the room that it has. */
export class Fit {
  readonly #panel: HTMLElement;
  readonly #body: HTMLElement;
  #wrappers = new Set<Element>();

  constructor(panel: HTMLElement, body: HTMLElement) {
    this.#panel = panel;
    this.#body = body;
  }

  /** The regions that may scroll: the body, and the content's own `dialogContent`. */
  scrollers(): HTMLElement[] {
    return [this.#body, ...partsIn(this.#panel, 'section')];
  }

  /** Follows every change, until undone. */
  follow(): Undo {
    const panel = this.#panel;
    const watch = watchLayout(panel, (at) => {
      const rows = [...partsIn(panel, 'footer'), ...partsIn(panel, 'actions')];
      const hasChanged = (part: Element): boolean =>
        [...at].some((node) => part.contains(node) || node.contains(part));
      if (at.has(panel)) measureLeastRoom(panel);
      this.markWrappers(at);
      rows.filter(hasChanged).forEach(stackIfWrapped);
      if (partsIn(panel, 'header').some(hasChanged))
        partsIn(panel, 'header-content').forEach(makeWayForTitle);
      fitContent(this.#body, at);
      for (const region of this.scrollers()) markScroller(region, at.has(panel) || at.has(region));
      watch?.watchEdges(this.scrollers().flatMap((region) => region.lastElementChild ?? []));
    });
    return combine(watch?.stop);
  }

  /** Marks what lies between the body and a `dialogContent`, so that the stylesheet can pass the height down to that. */
  markWrappers(changedAt = new Set<Node>()): void {
    const before = this.#wrappers;
    const wrappers = partsIn(this.#body, 'section').flatMap((section) => this.#wrappersOf(section));
    this.#wrappers = new Set(wrappers);
    const isSame = before.size === this.#wrappers.size && wrappers.every((wrapper) => before.has(wrapper));
    if (isSame && ![this.#panel, ...before].some((element) => changedAt.has(element))) return;

    for (const wrapper of before) wrapper.removeAttribute(WRAPPER);
    const layouts = wrappers.map(layoutOf);
    wrappers.forEach((wrapper, i) => setAttribute(wrapper, WRAPPER, layouts[i]));
  }

  /** From a section's parent up to the body. A section in another has none, since the outer one scrolls. */
  #wrappersOf(section: Element): Element[] {
    const wrappers = ancestorsUpTo(section, this.#body);
    return wrappers.some((wrapper) => matches(wrapper, partSelector('section'))) ? [] : wrappers;
  }
}

/** A plain `block` is made a flex column. The app's own flex box or grid stays, as a `row` or a `column`. */
function layoutOf(wrapper: Element): 'block' | 'row' | 'column' | undefined {
  const { display, flexDirection, gridTemplateColumns } = getComputedStyle(wrapper);
  if (display.includes('grid')) return gridTemplateColumns.includes(' ') ? 'row' : 'column';
  if (display.includes('flex')) return flexDirection.startsWith('row') ? 'row' : 'column';
  if (display === 'contents') return 'column';
  return display === 'none' ? undefined : 'block';
}

/** Buttons that do not fit in one row look best each in its own. First, what stands beside them makes way. */
function stackIfWrapped(row: HTMLElement): void {
  const beside = row.querySelector(`:scope > ${partSelector('footer-content')}`);
  setAttribute(row, 'data-stacked', false);
  if (beside) {
    setAttribute(beside, 'data-own-row', false);
    setAttribute(beside, 'data-own-row', isWrapped(row));
  }
  setAttribute(row, 'data-stacked', isWrapped(row));
}

/** What stands beside the title takes a row of its own, if it would have the title wrap and is not much the smaller. */
function makeWayForTitle(content: HTMLElement): void {
  const title = content.previousElementSibling;
  setAttribute(content, 'data-own-row', false);
  if (!title?.matches(partSelector('title'))) return;
  const text = new Range();
  text.selectNodeContents(title);
  setAttribute(
    content,
    'data-own-row',
    text.getClientRects().length > 1 && content.offsetWidth > title.clientWidth / 2,
  );
}

function isWrapped(row: HTMLElement): boolean {
  const [first, ...others] = [...dom(row).children]
    .filter((child) => isRendered(child) && !matches(child, partSelector('footer-content')))
    .map((button) => button.getBoundingClientRect());
  return others.some(({ top }) => top >= first.bottom);
}
