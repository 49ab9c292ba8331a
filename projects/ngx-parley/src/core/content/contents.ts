import { untracked } from '@angular/core';
import { queryDeep, setAttribute } from 'ngx-parley/private';
import type { DialogController } from '../ref/controller';
import type { Failure } from '../ref/failure';
import { read, type Settings } from '../options';
import { createIcon } from '../parts/icons';
import { APPS_BUTTON } from '../parts/parts';
import { checkContentIn } from './mount';
import { Slot } from './slot';

/** All that the app gives one dialog to show: its icon, its description, its content, and more for the header and footer. */
export class Contents {
  readonly icon: Slot;
  readonly description: Slot;
  readonly content: Slot;
  readonly header: Slot;
  readonly footer: Slot;

  readonly #dialog: DialogController;
  readonly #slots: Slot[];
  readonly #buttons: Slot[] = [];
  #text?: Text;
  #written?: string;
  #builtIn?: { name: string; node: Node };
  #mounting = false;

  /** `onSettled` is called when a load has ended, well or badly. */
  constructor(dialog: DialogController, onSettled: (slot: HTMLElement) => void) {
    this.#dialog = dialog;
    this.icon = new Slot('icon', dialog, onSettled);
    this.description = new Slot('description', dialog, onSettled);
    this.content = new Slot('content', dialog, onSettled);
    this.header = new Slot('header-content', dialog, onSettled);
    this.footer = new Slot('footer-content', dialog, onSettled);
    this.#slots = [this.icon, this.description, this.content, this.header, this.footer];
    this.icon.element.setAttribute('aria-hidden', 'true');
    dialog.onClose(() => this.#slots.forEach((slot) => slot.abort()));
  }

  /** Mounts what the settings name, and passes on the bindings. Returns whether the content is new. */
  show(): boolean {
    const { settings, contentState } = this.#dialog;
    // Content that updates its dialog while it is being created is caught up with once it has been.
    if (this.#mounting) return false;
    this.#mounting = true;
    try {
      const isNew = this.content.show(settings().content, settings());
      this.#showIcon(settings());
      this.#showDescription(settings());
      this.header.show(settings().headerContent);
      this.footer.show(settings().footerContent);
      const state = this.#state();
      untracked(() => contentState.set(state));
      this.#showButtons(settings());
      return isNew;
    } finally {
      this.#mounting = false;
    }
  }

  /** The place in which a `buttonComponent` draws one of the `buttons`. */
  button(index: number): Slot {
    this.#buttons[index] ??= new Slot('button-slot', this.#dialog, () => undefined);
    return this.#buttons[index];
  }

  /** What a load that failed threw. */
  failure(): Failure | undefined {
    return this.#slots.map((slot) => slot.failure()).find(Boolean);
  }

  retry(): void {
    this.#dialog.run(() => this.#slots.forEach((slot) => slot.retry()));
  }

  destroy(): void {
    this.#slots.concat(this.#buttons).forEach((slot) => slot.destroy());
  }

  #state(): 'ready' | 'loading' | 'failed' {
    if (this.failure()) return 'failed';
    return this.#slots.some((slot) => slot.loading()) ? 'loading' : 'ready';
  }

  #showButtons({ buttons = [], buttonComponent }: Settings): void {
    const shown = buttonComponent ? this.#dialog.actions.buttons.shown() : [];
    this.#buttons.forEach((slot, index) => shown.includes(buttons[index]) || slot.show(undefined));
    for (const button of shown) {
      const slot = this.button(buttons.indexOf(button));
      const isNew = slot.show(buttonComponent, { inputs: { button } });
      // Now, since first focus goes by how the buttons are.
      untracked(() => checkContentIn(slot.element));
      if (
        (typeof ngDevMode === 'undefined' || ngDevMode) &&
        isNew &&
        !queryDeep(slot.element, APPS_BUTTON).length
      )
        console.warn(
          `ngx-parley: ${buttonComponent?.name} needs \`[dialogButton]="button()"\` on its button.`,
        );
    }
  }

  #showIcon({ icon }: Settings): void {
    const name = typeof icon === 'string' ? icon : undefined;
    if (name && name !== this.#builtIn?.name) this.#builtIn = { name, node: createIcon(name) };
    this.icon.show(typeof icon === 'string' ? this.#builtIn?.node : icon);
    setAttribute(this.icon.element, 'data-icon', name);
  }

  #showDescription({ description, descriptionId }: Settings): void {
    const { element } = this.description;
    const isText = typeof description !== 'object';
    const text = isText ? `${read(description as string) ?? ''}` : undefined;
    if (text !== this.#written) {
      // The browser's translation puts nodes of its own in place of ours.
      if (this.#text) element.replaceChildren();
      this.#text = isText ? new Text(text) : undefined;
      this.#written = text;
    }
    this.description.show(this.#text ?? (description as Settings['content']) ?? undefined);
    element.id = descriptionId ?? `${this.#dialog.id}-description`;
    setAttribute(element, 'data-text', isText);
  }
}
