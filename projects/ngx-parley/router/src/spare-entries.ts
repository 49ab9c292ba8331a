import { browserNavigation, readEntry, writeEntry, type Entry } from './entries';

/** Is in the state of the extra entry, by which it is known after Forward or a reload. */
const MARK = 'dialogEntry';

/** With entries after it, it is one that a reload left behind. To take that back would block Forward. */
const isOnExtra = (): boolean => !!history.state?.[MARK] && !browserNavigation()?.canGoForward;

function marked({ href, state }: Entry, isExtra: boolean): Entry {
  const copy: Entry['state'] = { ...state, [MARK]: true };
  if (!isExtra) delete copy[MARK];
  return { href, state: copy };
}

/**
 * The browser may stand some steps past the page's own entry: on the extra one that catches Back, or on those of a
 * routed dialog that has closed. These are spare. A navigation reuses them, and otherwise they are taken back.
 */
export class SpareEntries {
  /** What the page's own entry should hold. */
  page = readEntry();
  /** How far the browser is past that entry. */
  count = isOnExtra() ? 1 : 0;
  /** The steps of a move that is under way, and is not the user's. */
  moving = 0;

  /** The URL in the page's own entry, while the extra one follows it. */
  #underExtra = this.count ? location.href : undefined;
  /** What a closed dialog left in the current entry, so that Forward can open it again. */
  #closed?: Entry;
  /** The browser's place in its list, when it last showed the page. */
  #index = browserNavigation()?.currentEntry?.index;

  /** Moves onto the extra entry, or to the page's own. */
  settle(wantsExtra: boolean): void {
    if (this.moving) return;
    if (this.count && !(wantsExtra && this.#underExtra)) {
      if (this.#closed) writeEntry(this.#closed);
      this.#move(-this.count);
    } else if (wantsExtra && !this.count) {
      this.readPage();
      // After a Back, Chromium takes a new entry for abuse, and has its next Back skip the whole app.
      if (this.#underExtra && browserNavigation()?.canGoForward !== false) return this.#move(1);
      history.pushState(marked(this.page, true).state, '');
      this.#underExtra = location.href;
      this.count = 1;
      this.#noteIndex();
    }
  }

  /** The app may have written to the page's entry by itself. */
  readPage(): void {
    if (!this.count && !this.moving) this.page = readEntry();
  }

  /** Whether the step that the browser has just taken stays among the entries of the page. */
  isOwnStep(): boolean {
    const isAtPage = [this.page.href, this.#underExtra].includes(location.href);
    return this.moving < 0 || (isAtPage && (!!this.moving || !!this.count || isOnExtra()));
  }

  /** Follows such a step, and tells whether it was the user's Back. */
  onOwnStep(): boolean {
    const { moving, count, page } = this;
    const isExtra = moving >= 0 && isOnExtra();
    const left = moving < 0 ? count + moving : Number(isExtra);
    // Below zero, a navigation has reused an entry that was already being taken back.
    if (left < 0) history.pushState(page.state, '', page.href);
    else writeEntry(marked({ href: page.href, state: { ...history.state, ...page.state } }, isExtra));

    if (isExtra) this.#underExtra ??= page.href;
    else this.#underExtra &&= page.href;
    this.count = Math.max(left, 0);
    this.moving = 0;
    this.#closed = undefined;
    this.#noteIndex();
    return !moving && count > 0 && !isExtra;
  }

  /** Follows a step to another page. */
  onOtherStep(): void {
    this.count = 0;
    this.moving = 0;
  }

  /** Follows a navigation whose page belongs so many entries after the last one. It may have reused the current entry. */
  onNavigated(steps: number, reused: boolean): void {
    if (steps < 0) this.#closed ??= marked(this.page, !!this.count && !!this.#underExtra);
    if (reused) this.count -= steps;
    if (!this.count) this.#closed = undefined;
    if (steps) this.#underExtra = undefined;
    else if (!this.count) this.#underExtra &&= location.href;
    // A new entry has replaced the one that a move forward was bound for.
    if (steps > 0) this.moving = Math.min(this.moving, 0);
    this.page = readEntry();
    if (this.count) this.restore();
    this.#noteIndex();
  }

  /** Puts the page back into the current entry, which the router may have written to. */
  restore(): void {
    if (!this.moving) writeEntry(marked(this.page, !!this.count && !!this.#underExtra));
  }

  /** Undoes a refused Back or Forward, for which the router has overwritten the entry that it led to. */
  undoStep(overwritten: Entry): void {
    const index = browserNavigation()?.currentEntry?.index;
    if (index === undefined || this.#index === undefined || index === this.#index) return;
    writeEntry(overwritten);
    this.expectReturn();
    history.go(this.#index - index);
  }

  /** Takes the next step for no new page, if it leads to this one. */
  expectReturn(): void {
    if (location.href !== this.page.href) this.moving = 1;
  }

  #move(steps: number): void {
    this.moving = steps;
    history.go(steps);
  }

  #noteIndex(): void {
    this.#index = browserNavigation()?.currentEntry?.index;
  }
}
