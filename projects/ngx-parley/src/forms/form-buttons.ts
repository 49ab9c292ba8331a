import { hasFocusWithin } from 'ngx-parley/focus';
import {
  closest,
  combine,
  descendants,
  dom,
  isDisabled,
  listen,
  queryDeep,
  targetOf,
  type Territory,
} from 'ngx-parley/private';
import type { DialogController } from '../lifecycle/controller';
import type { DialogButton } from '../options/button';
import { EnterKey } from './enter';
import type { Scope } from './form-gate';
import { Submissions, submitButtons } from './submissions';

const SUBMITTER = 'button:not([type=button],[type=reset]),[type=submit],[type=image]';

const hasSubmitter = (form?: Element | null): boolean => !!form && !!dom(form).querySelector(SUBMITTER);

/** Joins a dialog's buttons to the forms in its content: Enter presses the default one, which submits the form first. */
export class FormButtons {
  readonly #dialog: DialogController;
  readonly #panel: HTMLElement;
  readonly #body: HTMLElement;
  readonly #enter: EnterKey;
  readonly #scope: Scope;
  readonly #submissions: Submissions;

  constructor(
    dialog: DialogController,
    { panel, body }: Record<'panel' | 'body', HTMLElement>,
    territory: Territory,
  ) {
    this.#enter = new EnterKey(panel, territory);
    this.#dialog = dialog;
    this.#panel = panel;
    this.#body = body;
    this.#scope = { root: body, forms: () => this.#forms() };
    this.#submissions = new Submissions(dialog, panel);
  }

  /** Listens until the dialog closes. Call it outside the zone, which it enters only to act. */
  listen(): void {
    const panel = this.#panel;
    const watchForms = (): void => this.#watchForms();
    this.#dialog.onClose(
      combine(
        this.#enter.listen(),
        listen(panel, 'keydown', (event) => this.#onKeydown(event)),
        listen(panel, 'click', (event) => this.#onClick(event)),
        listen(panel, 'click', watchForms, true),
        listen(panel, 'submit', this.#onSubmit, true),
      ),
    );
    watchForms();
  }

  press(button: DialogButton): void {
    const { actions } = this.#dialog;
    if (button.cancel || !(button.submit ?? button === actions.defaultButton())) {
      void actions.press(button);
      return;
    }
    if (!actions.canPress(button)) return;

    if (!this.#allows(button, () => this.press(button))) return;
    const [form] = this.#forms();
    const onlySubmits = button.submit && !button.action && button.value === undefined;
    this.#watchForms();
    if (form) this.#submissions.submit(form, button);
    else if (!onlySubmits || !this.#submissions.hasNoForm(this.#scope)) void actions.press(button);
  }

  readonly #onSubmit = (event: SubmitEvent): void => {
    const closes = !!event.submitter && submitButtons.has(event.submitter);
    if (closes || !this.#standsBy()) this.#dialog.run(() => this.#submissions.onSubmit(event));
  };

  #standsBy(): boolean {
    return !!this.#dialog.traits.leavesForms && !this.#dialog.settings().buttons?.length;
  }

  #allows(button: DialogButton, again: () => void): boolean {
    return (
      !this.#submissions.awaitsForm(this.#scope, button, again) &&
      this.#submissions.allows(this.#scope, again)
    );
  }

  /** The forms that the footer answers for. The one that it submits comes first. */
  #forms(): HTMLFormElement[] {
    const all = descendants(this.#body).filter((element) => element instanceof HTMLFormElement);
    // A form with a submit button of its own, such as a search box, is the footer's only if there is no other.
    const bare = all.filter((form) => !hasSubmitter(form));
    const main = bare.find(hasFocusWithin) ?? bare[0] ?? all[0];
    return main ? [main, ...bare.filter((form) => form !== main)] : [];
  }

  /** For a button beside the form, whose click handler may do what the form's would. */
  #pressWithoutSubmitting(button: DialogButton): void {
    if (this.#allows(button, () => this.#pressWithoutSubmitting(button)))
      void this.#dialog.actions.press(button);
  }

  /** A submit event does not leave its shadow root. Adding the same listener again does nothing. */
  #watchForms(): void {
    for (const form of queryDeep(this.#body, 'form')) {
      const root = dom(form).getRootNode();
      if (root === this.#panel.getRootNode()) continue;
      this.#dialog.onClose(listen(root, 'submit', this.#onSubmit, true));
    }
  }

  #onKeydown(event: KeyboardEvent): void {
    if (this.#standsBy() || !this.#enter.isForDialog(event)) return;
    const button = this.#dialog.actions.defaultButton();
    const target = targetOf(event);
    const leftToForm = target instanceof HTMLInputElement && hasSubmitter(target.form);
    this.#watchForms();
    if (!button || leftToForm) return;
    event.preventDefault();
    this.#dialog.run(() => this.press(button));
  }

  /** A submit button works without a form, too. */
  #onClick(event: MouseEvent): void {
    const pressed = closest(targetOf(event), '[type=submit]') as HTMLButtonElement | undefined;
    if (!pressed || pressed.form || isDisabled(pressed)) return;
    const closing = submitButtons.get(pressed);
    const { submit } = this.#dialog.traits;
    if (closing) this.#dialog.run(() => this.#pressWithoutSubmitting(closing));
    else if (submit) this.#dialog.run(() => this.press(submit));
  }
}
