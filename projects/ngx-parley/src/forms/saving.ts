import { activeElement, closest, isDisabled, listen, matches } from 'ngx-parley/private';
import {
  andThen,
  checkContentIn,
  KEEP_OPEN,
  type Answer,
  type DialogButton,
  type DialogController,
} from '../core';
import { declarationOf } from './declaration';
import type { NamedForms } from './form-elements';
import { BOUND } from './markup-model';
import { insistOnHandler, insistOnOneOwner } from './mistakes';
import type { Model } from './model';
import { refuse } from './refusal';
import { saveFor, type Press, type Save } from './save';
import type { Typing } from './typing';
import { holdPress, whenDone } from './waiting';

/** Only has Angular take in the fields that update on submit. */
class CommitEvent extends Event {}

/** The one path of a Save: check the form, and then either answer the dialog or submit to the form's handler. */
export class Saving {
  readonly #dialog: DialogController;
  readonly #body: HTMLElement;
  readonly #typing: Typing;
  readonly #named: NamedForms;
  readonly #hear: (form: Element) => void;
  /** Set between the check and the submit that has passed it. */
  #admitted?: Save;

  /** `hear` makes sure that a form's submit comes to `admits`. */
  constructor(
    dialog: DialogController,
    body: HTMLElement,
    typing: Typing,
    named: NamedForms,
    hear: (form: Element) => void,
  ) {
    this.#hear = hear;
    this.#dialog = dialog;
    this.#body = body;
    this.#typing = typing;
    this.#named = named;
  }

  start(press: Press): void {
    const { actions } = this.#dialog;
    if (!actions.canPress(press.button) || isDisabled(press.element)) return;
    actions.withdraw();
    actions.failure.set(undefined);
    this.#orFail(() => {
      const { models } = declarationOf(press.button.form ?? this.#dialog.settings().form);
      const isOnBoundField = !!closest(activeElement(), BOUND);
      const needsBlur = models.length ? models.some((model) => model.waitsFor?.('blur')) : isOnBoundField;
      // What was typed last may bring other fields and rules.
      if (this.#typing.commit(needsBlur)) checkContentIn(this.#dialog.element);
      this.#check(saveFor(press, this.#dialog.settings(), this.#body, this.#named));
    });
  }

  /** Call before any listener on the form. Tells whether the submit may go on. */
  admits(event: SubmitEvent, button: DialogButton): boolean {
    if (event instanceof CommitEvent) return true;
    if (!this.#admitted) this.start({ button, element: event.submitter, event });
    const save = this.#admitted;
    this.#admitted = undefined;
    if (!save) return false;
    // On the form, so that it comes after the form's handlers, even if one of those closes the dialog.
    const afterHandlers = (heard: Event): void => {
      if (heard === event) this.#orFail(() => this.#onSubmitted(save, event));
    };
    listen(event.target as Element, 'submit', afterHandlers, { once: true });
    return true;
  }

  #check(save: Save): void {
    const dialog = this.#dialog;
    const { button, models } = save;
    const answers = !!button.action || button.value !== undefined;
    const owner = answers ? button : dialog.traits.submit?.(save.form);
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && owner) insistOnOneOwner(save.form);

    // Only a submit commits such a form, and that runs its handler. So a handler gets it as it is.
    const waitsForSubmit = models.some((model) => model.waitsFor?.('submit'));
    if (waitsForSubmit && owner)
      (save.form ?? this.#body).dispatchEvent(new CommitEvent('submit', { cancelable: true }));
    const isChecked = save.isChecked && (!!owner || !waitsForSubmit);
    if (isChecked) for (const model of models) model.touch();
    if (owner?.value !== undefined && save.element) checkContentIn(dialog.element);
    const answer = owner && {
      action: owner.action?.bind(owner),
      value: owner.value,
      afterClosed: button.afterClosed,
    };

    const judge = (): void => {
      if (isChecked && models.some((model) => model.isInvalid()))
        void refuse(dialog, save, button.onInvalid?.bind(button));
      else if (isChecked && models.some((model) => model.isPending())) this.#wait(save, judge);
      else if (answer) this.#answer(save, answer);
      else this.#submit(save);
    };
    if (isChecked && models.some(({ joinsLate }) => joinsLate) && !save.event) this.#wait(save, judge);
    else judge();
  }

