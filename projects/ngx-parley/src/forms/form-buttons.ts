import { ApplicationRef } from '@angular/core';
import { hasFocusWithin } from 'ngx-parley/focus';
import { belongsToIme, closest, combine, listen, observeTree, targetOf, type Undo } from 'ngx-parley/private';
import type { DialogController } from '../life/controller';
import type { DialogButton } from '../options/button';
import { checkAngularForm, checkLooseFields, isPending } from './form-gate';

const HAS_OWN_ENTER =
  'button,a[href],select,summary,[role=button],[role=link],[type=button],[type=submit],[type=reset],[type=file],[type=color]';
const MULTILINE = 'textarea,[contenteditable]:not([contenteditable=false])';
const SUBMITTER = 'button:not([type=button],[type=reset]),[type=submit],[type=image]';

interface Parts {
  panel: HTMLElement;
  body: HTMLElement;
}

/** Joins a dialog's buttons to the form in its content: Enter presses the default one, and an invalid form stops it. */
export class FormButtons {
  readonly #dialog: DialogController;
  readonly #frame: Parts;
  /** The button for which a form is being submitted right now. */
  #submitting?: DialogButton;
  #stopWaiting?: Undo;

  constructor(dialog: DialogController, frame: Parts) {
    this.#dialog = dialog;
    this.#frame = frame;
  }

  listen(): Undo {
    const { panel } = this.#frame;
    return combine(
      listen(panel, 'keydown', (event) => this.#onKeydown(event)),
      listen(panel, 'click', (event) => this.#onClick(event)),
      listen(panel, 'submit', (event) => this.#beforeSubmit(event), true),
      () => this.#stopWaiting?.(),
    );
  }

  press(button: DialogButton): void {
    const { actions } = this.#dialog;
    if (button.cancel || !(button.submit ?? button === actions.defaultButton())) {
      void actions.press(button);
      return;
    }
    if (!actions.canPress(button)) return;

    const { body } = this.#frame;
    const forms = [...body.querySelectorAll('form')];
    // A form with a submit button of its own, such as a search box, is the footer's only if there is no other.
    const bare = forms.filter((candidate) => !candidate.querySelector(SUBMITTER));
    const form = bare.find(hasFocusWithin) ?? bare[0] ?? forms[0];
    if (form) this.#submit(form, button);
    else if (checkLooseFields(body) && this.#isValid(body, () => this.press(button)))
      void actions.press(button);
  }

  #submit(form: HTMLFormElement, button?: DialogButton, submitter?: HTMLElement | null): void {
    this.#submitting = button;
    form.requestSubmit(submitter);
    this.#submitting = undefined;
  }

  #onKeydown(event: KeyboardEvent): void {
    const target = targetOf(event);
    if (event.key !== 'Enter' || event.defaultPrevented || !target || target.matches(HAS_OWN_ENTER)) return;
    const isInput = target.localName === 'input';
    if (belongsToIme(event) || closest(target, '[data-dialog-ignore-enter]')) {
      // Keeps the browser from submitting the form by itself.
      if (isInput && !event.isComposing) event.preventDefault();
      return;
    }
    if (event.altKey || (closest(target, MULTILINE) && !event.ctrlKey && !event.metaKey)) return;

    const button = this.#dialog.actions.defaultButton();
    const leftToForm = isInput && target.closest('form')?.querySelector(SUBMITTER);
    if (!button || leftToForm) return;
    event.preventDefault();
    this.press(button);
  }

  /** A submit button works without a form, too. */
  #onClick(event: MouseEvent): void {
    const { submit } = this.#dialog.needs;
    const pressed = closest(targetOf(event), '[type=submit]') as HTMLButtonElement | undefined;
    if (submit && pressed && !pressed.form) this.press(submit);
  }

  #beforeSubmit(event: SubmitEvent): void {
    const form = event.target as HTMLFormElement;
    const { submitter } = event;
    const button = this.#submitting;
    const passes = (): boolean =>
      !!submitter?.hasAttribute('formnovalidate') ||
      this.#isValid(form, () => this.#submit(form, button, submitter), true);
    if (!this.#dialog.actions.running() && passes()) {
      // On the form, and for this event alone, so that it runs even if a handler closes the dialog.
      listen(
        form,
        'submit',
        (seen) => {
          if (seen === event) this.#afterSubmit(event);
        },
        { once: true },
      );
    } else {
      event.preventDefault();
      event.stopPropagation();
    }
  }

  #afterSubmit(event: SubmitEvent): void {
    const form = event.target as HTMLFormElement;
    const { actions, needs, closed } = this.#dialog;
    const button = this.#submitting ?? needs.submit;
    const handled = event.defaultPrevented;
    // A form with nowhere to go would reload the page, and lose what was typed.
    if (button || !form.hasAttribute('action')) event.preventDefault();

    // A button with no answer of its own leaves it to the form's handler to close the dialog.
    const leftToForm = handled && !button?.action && button?.value === undefined;
    if (closed || event.submitter?.hasAttribute('formnovalidate')) return;
    if (checkAngularForm(form, () => this.#refresh(form)) && button && !leftToForm)
      void actions.press(button);
  }

  /** Says no while an async validator is at work, and calls `again` once it has answered. */
  #isValid(scope: Element, again: () => void, beforeSubmit = false): boolean {
    this.#stopWaiting?.();
    if (!checkAngularForm(scope, () => this.#refresh(scope), beforeSubmit)) return false;
    if (!isPending(scope)) return true;
    this.#stopWaiting = combine(
      observeTree(scope, () => {
        if (!isPending(scope)) this.#dialog.run(again);
      }, ['class']),
      // Typing on withdraws the submit.
      listen(scope, 'input', () => this.#stopWaiting?.()),
    );
    return false;
  }

  /** Brings Angular's status classes up to date. */
  #refresh(scope: Element): void {
    if (scope.matches('.ng-touched,.ng-untouched') || scope.querySelector('.ng-touched,.ng-untouched')) {
      this.#dialog.injector.get(ApplicationRef).tick();
    }
  }
}
