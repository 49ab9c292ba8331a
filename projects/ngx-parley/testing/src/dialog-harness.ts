import {
  ContentContainerComponentHarness,
  HarnessPredicate,
  parallel,
  TestKey,
  type BaseHarnessFilters,
  type ComponentHarnessConstructor,
  type TestElement,
} from '@angular/cdk/testing';

/** Narrows a search for dialogs. */
export interface DialogHarnessFilters extends BaseHarnessFilters {
  /** Finds only a dialog with this title. */
  title?: string | RegExp;
  /** Matched against the description, which is a helper's message. */
  message?: string | RegExp;
}

export const part = (name: string): string => `[data-dialog-part=${name}]`;

/** The control of a `dialogButton`. */
export const APPS_OWN = '[data-dialog-button]';

/** Works any open dialog as a user would. Dialogs are outside the fixture: use the document root loader. */
export class DialogHarness extends ContentContainerComponentHarness {
  static hostSelector = `${part('panel')}:not([data-state=closing])`;

  /** A predicate for the dialogs that match. */
  static with<T extends DialogHarness>(
    this: ComponentHarnessConstructor<T>,
    filters: DialogHarnessFilters = {},
  ): HarnessPredicate<T> {
    return new HarnessPredicate(this, filters)
      .addOption('title', filters.title, (dialog, title) =>
        HarnessPredicate.stringMatches(dialog.getTitle(), title),
      )
      .addOption('message', filters.message, (dialog, text) =>
        HarnessPredicate.stringMatches(dialog.getMessage(), text),
      );
  }

  /** The title, or `''`. */
  getTitle(): Promise<string> {
    return this.#textOf(part('title'));
  }

  /** The description, which is a helper's message, or `''`. */
  getMessage(): Promise<string> {
    return this.#textOf(part('description'));
  }

  /** All the text in the body. */
  getText(): Promise<string> {
    return this.#textOf(part('body'));
  }

  /** The error from an action, a load or a prompt's validation, or `''`. */
  async getError(): Promise<string> {
    return (await this.#textOf(part('error-text'))) || this.#textOf(part('field-error'));
  }

  /** `'dialog'` or `'alertdialog'`. */
  async getRole(): Promise<string | null> {
    return (await this.host()).getAttribute('role');
  }

  /** Whether an action is running, or content is loading. */
  async isBusy(): Promise<boolean> {
    const busy = [part('button'), APPS_OWN].map((button) => `${button}[aria-busy]`);
    return !!(await this.locatorForOptional(...busy, part('loading'))());
  }

  /** The labels of the buttons in the content and the footer. */
  async getButtonLabels(): Promise<string[]> {
    const buttons = await this.#buttons();
    return parallel(() => buttons.map((button) => button.text()));
  }

  /** Clicks the button with this label, in the content or the footer. */
  async press(label: string | RegExp): Promise<void> {
    const labels = await this.getButtonLabels();
    const index = labels.findIndex((text) => (typeof label === 'string' ? text === label : label.test(text)));
    if (index < 0)
      throw new Error(`The dialog has no button "${label}". It has: ${labels.join(', ') || 'none'}.`);
    await (await this.#buttons())[index].click();
  }

  /** Clicks the X. */
  async pressClose(): Promise<void> {
    await (await this.locatorFor(part('close'))()).click();
  }

  /** Presses Enter in the first field, or on the panel if there is none. */
  async pressEnter(): Promise<void> {
    await ((await this.locatorForOptional('input')()) ?? (await this.host())).sendKeys(TestKey.ENTER);
  }

  /** Presses Escape. */
  async pressEscape(): Promise<void> {
    await (await this.host()).sendKeys(TestKey.ESCAPE);
  }

  /** Replaces the text of a field. Default: the first. */
  async fill(text: string, selector = 'input,textarea'): Promise<void> {
    const field = await this.locatorFor(selector)();
    await field.setInputValue(text);
    await field.dispatchEvent('input');
  }

  #buttons(): Promise<TestElement[]> {
    return this.locatorForAll(`button:not([data-dialog-part]), ${part('button')}, ${APPS_OWN}`)();
  }

  async #textOf(selector: string): Promise<string> {
    return (await this.locatorForOptional(selector)())?.text() ?? '';
  }
}
