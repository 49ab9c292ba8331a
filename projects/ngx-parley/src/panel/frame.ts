import { combine, hasLayout, observeTree, scrolls, setAttribute, type Undo } from 'ngx-parley/private';
import { hasTabbable } from 'ngx-parley/focus';
import { createButton, Footer, type ButtonView } from './footer';
import { createIcon } from '../parts/icons';
import { createPart, partSelector, setAttributes, setChildren, setText } from '../parts/parts';

/** Everything that the frame shows, with every signal already read. */
export interface FrameView {
  id: string;
  role: string;
  modal: boolean;
  title?: string;
  titleId: string;
  headingLevel: number;
  ariaLabel?: string;
  fallbackLabel?: string;
  ariaLabelledBy?: string;
  ariaDescribedBy?: string;
  /** The name of the X. Without one there is no X. */
  closeLabel?: string;
  icon?: HTMLElement;
  description?: HTMLElement;
  content?: HTMLElement;
  /** What to say while content loads. */
  loading?: string;
  error?: string;
  /** The name of the button that loads again. Without one there is no such button. */
  retryLabel?: string;
  buttons: readonly ButtonView[];
  close(): void;
  retry(): void;
}

/**
 * The panel around a dialog's content. It is plain DOM, not a template: it can then be drawn and focused within
 * `open()`, whatever change detection is doing, and it adds none of Angular's template runtime to an app.
 */
export class Frame {
  readonly panel = createPart('panel', 'div', { tabindex: '-1' });
  readonly body = createPart('body', 'div', { tabindex: '-1' });
  readonly #header = createPart('header');
  readonly #close = setChildren(
    createButton('close', () => this.#view?.close()),
    createIcon('close'),
  );
  readonly #retry = createButton('button', () => this.#view?.retry());
  readonly #loading = createPart('loading', 'div', { role: 'status' });
  readonly #error = createPart('error');
  readonly #errorText = createPart('error-text', 'div', { role: 'alert' });
  readonly #announcer = createPart('announcer', 'div', { 'aria-live': 'polite' });
  readonly #footer = new Footer();
  #title?: HTMLElement;
  #view?: FrameView;
  #resizes?: ResizeObserver;

  render(view: FrameView): void {
    this.#view = view;
    const { title, icon, closeLabel, loading, error, retryLabel } = view;
    const tag = `h${view.headingLevel}` as 'h2';
    if (this.#title?.localName !== tag) this.#title = createPart('title', tag);
    setText(this.#title, title).id = view.titleId;

    setAttribute(this.#close, 'aria-label', closeLabel);
    setChildren(this.#header, title && icon, title && this.#title, closeLabel && this.#close);
    setChildren(this.#error, setText(this.#errorText, error), retryLabel && setText(this.#retry, retryLabel));
    setChildren(
      this.body,
      !title && icon,
      view.description,
      loading && setText(this.#loading, loading),
      view.content,
    );
    setChildren(
      this.panel,
      (title || closeLabel) && this.#header,
      this.body,
      error && this.#error,
      this.#footer.render(view.buttons),
      this.#announcer,
    );
    setAttributes(this.panel, { id: view.id, role: view.role, 'aria-modal': view.modal && 'true' });
    this.relabel();
  }

  /** Keeps the name, the description and keyboard scrolling right as the content changes, until undone. */
  followContent(): Undo {
    if (hasLayout(document)) this.#resizes = new ResizeObserver(() => this.#updateScrollers());
    return combine(
      () => this.#resizes?.disconnect(),
      observeTree(this.panel, () => this.relabel(), ['id']),
    );
  }

  /** The regions that may scroll: the body, and the content's own `dialogContent`. */
  scrollers(): HTMLElement[] {
    return [this.body, ...this.#parts('section')];
  }

  /** Has a screen reader say the name and description, which it does by itself only when focus enters the panel. */
  announce(): void {
    const said = [...this.#parts('title'), ...this.#parts('description')].map((part) =>
      part.textContent?.trim(),
    );
    setText(this.#announcer, said.join('. ') || this.#view?.ariaLabel);
  }

  /** Makes everything inside unusable. The panel itself still catches clicks, so that none falls through. */
  freeze(frozen: boolean): void {
    for (const child of this.panel.children)
      setAttribute(child, 'inert', frozen && child !== this.#announcer);
  }

  /** Points the panel at the title and description that are there now. */
  relabel(): void {
    const view = this.#view;
    const root = this.panel.getRootNode() as Document;
    const existing = (ids = ''): string =>
      ids
        .split(' ')
        .filter((id) => id && root.getElementById?.(id))
        .join(' ');
    const idsOf = (part: string): string[] => this.#parts(part).map(({ id }) => id);

    const labelledBy = existing(view?.ariaLabelledBy) || (!view?.ariaLabel && idsOf('title')[0]);
    setAttributes(this.panel, {
      'aria-labelledby': labelledBy || undefined,
      'aria-label': labelledBy ? undefined : view?.ariaLabel || view?.fallbackLabel,
      'aria-describedby': existing(view?.ariaDescribedBy) || idsOf('description').join(' ') || undefined,
    });

    // Observing anew reports once more, after the next layout, which is when overflow is known.
    this.#resizes?.disconnect();
    for (const region of [...this.scrollers(), ...this.body.children]) this.#resizes?.observe(region);
  }

  #parts(name: string): HTMLElement[] {
    return [...this.panel.querySelectorAll<HTMLElement>(partSelector(name))];
  }

  // Safari never stops at a scrolling region by itself, and Firefox always does.
  #updateScrollers(): void {
    for (const region of this.scrollers()) {
      const overflows = scrolls(region);
      setAttribute(region, 'data-overflowing', overflows);
      if (!region.closest('[inert]')) region.tabIndex = overflows && !hasTabbable(region) ? 0 : -1;
    }
  }
}
