import { effect, isSignal, untracked } from '@angular/core';
import { combine, setAttribute, type Undo } from 'ngx-parley/private';
import type { ButtonView } from '../panel/footer';
import type { Frame, FrameView } from '../panel/frame';
import { createIcon } from '../parts/icons';
import { setText } from '../parts/parts';
import type { DialogButton } from '../options/button';
import { DIALOG_CONFIG } from '../options/config';
import type { DialogController } from '../life/controller';
import { Forms } from '../forms/form-buttons';
import type { Settings } from '../options/settings';
import { Slot } from './slot';
import { read } from '../options/values';

/** Shows one dialog in a frame, and keeps the frame up to date with its settings and signals. */
export class Presenter {
  readonly content: Slot;

  readonly #dialog: DialogController;
  readonly #frame: Frame;
  readonly #forms: Forms;
  readonly #icon: Slot;
  readonly #description: Slot;
  readonly #slots: Slot[];
  readonly #onContent: () => void;
  #builtIn?: { name: string; node: Node };
  #text?: Text;
  #started = false;
  #rendering = false;

  /** `onContent` is called when other content has taken the place of what the dialog opened with. */
  constructor(dialog: DialogController, frame: Frame, onContent: () => void) {
    const slot = (part: string): Slot =>
      new Slot(part, dialog, () => {
        this.render();
        onContent();
      });
    this.#dialog = dialog;
    this.#frame = frame;
    this.#onContent = onContent;
    this.#forms = new Forms(dialog, frame);
    this.#slots = [
      (this.#icon = slot('icon')),
      (this.#description = slot('description')),
      (this.content = slot('content')),
    ];
    this.#icon.element.setAttribute('aria-hidden', 'true');
  }

  /** Renders now, and again whenever a signal that it read changes, until undone. */
  start(): Undo {
    const dialog = this.#dialog;
    // The frame first: content may measure or focus itself as it renders.
    this.#frame.render(this.#view(dialog.settings()));
    this.render();
    this.#started = true;
    const live = effect(() => this.render(), { injector: dialog.injector, manualCleanup: true });
    return combine(
      () => live.destroy(),
      () => this.#slots.forEach((slot) => slot.abort()),
      this.#forms.listen(),
    );
  }

  destroy(): void {
    for (const slot of this.#slots) slot.destroy();
  }

  render(): void {
    const dialog = this.#dialog;
    // Content that updates its dialog while it is being created is caught up with below.
    if (this.#rendering) return;
    this.#rendering = true;
    let replaced: boolean;
    try {
      replaced = this.content.show(dialog.settings().content, dialog.settings());
      this.#showIcon(dialog.settings());
      this.#showDescription(dialog.settings());
    } finally {
      this.#rendering = false;
    }

    const failed = this.#slots.some((slot) => slot.failure());
    const loading = this.#slots.some((slot) => slot.loading());
    untracked(() => dialog.contentState.set(failed ? 'failed' : loading ? 'loading' : 'ready'));
    this.#frame.render(this.#view(dialog.settings()));
    dialog.settings().onRender?.();
    if (replaced && this.#started) untracked(this.#onContent);
  }

  #showIcon({ icon }: Settings): void {
    const name = typeof icon === 'string' ? icon : undefined;
    if (name && name !== this.#builtIn?.name) this.#builtIn = { name, node: createIcon(name) };
    this.#icon.show(typeof icon === 'string' ? this.#builtIn?.node : icon);
    setAttribute(this.#icon.element, 'data-icon', name);
  }

  #showDescription({ description, descriptionId }: Settings): void {
    const { element } = this.#description;
    const isText = typeof description !== 'object' || isSignal(description);
    if (isText) setText((this.#text ??= new Text()), read(description as string) ?? '');
    this.#description.show(isText ? this.#text : (description ?? undefined));
    element.id = descriptionId ?? `${this.#dialog.id}-description`;
    setAttribute(element, 'data-text', isText);
  }

  #view(settings: Settings): FrameView {
    const { id, actions, injector, contentState } = this.#dialog;
    const { labels } = injector.get(DIALOG_CONFIG);
    const title = read(settings.title);
    const loadFailure = this.#slots.map((slot) => slot.failure()).find(Boolean);
    const failure = loadFailure ?? actions.failure();

    return {
      id,
      title,
      role: settings.role ?? 'dialog',
      modal: !!settings.modal,
      titleId: settings.titleId ?? `${id}-title`,
      headingLevel: settings.headingLevel ?? 2,
      ariaLabel: read(settings.ariaLabel),
      fallbackLabel: read(settings.fallbackLabel),
      ariaLabelledBy: settings.ariaLabelledBy,
      ariaDescribedBy: settings.ariaDescribedBy,
      closeLabel: (settings.closeButton ?? title) ? read(labels.close) : undefined,
      icon: settings.icon && this.#icon.element,
      description: read(settings.description as string) ? this.#description.element : undefined,
      content: settings.content && this.content.element,
      loading: contentState() === 'loading' ? read(labels.loading) : undefined,
      error:
        failure && (settings.errorMessage?.(failure.error) || messageOf(failure.error) || read(labels.error)),
      retryLabel: loadFailure && read(labels.retry),
      buttons: (settings.buttons ?? []).map((button) => this.#buttonView(button)),
      close: () => void actions.dismiss('close-button'),
      retry: () => this.#dialog.run(() => this.#slots.forEach((slot) => slot.retry())),
    };
  }

  #buttonView(button: DialogButton): ButtonView {
    const { actions, contentState } = this.#dialog;
    const running = actions.running();
    return {
      label: read(button.label),
      kind: button.kind ?? 'secondary',
      class: button.class,
      align: button.align,
      isDefault: button === actions.defaultButton(),
      isCancel: !!button.cancel,
      hidden: !!read(button.hidden),
      disabled: !!read(button.disabled) || (contentState() !== 'ready' && !button.cancel),
      waiting: !!running && !actions.canPress(button),
      busy: button === running,
      press: () => this.#forms.press(button),
    };
  }
}

function messageOf(error: unknown): string | undefined {
  const message = typeof error === 'string' ? error : (error as { message?: unknown } | null)?.message;
  return typeof message === 'string' ? message : undefined;
}
