import { combine, contains, dom, isDisabled, listen, matches, type Undo } from 'ngx-parley/private';
import { checkContentIn } from '../content/mount';
import type { DialogController } from '../lifecycle/controller';
import { KEEP_OPEN, type DialogButton } from '../options/button';
import { noteEvent } from '../page/user-input';
import { FormGate, type Scope, type Verdict } from './form-gate';
import { membersOfContent } from './loads';
import { when } from './when';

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
  allows(scope: Scope, again: () => void): boolean {
    this.#stopWaiting?.();
    if (this.#dialog.settings().checkForms === false) return true;
    const { gate, verdict } = this.#judge(scope);
    if (verdict === 'pending') {
      this.#stopWaiting = combine(
        when(
          this.#dialog,
          () => !gate.isPending(),
          again,
          (onChange) => gate.watch(onChange),
        ),
        // Typing on withdraws the submit.
        listen(scope.root, 'input', () => this.#stopWaiting?.()),
      );
    }
    return verdict === 'valid';
  }

  /** Whether the content has yet to load what may be its form. If that proves to have none, `again` is called. */
  awaitsForm(scope: Scope, button: DialogButton, again: () => void): boolean {
    const dialog = this.#dialog;
    if (dialog.traits.helper || dialog.settings().checkForms === false) return false;
    const hasFields = (): boolean => this.#renderedGate(scope).hasFields();
    const lacksForm = (): boolean => !hasFields() || (!!button.submit && !scope.forms().length);
    if (!lacksForm()) return false;

    const { resources, reactiveForms } = membersOfContent(scope.root);
    const loads = resources.filter((resource) => resource.isLoading());
    if (!loads.length) {
      const expectsForm = button.submit || reactiveForms.length > 0;
      if (expectsForm && resources.some((resource) => resource.error())) return !hasFields();
      return !!button.submit && reactiveForms.some((form) => !form.valid) && this.hasNoForm(scope);
    }

    const onLoaded = (): void => {
      if (!dialog.closed && loads.every((load) => !load.error()) && lacksForm()) again();
    };
    this.#stopWaiting?.();
    this.#stopWaiting = when(dialog, () => loads.every((load) => !load.isLoading()), onLoaded);
    return true;
  }

  hasNoForm(scope: Scope): boolean {
    return this.#renderedGate(scope).isEmpty();
  }

  /** To be called before any listener on the form. */
  onSubmit(event: SubmitEvent): void {
    const form = event.target as HTMLFormElement;
    const { submitter } = event;
    const button = this.#button;
    if (!contains(this.#panel, form)) return;
    noteEvent(event);
    const isFree = !this.#dialog.actions.running() && !isDisabled(submitter);
    const again = (): void => this.submit(form, button, submitter);
    const scope = { root: form, forms: () => [form] };
    if (!isFree || !(matches(submitter, '[formnovalidate]') || this.allows(scope, again))) {
      event.preventDefault();
      event.stopPropagation();
      return;
    }

    const gate = new FormGate(this.#dialog.injector, scope);
    const wasReset = gate.watchForReset();
    // An action would read what the handler has left, so for that a change of a value is not enough.
    const isAccepted = (): boolean =>
      (wasReset() && !(button?.action && gate.hasInvalidEdit())) || this.#judge(scope).verdict !== 'invalid';
    const errors: unknown[] = [];
    const restore = gate.catchSubmission((error) => errors.push(error));
    // On the form, and for this event alone, so that it runs even if a handler closes the dialog.
    const onHandled = (seen: Event): void => {
      restore();
      if (seen === event) this.#afterSubmit(event, gate, isAccepted, errors);
    };
    listen(form, 'submit', onHandled, { once: true });
  }

  #afterSubmit(event: SubmitEvent, gate: FormGate, isAccepted: () => boolean, errors: unknown[]): void {
    const dialog = this.#dialog;
    const { submitter, defaultPrevented: handled } = event;
    const skipsCheck = matches(submitter, '[formnovalidate]');
    const own = submitter ? submitButtons.get(submitter) : undefined;
    const button = this.#button ?? own ?? (skipsCheck ? undefined : dialog.traits.submit);
    const answers = !!button?.action || button?.value !== undefined;
    // A form with nowhere to go would reload the page, and lose what was typed.
    if ((answers && !own) || !matches(event.target as Element, '[action]')) event.preventDefault();
    // A button with no answer of its own leaves it to the form's handler to close the dialog.
    const goesOn = (): boolean =>
      !dialog.closed &&
      (skipsCheck || dialog.settings().checkForms === false || isAccepted()) &&
      (answers || !handled);

    if (!gate.isSubmitting()) {
      if (button && goesOn()) void dialog.actions.press(button);
      return;
    }
    void dialog.actions.press(button ?? OWN_BUTTON, async (abort) => {
      await new Promise<void>((resolve) => when(dialog, () => !gate.isSubmitting(), resolve));
      if (errors.length) throw errors[0];
      return goesOn() && button ? button.action?.(abort) : KEEP_OPEN;
    });
  }

  #judge(scope: Scope): { gate: FormGate; verdict: Verdict } {
    this.#renderedGate(scope).commit();
    // What was committed may bring other fields and rules.
    const gate = this.#renderedGate(scope);
    gate.commit();
    const verdict = gate.judge();
    if (verdict === 'invalid') checkContentIn(this.#panel);
    return { gate, verdict };
  }

  #renderedGate(scope: Scope): FormGate {
    checkContentIn(this.#panel);
    return new FormGate(this.#dialog.injector, scope);
  }
}
