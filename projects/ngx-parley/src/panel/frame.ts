import type { NgZone } from '@angular/core';
import { hasFocusWithin } from 'ngx-parley/focus';
import {
  combine,
  observeTree,
  setAttribute,
  setAttributes,
  setChildren,
  type DialogContainer,
  type Undo,
} from 'ngx-parley/private';
import type { Contents } from '../content/contents';
import type { FormButtons } from '../forms/form-buttons';
import type { DialogController } from '../lifecycle/controller';
import type { Failure } from '../lifecycle/failure';
import type { Labels } from '../options/config';
import { read } from '../options/live';
import { Announcer, speaksDescriptions } from '../parts/announcer';
import { createIcon } from '../parts/icons';
import { createPart, partSelector, setText } from '../parts/parts';
import { createButton } from '../parts/press';
import { Fit } from './fit';
import { Footer } from './footer';

/** A wait that is shorter than this needs no word. */
const MOMENT_MS = 1000;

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
  readonly panel: HTMLElement;
  readonly body: HTMLElement;
  readonly fit: Fit;
  readonly announcer: Announcer;
  readonly #labels: Labels;
  readonly #container: DialogContainer;
  readonly #header = createPart('header');
  readonly #close = setChildren(
    createButton('close', () => this.#shown?.dialog.dismiss('close-button')),
    createIcon('close'),
  );
  readonly #retry = createButton('button', () => this.#shown?.contents.retry());
  // These keep the roles that they are found by, and leave the speaking to the announcer.
  readonly #loading = createPart('loading', 'div', { role: 'status', 'aria-live': 'off' });
  readonly #error = createPart('error', 'div', { 'aria-live': 'off' });
  readonly #errorText = createPart('error-text', 'div', { role: 'alert', 'aria-live': 'off' });
  readonly #footer = new Footer();
  #title?: HTMLElement;
  #shown?: Framed;
  #failure?: Failure;
  /** Read as the frame is drawn. The app's signals may throw, and sealing or closing must not depend on them. */
  #words: Partial<Record<'label' | 'description' | 'helper' | 'busy', string>> = {};
  #isWaiting = false;
  #hasPopup = false;
  /** Chromium has each change to a description spoken, so the panel is not given one that the announcer says. */
  #announcesDescription = false;
  /** Set for a flow's step that came while the user was in the panel. A new role would be read out as a new dialog. */
  #keptRole?: string | null;

  constructor(labels: Labels, zone: NgZone, container: DialogContainer) {
    this.panel = setAttributes(container.panel, { 'data-dialog-part': 'panel', tabindex: '-1' });
    this.body = container.body;
    this.fit = new Fit(this.panel, this.body);
    this.#container = container;
    this.#labels = labels;
    this.announcer = new Announcer(zone);
  }

  /** Draws the dialog's settings. In an effect, it keeps them drawn. */
  draw(shown: Framed): void {
    const { dialog, contents, buttons } = shown;
    if (dialog !== this.#shown?.dialog) {
      const isInUse = this.#isOpen() && hasFocusWithin(this.panel);
      this.#announcesDescription = false;
      this.#keptRole = isInUse ? this.panel.getAttribute('role') : null;
    }
    this.#shown = shown;
    const settings = dialog.settings();
    const icon = settings.icon && contents.icon.element;
    const title = read(settings.title);
    this.#words = {
      label: read(settings.ariaLabel),
      description: read(settings.ariaDescription),
      helper: dialog.traits.helper && read(this.#labels[dialog.traits.helper]),
      busy: read(this.#labels.busy),
    };

    const header = this.#drawHeader(shown, title, icon);
    const content = [
      !title && icon,
      read(settings.description as string) && contents.description.element,
      dialog.contentState() === 'loading' && setText(this.#loading, read(this.#labels.loading)),
      settings.content && contents.content.element,
    ];
    const footer = [this.#drawError(shown), this.#footer.draw(dialog, buttons, contents)];
    this.#container.show({ header, content, footer, announcer: this.announcer.element });
    this.#container.describe({
      id: dialog.id,
      role: this.#keptRole ?? settings.role ?? 'dialog',
      'data-modal': settings.modal,
      'data-kind': dialog.traits.helper,
    });
    // Chromium reports a new `alertdialog` as an alert too. Orca then reads it again and takes focus off its button,
    // unless it appears in a live region.
    const isNewAlert = !this.#keptRole && settings.role === 'alertdialog';
    if (this.panel.parentElement) setAttribute(this.panel.parentElement, 'aria-live', isNewAlert && 'off');
    this.#relabel();
    const isWaiting = dialog.busy() || !!dialog.actions.waiting();
    if (isWaiting !== this.#isWaiting) this.#announceWait(isWaiting);
  }

  /** Keeps the name, the description and the layout right as the content changes, until undone. */
  followContent(): Undo {
    return combine(
      this.fit.follow(),
      observeTree(this.panel, () => this.#relabel(), ['id']),
    );
  }

  /** Says whether a popup is open outside the panel, which `aria-modal` would hide from VoiceOver and TalkBack. */
  allowForPopup(hasPopup: boolean): void {
    if (hasPopup === this.#hasPopup) return;
    this.#hasPopup = hasPopup;
    this.#relabel();
  }

  /** Call when the content is another, which starts at its top. */
  startOver(): void {
    for (const region of [this.panel, this.body]) region.scrollTo?.({ top: 0, left: 0, behavior: 'instant' });
  }

  /** Says a step's name and description, which a screen reader does by itself only when focus enters the panel. */
  announce(): void {
    // What names the focused field is heard with it.
    const heard = this.body.querySelector(':focus')?.getAttribute('aria-labelledby');
    const textOf = (part: string): string =>
      this.#parts(part)
        .filter(({ id }) => id !== heard)
        .map((element) => element.textContent.trim())
        .join(' ');
    const name = this.panel.getAttribute('aria-label') ?? textOf('title');
    const description = this.#words.description || textOf('description');
    const sentence = name.replace(/[^\p{STerm}…:]$/u, '$&.');
    this.announcer.news(this.#keptRole && (speaksDescriptions() ? name : `${sentence} ${description}`));
  }

  /** Says what a load has brought, unless it is heard anyway: as the dialog opens, or as focus goes there. */
  announceLoaded(slot: HTMLElement): void {
    const scroller = this.fit.scrollers().find((region) => region.matches(':focus'));
    // Orca reads the long text that takes focus, but in Firefox only if it has a role.
    if (scroller) scroller.role ??= 'group';
    if (scroller || hasFocusWithin(slot) || !this.#isOpen()) return;
    this.#announcesDescription ||= this.#parts('description').some((part) => slot.contains(part));
    this.announcer.news(slot.innerText ?? slot.textContent);
  }

  /** Makes everything inside unusable. The panel itself still catches clicks, so that none falls through. */
  freeze(frozen: boolean): void {
    const { element, news, error } = this.announcer;
    news();
    error();
    // A panel that is frozen and still open is between two steps of a flow.
    this.#announceWait(frozen && this.#isOpen());
    for (const child of this.panel.children) setAttribute(child, 'inert', frozen && child !== element);
  }

  #isOpen(): boolean {
    return this.panel.getAttribute('data-state') === 'open';
  }

  #announceWait(isWaiting: boolean): void {
    this.#isWaiting = isWaiting;
    this.announcer.status(isWaiting && this.#words.busy, MOMENT_MS);
  }

  #drawHeader(
    { dialog: { id, settings }, contents }: Framed,
    title?: string,
    icon?: HTMLElement,
  ): HTMLElement | false {
    const { headingLevel = 2, titleId = `${id}-title`, closeButton = !!title, headerContent } = settings();
    const tag = `h${headingLevel}` as 'h2';
    if (this.#title?.localName !== tag) this.#title = createPart('title', tag);
    setText(this.#title, title).id = titleId;
    setAttribute(this.#close, 'aria-label', read(this.#labels.close));
    setChildren(
      this.#header,
      title && icon,
      title && this.#title,
      headerContent && contents.header.element,
      closeButton && this.#close,
    );
    return (!!title || !!headerContent || closeButton) && this.#header;
  }

  #drawError({ dialog, contents }: Framed): HTMLElement | false {
    const loadFailure = contents.failure();
    const failure = loadFailure ?? dialog.actions.failure();
    if (!failure) return false;
    const text = failure.words?.() || read(this.#labels[failure.label ?? 'error']);
    const retry = loadFailure && setText(this.#retry, read(this.#labels.retry));
    if (failure !== this.#failure) this.announcer.error(text);
    this.#failure = failure;
    return setChildren(this.#error, setText(this.#errorText, text), retry);
  }

  /** Points the panel at the title and description that are there now. */
  #relabel(): void {
    if (!this.#shown) return;
    const { settings } = this.#shown.dialog;
    const { ariaLabelledBy, ariaDescribedBy } = settings();
    const { label, helper } = this.#words;
    const description = this.#announcesDescription ? '' : this.#words.description;
    const root = this.panel.getRootNode() as Document;
    const existing = (ids = ''): string =>
      ids
        .split(' ')
        .filter((id) => id && root.getElementById?.(id))
        .join(' ');
    const idsOf = (part: string): string[] => this.#parts(part).map(({ id }) => id);

    const labelledBy = existing(ariaLabelledBy) || (!label && idsOf('title')[0]);
    this.#container.describe({
      'aria-modal': settings().modal && !this.#hasPopup && 'true',
      'aria-labelledby': labelledBy || undefined,
      'aria-label': labelledBy ? undefined : label || helper,
      'aria-describedby':
        existing(ariaDescribedBy) ||
        (description === undefined && idsOf('description').join(' ')) ||
        undefined,
      'aria-description': description || undefined,
    });
  }

  #parts(name: string): HTMLElement[] {
    return [...this.panel.querySelectorAll<HTMLElement>(partSelector(name))];
  }
}
