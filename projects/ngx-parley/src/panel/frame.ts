import { hasTabbable } from 'ngx-parley/focus';
import { combine, hasLayout, observeTree, scrolls, setAttribute, type Undo } from 'ngx-parley/private';
import type { Contents } from '../content/contents';
import type { FormButtons } from '../forms/form-buttons';
import type { DialogController } from '../life/controller';
import { messageOf } from '../life/failure';
import type { Labels } from '../options/config';
import { read } from '../options/values';
import { createIcon } from '../parts/icons';
import { createPart, partSelector, setAttributes, setChildren, setText } from '../parts/parts';
import { createButton } from '../parts/press';
import { Footer } from './footer';

/** The dialog that a frame shows, with its content and what its buttons do. */
export interface Framed {
  readonly dialog: DialogController;
  readonly contents: Contents;
  readonly buttons: FormButtons;
}

/**
 * The panel around a dialog's content. It is plain DOM, not a template: it can then be drawn and focused within
 * `open()`, whatever change detection is doing, and it adds none of Angular's template runtime to an app.
 */
export class Frame {
  readonly panel = createPart('panel', 'div', { tabindex: '-1' });
  readonly body = createPart('body', 'div', { tabindex: '-1' });
  readonly #labels: Labels;
  readonly #header = createPart('header');
  readonly #close = setChildren(
    createButton('close', () => this.#shown?.dialog.actions.dismiss('close-button')),
    createIcon('close'),
  );
  readonly #retry = createButton('button', () => this.#shown?.contents.retry());
  readonly #loading = createPart('loading', 'div', { role: 'status' });
  readonly #error = createPart('error');
  readonly #errorText = createPart('error-text', 'div', { role: 'alert' });
  readonly #announcer = createPart('announcer', 'div', { 'aria-live': 'polite' });
  readonly #footer = new Footer();
  #title?: HTMLElement;
  #shown?: Framed;
  #resizes?: ResizeObserver;

  constructor(labels: Labels) {
    this.#labels = labels;
  }

  /** Draws the dialog's settings. In an effect, it keeps them drawn. */
  draw(shown: Framed): void {
    this.#shown = shown;
    const { dialog, contents, buttons } = shown;
    const settings = dialog.settings();
    const icon = settings.icon && contents.icon.element;
    const title = read(settings.title);

    setChildren(
      this.body,
      !title && icon,
      read(settings.description as string) && contents.description.element,
      dialog.contentState() === 'loading' && setText(this.#loading, read(this.#labels.loading)),
      settings.content && contents.content.element,
    );
    setChildren(
      this.panel,
      this.#drawHeader(dialog, title, icon),
      this.body,
      this.#drawError(shown),
      this.#footer.draw(dialog, (button) => buttons.press(button)),
      this.#announcer,
    );
    setAttributes(this.panel, {
      id: dialog.id,
      role: settings.role ?? 'dialog',
      'aria-modal': settings.modal && 'true',
      'data-kind': dialog.needs.helper,
    });
    this.#relabel();
  }

  /** Keeps the name, the description and keyboard scrolling right as the content changes, until undone. */
  followContent(): Undo {
    if (hasLayout(document)) this.#resizes = new ResizeObserver(() => this.#updateScrollers());
    return combine(
      () => this.#resizes?.disconnect(),
      observeTree(this.panel, () => this.#relabel(), ['id']),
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
    setText(this.#announcer, said.join('. ') || read(this.#shown?.dialog.settings().ariaLabel));
  }

  /** Makes everything inside unusable. The panel itself still catches clicks, so that none falls through. */
  freeze(frozen: boolean): void {
    for (const child of this.panel.children)
      setAttribute(child, 'inert', frozen && child !== this.#announcer);
  }

  #drawHeader({ id, settings }: DialogController, title?: string, icon?: HTMLElement): HTMLElement | false {
    const { headingLevel = 2, titleId = `${id}-title`, closeButton = !!title } = settings();
    const tag = `h${headingLevel}` as 'h2';
    if (this.#title?.localName !== tag) this.#title = createPart('title', tag);
    setText(this.#title, title).id = titleId;
    setAttribute(this.#close, 'aria-label', read(this.#labels.close));
    setChildren(this.#header, title && icon, title && this.#title, closeButton && this.#close);
    return (!!title || closeButton) && this.#header;
  }

  #drawError({ dialog, contents }: Framed): HTMLElement | false {
    const loadFailure = contents.failure();
    const failure = loadFailure ?? dialog.actions.failure();
    if (!failure) return false;
    const { error } = failure;
    const text = dialog.settings().errorMessage?.(error) || messageOf(error) || read(this.#labels.error);
    const retry = loadFailure && setText(this.#retry, read(this.#labels.retry));
    return setChildren(this.#error, setText(this.#errorText, text), retry);
  }

  /** Points the panel at the title and description that are there now. */
  #relabel(): void {
    if (!this.#shown) return;
    const { settings, needs } = this.#shown.dialog;
    const { ariaLabelledBy, ariaDescribedBy } = settings();
    const label = read(settings().ariaLabel);
    const fallback = needs.helper && read(this.#labels[needs.helper]);
    const root = this.panel.getRootNode() as Document;
    const existing = (ids = ''): string =>
      ids
        .split(' ')
        .filter((id) => id && root.getElementById?.(id))
        .join(' ');
    const idsOf = (part: string): string[] => this.#parts(part).map(({ id }) => id);

    const labelledBy = existing(ariaLabelledBy) || (!label && idsOf('title')[0]);
    setAttributes(this.panel, {
      'aria-labelledby': labelledBy || undefined,
      'aria-label': labelledBy ? undefined : label || fallback,
      'aria-describedby': existing(ariaDescribedBy) || idsOf('description').join(' ') || undefined,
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
