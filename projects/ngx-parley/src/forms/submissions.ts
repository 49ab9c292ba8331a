import { contains, dom, isDisabled, listen, matches } from 'ngx-parley/private';
import type { DialogController } from '../lifecycle/controller';
import { KEEP_OPEN, type DialogButton } from '../options/button';
import { noteEvent } from '../page/user-input';
import type { FormCheck } from './form-check';
import { scopeOf, type FormGate } from './form-gate';
import { when } from './when';

/** The button that a submit button of the content stands for. `dialogClose` makes its host one. */
export const submitButtons = new WeakMap<Element, DialogButton>();

/** Stands for a form's own submit button while the form is at work. */
const FORMS_OWN: DialogButton = { label: '' };

/** A submit that has passed the check. */
interface Admitted {
  readonly gate: FormGate;
  readonly button?: DialogButton;
}

/** Sees each submit in a dialog through: it stops an invalid form, waits for a busy one, and then presses the button. */
export class Submissions {
  readonly #dialog: DialogController;
  readonly #panel: HTMLElement;
  readonly #check: FormCheck;
  /** Set while a form is being submitted for a button. */
  #pressed?: Admitted;

  constructor(dialog: DialogController, panel: HTMLElement, check: FormCheck) {
    this.#dialog = dialog;
    this.#panel = panel;
    this.#check = check;
  }

  /** Submits the first of the forms that were just judged for a button. */
  submit(gate: FormGate, button: DialogButton): void {
    this.#pressed = { gate, button };
    dom(gate.forms[0]).requestSubmit();
    this.#pressed = undefined;
  }

  /** To be called before any listener on the form. */
  onSubmit(event: SubmitEvent): void {
    const form = event.target as HTMLFormElement;
    if (!contains(this.#panel, form)) return;
    noteEvent(event);
    const admitted =
      this.#pressed?.gate.forms[0] === form ? this.#pressed : this.#admit(form, event.submitter);
    if (!admitted) {
      event.preventDefault();
      event.stopPropagation();
      return;
    }

    const isAccepted = this.#watchOutcome(form, admitted);
    const errors: unknown[] = [];
    const restore = admitted.gate.catchSubmission((error) => errors.push(error));
    // On the form, and for this event alone, so that it runs even if a handler closes the dialog.
    const onHandled = (seen: Event): void => {
      restore();
      if (seen === event) this.#afterSubmit(event, admitted, isAccepted, errors);
    };
    listen(form, 'submit', onHandled, { once: true });
  }

  /** Checks a submit that the form has set off by itself. */
  #admit(form: HTMLFormElement, submitter: HTMLElement | null): Admitted | undefined {
    const { actions, traits } = this.#dialog;
    if (actions.running() || isDisabled(submitter)) return undefined;
    const scope = scopeOf(form);
    const own = submitter ? submitButtons.get(submitter) : undefined;
    if (matches(submitter, '[formnovalidate]')) return { gate: this.#check.gateFor(scope), button: own };
    const gate = this.#check.admit({ scope, submitter, again: () => dom(form).requestSubmit(submitter) });
    return gate && { gate, button: own ?? traits.submit };
  }

  /** Returns a way to tell, after the form's handlers, whether they have accepted it. If not, that shows why. */
  #watchOutcome(form: HTMLFormElement, { gate, button }: Admitted): () => boolean {
    const check = this.#check;
    const outcome = gate.watchSubmit();
    return () => {
      const { wasChanged, wasRefused } = outcome();
      // The app has put in other values, as `reset()` does, and it does not matter whether those are valid. But an
      // action would read them, so for that a change of a value is not enough.
      if (wasChanged && !wasRefused && !(button?.action && gate.hasInvalidEdit())) return true;
      const now = check.committed(check.gateFor(scopeOf(form)));
      if (now.judge({ isStrict: wasRefused }) !== 'invalid') return true;
      check.refuse(now, button);
      return false;
    };
  }

  #afterSubmit(
    event: SubmitEvent,
    { gate, button }: Admitted,
    isAccepted: () => boolean,
    errors: unknown[],
  ): void {
    const dialog = this.#dialog;
    const { submitter, defaultPrevented: handled } = event;
    const skipsCheck = matches(submitter, '[formnovalidate]') || dialog.settings().checkForms === false;
    const isDialogClose = !!submitter && submitButtons.has(submitter);
    const answers = !!button?.action || button?.value !== undefined;
    // A form with nowhere to go would reload the page, and lose what was typed.
    if ((answers && !isDialogClose) || !matches(event.target as Element, '[action]')) event.preventDefault();
    // A button with no answer of its own leaves it to the form's handler to close the dialog.
    const goesOn = (): boolean => !dialog.closed && (skipsCheck || isAccepted()) && (answers || !handled);

    if (!gate.isSubmitting()) {
      if (button && goesOn()) void dialog.actions.press(button);
      return;
    }
    void dialog.actions.press(button ?? FORMS_OWN, async (abort) => {
      await new Promise<void>((resolve) => when(dialog, () => !gate.isSubmitting(), resolve));
      if (errors.length) throw errors[0];
      return goesOn() && button ? button.action?.(abort) : KEEP_OPEN;
    });
  }
}
