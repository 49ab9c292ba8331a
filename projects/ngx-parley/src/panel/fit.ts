// The parts of a panel's layout that CSS cannot work out without changing the layout of the content.
import {
  combine,
  dom,
  hasLayout,
  isRendered,
  lineage,
  matches,
  setAttribute,
  type Undo,
} from 'ngx-parley/private';
import { watchLayout } from '../page/layout-watch';
import { partSelector } from '../parts/parts';
import { measureLeastRoom } from './layout';
import { fitContent, markScroller } from './scroller';

/** A section with less room than this is of no use, and the body scrolls in its place. */
const LEAST_ROOM = 48;

/** Keeps a panel's sections, scrolling regions and rows of buttons fitted to the room that it has. */
export class Fit {
  readonly #panel: HTMLElement;
  readonly #body: HTMLElement;

  constructor(panel: HTMLElement, body: HTMLElement) {
    this.#panel = panel;
    this.#body = body;
  }

  /** The regions that may scroll: the body, and the content's own `dialogContent`. */
  scrollers(): HTMLElement[] {
    return [this.#body, ...this.#parts('section')];
  }

  /** Follows every change, until undone. */
  follow(): Undo {
    const watch = watchLayout(this.#panel, (at) => {
      if (at.has(this.#panel)) measureLeastRoom(this.#panel);
      const sections = this.#parts('section');
      // A section's room does not depend on what is in it.
      const isAround = (node: Node): boolean =>
        !sections.some((section) => section !== node && section.contains(node));
      if ([...at].some(isAround)) {
        for (const row of [...this.#parts('footer'), ...this.#parts('actions')]) stackIfWrapped(row);
        this.#parts('header-content').forEach(makeWayForTitle);
        this.passHeightOn();
      }
      fitContent(this.#body, at);
      for (const region of this.scrollers()) markScroller(region, at.has(this.#panel) || at.has(region));
      watch?.watchEdges(this.scrollers().flatMap((region) => region.lastElementChild ?? []));
    });
    return combine(watch?.stop);
  }

  /** Gives each section the height that the rest leaves, by making it too tall and seeing by how much. */
  passHeightOn(): void {
    if (!hasLayout(document)) return;
    const sections = this.#parts('section').filter(
      (section) => !section.parentElement?.closest(partSelector('section')) && isRendered(section),
    );
    const scrolled = [this.#body, ...sections].map((region) => ({ region, top: region.scrollTop }));
    if (!sections.length) return;
    const tooTall = Math.max(innerHeight, this.#panel.parentElement?.offsetHeight ?? 0);
    const limits = sections.map((section) => {
      setAttribute(section, 'data-fitted', false);
      const { maxHeight } = getComputedStyle(section);
      setAttribute(section, 'data-beside', this.#wrappersOf(section).some(setsSideBySide));
      setRoom(section, 'measuring', `${tooTall}px`);
      return maxHeight;
    });

    const stacked = sections.filter(
      (section, i) => !sections.slice(0, i).some((other) => isLevel(section, other)),
    ).length;
    const rooms = sections.map((section) => {
      const overflows = this.#wrappersOf(section).map(
        (wrapper) => wrapper.scrollHeight - wrapper.clientHeight,
      );
      return Math.max(Math.floor(section.offsetHeight - Math.max(...overflows) / stacked), LEAST_ROOM);
    });
    sections.forEach((section, i) =>
      setRoom(section, true, limits[i] === 'none' ? `${rooms[i]}px` : `min(${rooms[i]}px, ${limits[i]})`),
    );
    for (const { region, top } of scrolled)
      if (region.scrollTop !== top) region.scrollTo({ top, behavior: 'instant' });
  }

  /** From a section's parent up to the body. */
  #wrappersOf(section: Element): Element[] {
    const [, ...ancestors] = lineage(section);
    return ancestors.slice(0, ancestors.indexOf(this.#body) + 1);
  }

  #parts(name: string): HTMLElement[] {
    return [...this.#panel.querySelectorAll<HTMLElement>(partSelector(name))];
  }
}

function setRoom(section: HTMLElement, state: true | 'measuring', room: string): void {
  dom(section).style.setProperty('--_room', room);
  setAttribute(section, 'data-fitted', state);
}

const isLevel = (a: Element, b: Element): boolean =>
  Math.abs(a.getBoundingClientRect().top - b.getBoundingClientRect().top) < innerHeight / 2;

function setsSideBySide(wrapper: Element): boolean {
  const { display, flexDirection, gridTemplateColumns } = getComputedStyle(wrapper);
  if (display.includes('grid')) return gridTemplateColumns.includes(' ');
  return display.includes('flex') && flexDirection.startsWith('row');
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
