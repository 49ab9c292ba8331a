import { effect } from '@angular/core';
import { combine, contains, dom, isDisabled, listen, matches, type Undo } from 'ngx-parley/private';
import { checkContentIn } from '../content/mount';
import type { DialogController } from '../life/controller';
import { KEEP_OPEN, type DialogButton } from '../options/button';
import { noteEvent } from '../page/user-input';
import { FormGate } from './form-gate';

/** The button that a submit button of the content stands for. `dialogClose` makes its host one. */
export const submitButtons = new WeakMap<Element, DialogButton>();

/** Stands for a form's own submit button while the form is at work. */
const OWN_BUTTON: DialogButton = { label: '' };

/** Sees each submit in a dialog through: it stops an invalid form, waits for a busy one, and then presses the button. */
export class Submissions {
  readonly #dialog: DialogController;
  readonly #panel: HTMLElement;
  /** The button for which a form is being submitted right now. */
  #button?: DialogButton;
  #stopWaiting?: Undo;

  constructor(dialog: DialogController, panel: HTMLElement) {
    this.#dialog = dialog;
    this.#panel = panel;
    dialog.onClose(() => this.#stopWaiting?.());
  }

  /** Submits a form for a button. */
  submit(form: HTMLFormElement, button?: DialogButton, submitter?: HTMLElement | null): void {
    this.#button = button;
    dom(form).requestSubmit(submitter);
    this.#button = undefined;
  }

  /** Whether the fields may be submitted now. While an async validator is at work it says no, and calls `again` later. */
  allows(root: HTMLElement, form: HTMLFormElement | undefined, again: () => void): boolean {
    this.#stopWaiting?.();
    if (this.#dialog.settings().checkForms === false) return true;
    checkContentIn(this.#panel);
    const gate = new FormGate(root, form);
    const verdict = gate.judge();
    if (verdict === 'invalid') checkContentIn(this.#panel);
    if (verdict === 'pending') {
      this.#stopWaiting = combine(
        this.#when(() => !gate.isPending(), again),
        // Typing on withdraws the submit.
        listen(root, 'input', () => this.#stopWaiting?.()),
      );
    }
    return verdict === 'valid';
  }

  /** To be called before any listener on the form. */
  readonly onSubmit = (event: SubmitEvent): void => {
    const form = event.target as HTMLFormElement;
    const { submitter } = event;
    const button = this.#button;
    if (!contains(this.#panel, form)) return;
    noteEvent(event);
    const isFree = !this.#dialog.actions.running() && !isDisabled(submitter);
    const again = (): void => this.submit(form, button, submitter);
    if (!isFree || !(matches(submitter, '[formnovalidate]') || this.allows(form, form, again))) {
      event.preventDefault();
      event.stopPropagation();
      return;
    }

    const gate = new FormGate(form, form);
    const errors: unknown[] = [];
    const restore = gate.catchSubmission((error) => errors.push(error));
    // On the form, and for this event alone, so that it runs even if a handler closes the dialog.
    const onHandled = (seen: Event): void => {
      restore();
      if (seen === event) this.#afterSubmit(event, gate, errors);
    };
    listen(form, 'submit', onHandled, { once: true });
  };

  #afterSubmit(event: SubmitEvent, gate: FormGate, errors: unknown[]): void {
    const dialog = this.#dialog;
    const { submitter, defaultPrevented: handled } = event;
    const skipsCheck = matches(submitter, '[formnovalidate]');
    const own = submitter ? submitButtons.get(submitter) : undefined;
    const button = this.#button ?? own ?? (skipsCheck ? undefined : dialog.needs.submit);
    const answers = !!button?.action || button?.value !== undefined;
    // A form with nowhere to go would reload the page, and lose what was typed.
    if ((answers && !own) || !matches(event.target as Element, '[action]')) event.preventDefault();
    // A button with no answer of its own leaves it to the form's handler to close the dialog.
    const goesOn = (): boolean =>
      !dialog.closed &&
      (skipsCheck || dialog.settings().checkForms === false || gate.judge() !== 'invalid') &&
      (answers || !handled);

    if (!gate.isSubmitting()) {
      if (button && goesOn()) void dialog.actions.press(button);
      return;
    }
    void dialog.actions.press(button ?? OWN_BUTTON, async (abort) => {
      await new Promise<void>((resolve) => this.#when(() => !gate.isSubmitting(), resolve));
      if (errors.length) throw errors[0];
      return goesOn() && button ? button.action?.(abort) : KEEP_OPEN;
    });
  }

  /** Calls back once, when a condition on signals holds. */
  #when(condition: () => boolean, callback: () => void): Undo {
    const watcher = effect(
      () => {
        if (!condition()) return;
        watcher.destroy();
        // Not within change detection, which the callback may need for itself.
        void Promise.resolve().then(() => this.#dialog.run(callback));
      },
      { injector: this.#dialog.injector },
    );
    return () => watcher.destroy();
  }
}
