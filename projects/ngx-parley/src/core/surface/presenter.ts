import { computed, untracked, type Signal } from '@angular/core';
import { Contents } from '../content/contents';
import { provideDirection } from '../content/direction';
import { makeScrollable } from '../parts/scrollable';
import type { DialogController } from '../ref/controller';
import { followFunctions, type Settings } from '../options';
import type { Frame } from '../frame/frame';
import type { FrameView } from '../frame/view';
import type { FormHandler } from './form-handler';
import { viewOf } from './view-of';
import { followSignals } from '../page/following';

/** What a presenter tells its surface. */
interface Changes {
  onSettings(): void;
  onNewContent(): void;
}

/** Keeps one dialog's content mounted and its frame drawn. */
export class Presenter {
  readonly contents: Contents;
  readonly forms: FormHandler;

  readonly #dialog: DialogController;
  readonly #frame: Frame;
  readonly #changes: Changes;
  readonly #view: Signal<FrameView>;
  #settings?: Settings;

  constructor(dialog: DialogController, frame: Frame, forms: FormHandler, changes: Changes) {
    this.forms = forms;
    this.contents = new Contents(dialog, (slot) => this.#onLoaded(slot));
    this.#dialog = dialog;
    this.#frame = frame;
    this.#changes = changes;
    this.#view = computed(() => viewOf(dialog, this.contents, forms));
    dialog.onClose(followFunctions(dialog.injector));
  }

  /** Draws the frame with no content yet, so that the content is in the page as it renders. */
  drawFrame(): void {
    this.#noteSettings();
    this.#frame.draw(this.#view());
  }

  /** Mounts the content, and follows every change until the dialog closes. */
  start(): void {
    const dialog = this.#dialog;
    const { body, panel } = this.#frame;
    // With very little room, it is the panel that scrolls.
    for (const region of [body, panel])
      dialog.onClose(makeScrollable(region, dialog.injector, [provideDirection(dialog)]));
    this.contents.show();
    this.render();
    if (dialog.closed) return;
    dialog.onClose(followSignals(dialog.injector, () => this.render()));
    dialog.zone.runOutsideAngular(() => this.forms.listen());
  }

  /** Brings all up to date, now. */
  render(): void {
    const frame = this.#frame;
    const hadContent = this.contents.content.element.hasChildNodes();
    const isNew = this.contents.show();
    if (isNew && hadContent) frame.startOver();
    frame.draw(this.#view());
    frame.relabel();
    this.#dialog.traits.draw?.(frame.announcer);
    if (isNew) untracked(this.#changes.onNewContent);
    this.#noteSettings();
  }

  #noteSettings(): void {
    const settings = this.#dialog.settings();
    if (settings !== this.#settings && !this.#dialog.closed) untracked(this.#changes.onSettings);
    this.#settings = settings;
  }

  #onLoaded(slot: HTMLElement): void {
    this.render();
    this.#changes.onNewContent();
    this.#frame.announceLoaded(slot);
  }
}
