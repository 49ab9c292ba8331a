import { ComponentHarness, HarnessPredicate, type BaseHarnessFilters } from '@angular/cdk/testing';
import { DialogHarness } from './dialog-harness';

/** Narrows a search for tooltip dialogs. */
export interface TooltipDialogHarnessFilters extends BaseHarnessFilters {
  /** The text of the anchor. */
  anchorText?: string | RegExp;
}

/** Works a tooltip dialog from its anchor, which is the harness's host. */
export class TooltipDialogHarness extends ComponentHarness {
  static hostSelector = '[data-dialog-anchor]';

  /** A predicate for the tooltip dialogs that match. */
  static with(filters: TooltipDialogHarnessFilters = {}): HarnessPredicate<TooltipDialogHarness> {
    return new HarnessPredicate(TooltipDialogHarness, filters).addOption(
      'anchorText',
      filters.anchorText,
      async (harness, text) => HarnessPredicate.stringMatches((await harness.host()).text(), text),
    );
  }

  /** Whether the dialog shows, with focus or without. */
  async isOpen(): Promise<boolean> {
    return !!(await this.#dialogId());
  }

  /** Clicks the anchor unless the dialog is open, and returns the dialog's harness. */
  async open(): Promise<DialogHarness> {
    if (!(await this.isOpen())) await (await this.host()).click();
    return this.getDialog();
  }

  /** The harness of the open dialog. */
  async getDialog(): Promise<DialogHarness> {
    const id = await this.#dialogId();
    if (!id)
      throw new Error('The tooltip dialog is not open. Is it disabled, or does `on` leave out "click"?');
    return this.documentRootLocatorFactory().locatorFor(DialogHarness.with({ selector: `[id="${id}"]` }))();
  }

  /** Submits the open dialog, as its submit button does. */
  async submit(): Promise<void> {
    const submit = `[id="${await this.#dialogId()}"] :is(form button:not([type]), [type=submit])`;
    const button = await this.documentRootLocatorFactory().locatorForOptional(submit)();
    await (button ? button.click() : (await this.getDialog()).pressEnter());
  }

  /** Cancels the open dialog with Escape. */
  async cancel(): Promise<void> {
    await (await this.getDialog()).pressEscape();
  }

  async #dialogId(): Promise<string | null> {
    return (await this.host()).getAttribute('aria-controls');
  }
}
