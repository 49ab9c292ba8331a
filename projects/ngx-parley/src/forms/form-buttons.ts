import {
  closest,
  combine,
  dom,
  isDisabled,
  lineage,
  listen,
  queryDeep,
  targetOf,
  type Territory,
} from 'ngx-parley/private';
import { Gesture } from 'ngx-parley/startup';
import type { ButtonList } from '../lifecycle/button-list';
import type { DialogController } from '../lifecycle/controller';
import type { DialogButton } from '../options/button';
import { EnterKey } from './enter';
import { FormCheck } from './form-check';
import { chooseForms, hasSubmitter } from './form-choice';
import { scopeOf, type Scope } from './form-gate';
import { NamedForms } from './named-forms';
import { Submissions, submitButtons } from './submissions';
import { UserWork } from './user-work';

/** How a button shows, wherever it is drawn. */
export interface ButtonState {
  /** Its action is running, or its press waits for a validator or a load. */
  readonly isBusy: boolean;
  /** The app has disabled it, or the content is not there. */
  readonly isDisabled: boolean;
  /** It takes no press for now, but may keep focus. */
  readonly isBlocked: boolean;
}

/** Joins a dialog's buttons to the forms in its content: Enter presses the default one, which submits the form first. */
export class FormButtons {
  static readonly #byPanel = new WeakMap<Element, FormButtons>();

  readonly list: ButtonList;
  readonly #dialog: DialogController;
  readonly #panel: HTMLElement;
  readonly #body: HTMLElement;
  readonly #enter: EnterKey;
  readonly #work = new UserWork();
  readonly #named: NamedForms;
  readonly #check: FormCheck;
  readonly #submissions: Submissions;

  constructor(
    dialog: DialogController,
    { panel, body }: Record<'panel' | 'body', HTMLElement>,
    territory: Territory,
  ) {
    this.#enter = new EnterKey(panel, territory);
    this.list = dialog.actions.buttons;
    this.#dialog = dialog;
    this.#panel = panel;
    this.#body = body;
    this.#named = new NamedForms(dialog, panel);
    this.#check = new FormCheck(dialog, panel);
    this.#submissions = new Submissions(dialog, panel, this.#check);
    FormButtons.#byPanel.set(panel, this);
  }

  /** Those of the dialog that an element is in. */
  static around(element: Element | undefined): FormButtons | undefined {
    return lineage(element)
      .map((outer) => FormButtons.#byPanel.get(outer))
      .find(Boolean);
  }

  /** Listens until the dialog closes. Call it outside the zone, which it enters only to act. */
  listen(): void {
    const panel = this.#panel;
    const watchForms = (): void => this.#watchForms();
    this.#dialog.onClose(
      combine(
        this.#enter.listen(),
        this.#work.listen(panel),
        listen(panel, 'keydown', (event) => this.#onKeydown(event)),
        listen(panel, 'click', (event) => this.#onClick(event)),
        listen(panel, 'click', watchForms, true),
        listen(panel, 'submit', this.#onSubmit, true),
      ),
    );
    watchForms();
  }

  /** Reads signals, so an effect can keep a button drawn. */
  stateOf(button: DialogButton): ButtonState {
    const { actions, contentState, closed } = this.#dialog;
    const id = this.list.formId(button);
    const isBusy = actions.isBusy(button);
    const isOff = this.list.isDisabled(button) || (contentState() !== 'ready' && !button.cancel);
    const lacksForm = id === null || (!!id && !closed && !this.#named.has(id));
    return {
      isBusy,
      isDisabled: isOff && !isBusy,
      isBlocked: lacksForm || (!!actions.running() && !actions.canPress(button)),
    };
  }

  /** The one way in for a press on any of the dialog's buttons. */
  press(button: DialogButton): void {
    const { actions } = this.#dialog;
    this.#dialog.injector.get(Gesture).spend();
    this.#work.commitField();
    const scope = this.#scopeFor(button);
    if (!scope) return;
    if (!this.#submits(button)) {
      void actions.press(button);
      return;
    }
    if (!actions.canPress(button)) return;

    const gate = this.#check.admit({ scope, button, again: () => this.press(button) });
    if (!gate) return;
    const onlySubmits = button.submit && !button.action && button.value === undefined;
    if (gate.forms.length) {
      this.#watchForms(gate.forms);
      this.#submissions.submit(gate, button);
    } else if (!onlySubmits || !gate.isEmpty()) {
      void actions.press(button);
    } else if (typeof ngDevMode === 'undefined' || ngDevMode) {
      console.warn(
        'ngx-parley: this button only submits, and the dialog has no form. Give it `form`, so that it looks disabled until that is there.',
      );
    }
  }

  readonly #onSubmit = (event: SubmitEvent): void => {
    const closes = !!event.submitter && submitButtons.has(event.submitter);
    if (!closes && this.#standsBy()) return;
    this.#dialog.injector.get(Gesture).spend();
    this.#dialog.run(() => this.#submissions.onSubmit(event));
  };

  #standsBy(): boolean {
    return !!this.#dialog.traits.leavesForms && this.list.isEmpty();
  }

  #submits(button: DialogButton): boolean {
    if (button.cancel) return false;
    return (
      button.submit ??
      (!!this.list.formId(button) || !!button.default || button === this.list.defaultButton())
    );
  }

  /** What a button answers for. There is nothing while the form that it names is away. */
  #scopeFor(button: DialogButton): Scope | undefined {
    const id = this.list.formId(button);
    if (id === undefined) return { root: this.#body, choose: (all) => chooseForms(all, this.#work.forms) };
    const form = id && this.#named.find(id);
    if (id && !form && (typeof ngDevMode === 'undefined' || ngDevMode))
      console.warn(`ngx-parley: this button does nothing until the dialog has a <form id="${id}">.`);
    return form ? scopeOf(form) : undefined;
  }

  /** For a button beside the form, whose click handler may do what the form's would. */
  #pressWithoutSubmitting(button: DialogButton): void {
    const scope = this.#scopeFor(button);
    const again = (): void => this.#pressWithoutSubmitting(button);
    if (scope && this.#check.admit({ scope, button, again })) void this.#dialog.actions.press(button);
  }

  /** A submit event does not leave its shadow root. Adding the same listener again does nothing. */
  #watchForms(forms: readonly Element[] = queryDeep(this.#body, 'form')): void {
    for (const form of forms) {
      const root = dom(form).getRootNode();
      if (root === this.#panel.getRootNode()) continue;
      this.#dialog.onClose(listen(root, 'submit', this.#onSubmit, true));
    }
  }

  #onKeydown(event: KeyboardEvent): void {
    if (this.#standsBy() || !this.#enter.isForDialog(event)) return;
    const button = this.list.defaultButton();
    const target = targetOf(event);
    const form = target instanceof HTMLInputElement ? target.form : null;
    this.#watchForms();
    if (!button || (form && this.#keepsEnter(form, button))) return;
    event.preventDefault();
    // The content may disable a button of its own in the usual way.
    if (!isDisabled(this.list.elementOf(button))) this.#dialog.run(() => this.press(button));
  }

  /** Enter is for a form that has its own submit button, or that is not the one that the default button names. */
  #keepsEnter(form: HTMLFormElement, button: DialogButton): boolean {
    const id = this.list.formId(button);
    return hasSubmitter(form) || (!!id && dom(form).id !== id);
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
