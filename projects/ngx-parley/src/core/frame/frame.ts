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
import { Announcer, speaksDescriptions } from '../parts/announcer';
import { createIcon } from '../parts/icons';
import { createPart, partsIn, setText } from '../parts/parts';
import { createButton } from '../parts/press';
import { Fit } from './fit';
import { Footer } from './footer';
import type { FrameActions, FrameView } from './view';

/** A wait that is shorter than this needs no word. */
const MOMENT_MS = 1000;

/**
 * The panel around a dialog's content. It is plain DOM, not a template: it can then be drawn and focused within
 * `open()`, whatever change detection is doing, and it adds none of Angular's template runtime to an app.
 */
export class Frame {
  readonly panel: HTMLElement;
  readonly body: HTMLElement;
  readonly fit: Fit;
  readonly announcer: Announcer;
  readonly #container: DialogContainer;
  readonly #header = createPart('header');
  readonly #close: HTMLElement;
  readonly #retry: HTMLElement;
  // These keep the roles that they are found by, and leave the speaking to the announcer.
  readonly #loading = createPart('loading', 'div', { role: 'status', 'aria-live': 'off' });
  readonly #error = createPart('error', 'div', { 'aria-live': 'off' });
  readonly #errorText = createPart('error-text', 'div', { role: 'alert', 'aria-live': 'off' });
  readonly #footer: Footer;
  #title?: HTMLElement;
  #view?: FrameView;
  #isWaiting = false;
  #hasPopup = false;
  /** Chromium has each change to a description spoken, so the panel is not given one that the announcer says. */
  #announcesDescription = false;
  /** Set for a flow's step that came while the user was in the panel. A new role would be read out as a new dialog. */
  #keptRole?: string | null;

  constructor(container: DialogContainer, actions: FrameActions, zone: NgZone) {
    this.panel = setAttributes(container.panel, { 'data-dialog-part': 'panel', tabindex: '-1' });
    this.body = container.body;
    this.fit = new Fit(this.panel, this.body);
    this.announcer = new Announcer(zone);
    this.#container = container;
    this.#close = setChildren(createButton('close', actions.close), createIcon('close'));
    this.#retry = createButton('button', actions.retry);
    this.#footer = new Footer(actions.press);
  }

  /** Call before a flow's next step is drawn. */
  beginStep(): void {
    const isInUse = this.#isOpen() && hasFocusWithin(this.panel);
    this.#keptRole = isInUse ? this.panel.getAttribute('role') : null;
    this.#announcesDescription = false;
    this.startOver();
    this.freeze(false);
  }

  /** Draws a view, unless that is the one it shows. */
  draw(view: FrameView): void {
    const before = this.#view;
    if (view === before) return;
    this.#view = view;
    const loading = view.isLoading && setText(this.#loading, view.words.loading);
    this.#container.show({
      header: this.#drawHeader(view),
      content: [!view.title.text && view.icon, view.description, loading, view.content],
      footer: [this.#drawError(view), this.#footer.draw(view)],
      announcer: this.announcer.element,
    });
    this.#container.describe({
      id: view.id,
      role: this.#keptRole ?? view.role,
      'data-modal': view.isModal,
      'data-kind': view.kind,
    });
    // Chromium reports a new `alertdialog` as an alert too. Orca then reads it again and takes focus off its button,
    // unless it appears in a live region.
    const isNewAlert = !this.#keptRole && view.role === 'alertdialog';
    if (this.panel.parentElement) setAttribute(this.panel.parentElement, 'aria-live', isNewAlert && 'off');
    if (view.error && view.error.cause !== before?.error?.cause) this.announcer.error(view.error.text);
    if (view.isWaiting !== this.#isWaiting) this.#announceWait(view.isWaiting);
  }

  /** Keeps the name, the description and the layout right as the content changes, until undone. */
  followContent(): Undo {
    return combine(
      this.fit.follow(),
      observeTree(this.panel, () => this.relabel(), ['id']),
    );
  }

  /** Points the panel at the title and description that are there now, which may be the content's own. */
  relabel(): void {
    if (!this.#view) return;
    const { aria, isModal } = this.#view;
    const description = this.#announcesDescription ? '' : aria.description;
    const root = this.panel.getRootNode() as Document;
    const existing = (ids = ''): string =>
      ids
        .split(' ')
        .filter((id) => id && root.getElementById?.(id))
        .join(' ');
    const idsOf = (part: string): string[] => partsIn(this.panel, part).map(({ id }) => id);

    const labelledBy = existing(aria.labelledBy) || (!aria.label && idsOf('title')[0]);
    const describedBy =
      existing(aria.describedBy) || (description === undefined && idsOf('description').join(' '));
    this.#container.describe({
      'aria-modal': isModal && !this.#hasPopup && 'true',
      'aria-labelledby': labelledBy || undefined,
      'aria-label': labelledBy ? undefined : aria.label || aria.fallbackLabel,
      'aria-describedby': describedBy || undefined,
      'aria-description': description || undefined,
    });
  }

  /** Says whether a popup is open outside the panel, which `aria-modal` would hide from VoiceOver and TalkBack. */
  allowForPopup(hasPopup: boolean): void {
    if (hasPopup === this.#hasPopup) return;
    this.#hasPopup = hasPopup;
    this.relabel();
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
      partsIn(this.panel, part)
        .filter(({ id }) => id !== heard)
        .map((element) => element.textContent.trim())
        .join(' ');
    const name = this.panel.getAttribute('aria-label') ?? textOf('title');
    const description = this.#view?.aria.description || textOf('description');
    const sentence = name.replace(/[^\p{STerm}…:]$/u, '$&.');
    this.announcer.news(this.#keptRole && (speaksDescriptions() ? name : `${sentence} ${description}`));
  }

  /** Says what a load has brought, unless it is heard anyway: as the dialog opens, or as focus goes there. */
  announceLoaded(slot: HTMLElement): void {
    const scroller = this.fit.scrollers().find((region) => region.matches(':focus'));
    // Orca reads the long text that takes focus, but in Firefox only if it has a role.
    if (scroller) scroller.role ??= 'group';
    if (scroller || hasFocusWithin(slot) || !this.#isOpen()) return;
    this.#announcesDescription ||= partsIn(this.panel, 'description').some((part) => slot.contains(part));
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
    this.announcer.status(isWaiting && this.#view?.words.busy, MOMENT_MS);
  }

  #drawHeader({ title, icon, header, hasCloseButton, words }: FrameView): HTMLElement | false {
    const tag = `h${title.level}` as 'h2';
    if (this.#title?.localName !== tag) this.#title = createPart('title', tag);
    setText(this.#title, title.text).id = title.id;
    setAttribute(this.#close, 'aria-label', words.close);
    setChildren(
      this.#header,
      title.text && icon,
      title.text && this.#title,
      header,
      hasCloseButton && this.#close,
    );
    return (!!title.text || !!header || hasCloseButton) && this.#header;
  }

  #drawError({ error, words }: FrameView): HTMLElement | undefined {
    const retry = error?.canRetry && setText(this.#retry, words.retry);
    return error && setChildren(this.#error, setText(this.#errorText, error.text), retry);
  }
}