  #wait(save: Save, then: () => void): void {
    const { actions } = this.#dialog;
    const { buttons } = actions;
    const { button, element } = save;
    const isListed = buttons.listed().includes(button);
    const onValidated = (): void => {
      // The footer's buttons may have been bound anew.
      const now = isListed ? buttons.listed().find((other) => actions.isBusy(other)) : button;
      const isGone =
        !now || buttons.isHidden(now) || buttons.isDisabled(now) || element?.isConnected === false;
      actions.withdraw();
      if (!isGone && !matches(element, '[disabled]')) this.#orFail(then);
    };
    const stop = whenDone(this.#dialog, save.models, (model) => model.isPending(), onValidated);
    holdPress(
      this.#dialog,
      { button, submitter: matches(element, '[data-dialog-button]') ? undefined : element },
      stop,
    );
  }

  /** Errors that the action leaves on the form keep the dialog open. */
  #answer(save: Save, answer: Answer): void {
    const refusals = save.models.map((model) => save.isChecked && model.watchRefusal?.());
    const unlessRefused = (result: unknown): unknown => {
      if (this.#dialog.closed || !refusals.some((wasRefused) => wasRefused && wasRefused())) return result;
      void refuse(this.#dialog, save, save.button.onInvalid?.bind(save.button));
      return KEEP_OPEN;
    };
    const action = (abort: AbortSignal): unknown =>
      andThen(answer.action?.(abort), abort, unlessRefused, true);
    void this.#dialog.actions.press(save.button, { ...answer, action });
  }

  #submit(save: Save): void {
    const { form } = save;
    if (!form) {
      // With nothing to submit, it is a plain OK.
      if (save.isFormless && !save.button.submit) return this.#answer(save, save.button);
      throw new Error(
        'ngx-parley: nothing handles this button, since the dialog has no <form> or several. Give it an `action`, or add the `id` of its form: `form: [this.form, "id"]`.',
      );
    }
    this.#admitted = save;
    if (save.event?.eventPhase) return;
    const submitter = save.element as HTMLButtonElement | undefined;
    this.#hear(form);
    form.requestSubmit(submitter?.form === form && submitter.type === 'submit' ? submitter : undefined);
    this.#admitted = undefined;
  }

  #onSubmitted(save: Save, event: SubmitEvent): void {
    const dialog = this.#dialog;
    const { models } = save;
    const isSubmitting = models.some((model) => model.isSubmitting?.());
    const refusals = models.map((model) => model.watchRefusal?.());
    const showErrors = (): typeof KEEP_OPEN => {
      const isRefused = (model: Model, i: number): unknown =>
        refusals[i]?.() || (model.waitsFor?.('submit') && model.isInvalid());
      if (!dialog.closed && save.isChecked && models.some(isRefused)) void refuse(dialog, save);
      return KEEP_OPEN;
    };
    try {
      if ((typeof ngDevMode === 'undefined' || ngDevMode) && !dialog.closed && !isSubmitting)
        insistOnHandler(event);
    } finally {
      // A form with nowhere to go would reload the page, and lose what was typed.
      if (!matches(event.target as Element, '[action]')) event.preventDefault();
    }
    // The browser sends the form only if it is still in the page after this event.
    if (!event.defaultPrevented) setTimeout(() => dialog.close());
    const submitted = (): Promise<void> =>
      new Promise((resolve) => whenDone(dialog, models, (model) => model.isSubmitting?.(), resolve));
    if (isSubmitting) void dialog.actions.press(save.button, { action: () => submitted().then(showErrors) });
    else showErrors();
  }

  /** A mistake of the app's is reported, and the user is told that the press has failed. */
  #orFail(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.#dialog.report(error);
      this.#dialog.actions.failure.set({ error });
    }
  }
}
