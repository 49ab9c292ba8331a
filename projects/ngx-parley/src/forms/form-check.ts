import { afterNextRender } from '@angular/core';
import { combine, holdAttribute, listen, type Undo } from 'ngx-parley/private';
import { checkContentIn } from '../content/mount';
import type { DialogController } from '../lifecycle/controller';
import { failureOf } from '../lifecycle/failure';
import type { DialogButton } from '../options/button';
import { afterPaint } from '../page/viewport';
import { FormGate, type Scope } from './form-gate';
import { errorOf, membersOfContent } from './loads';
import { when } from './when';

/** One try at saving. */
export interface Press {
  readonly scope: Scope;
  readonly button?: DialogButton;
  /** The form's own submit button, if that was pressed. */
  readonly submitter?: HTMLElement | null;
  /** Repeats the press, once what it waited for has come. */
  again(): void;
}

/** These alone say nothing: one silences a screen reader, and others begin a switch to another window. */
const MODIFIERS = ['Shift', 'Control', 'Alt', 'Meta'];

/** Lets a press through, has it wait, or refuses it in a way that the user can see. */
export class FormCheck {
  readonly #dialog: DialogController;
  readonly #panel: HTMLElement;

  constructor(dialog: DialogController, panel: HTMLElement) {
    this.#dialog = dialog;
    this.#panel = panel;
    dialog.onClose(() => dialog.actions.withdraw());
  }

  /** Gives the fields as they were judged, if the press may go on now. */
  admit(press: Press): FormGate | undefined {
    const { actions, settings } = this.#dialog;
    actions.withdraw();
    actions.failure.set(undefined);
    const rendered = this.gateFor(press.scope);
    if (settings().checkForms === false) return rendered;
    if (this.#lacksItsForm(rendered, press)) return undefined;

    const gate = this.committed(rendered);
    const verdict = gate.judge();
    if (verdict === 'invalid') this.refuse(gate, press.button);
    if (verdict === 'pending') {
      const { isOver, watch } = gate.validation();
      const onValidated = (): void => {
        actions.withdraw();
        press.again();
      };
      this.#hold(press, when(this.#dialog, isOver, onValidated, watch));
    }
    return verdict === 'valid' ? gate : undefined;
  }

  /** The fields, as they are after a render. */
  gateFor(scope: Scope): FormGate {
    checkContentIn(this.#panel);
    return new FormGate(this.#dialog.injector, scope);
  }

  /** The fields once all that was typed has been passed on, which may bring other fields and rules. */
  committed(gate: FormGate): FormGate {
    if (!gate.commit()) return gate;
    const next = this.gateFor(gate.scope);
    next.commit();
    return next;
  }

  /** Leads the user to what is invalid, or else says that something is. */
  refuse(gate: FormGate, button?: DialogButton): void {
    const dialog = this.#dialog;
    gate.touch();
    if (button?.onInvalid) {
      dialog.attempt(() => button.onInvalid?.());
      void this.#focusWhenShown(gate.scope);
      return;
    }
    if (!gate.focusInvalid()) dialog.actions.failure.set({ label: 'invalidForm' });
    checkContentIn(this.#panel);
  }

  /** A tab or a panel that the app has opened may show its fields only a frame later, or after an animation. */
  async #focusWhenShown(scope: Scope): Promise<void> {
    const dialog = this.#dialog;
    if (dialog.closed) return;
    const withdrawal = new AbortController();
    this.#hold({}, () => withdrawal.abort());
    const rendered = (): Promise<void> =>
      new Promise((resolve) => afterNextRender(() => resolve(), { injector: dialog.injector }));
    const painted = (): Promise<void> => new Promise(afterPaint);
    const atRest = (): Promise<void> => motionEnds(this.#panel).then(painted);
    const focus = (): boolean => {
      const gate = this.gateFor(scope);
      gate.touch();
      return gate.focusInvalid();
    };

    for (const moment of [rendered, painted, atRest]) {
      await moment();
      if (withdrawal.signal.aborted) return;
      if (dialog.run(focus)) return dialog.actions.withdraw();
    }
    dialog.actions.withdraw();
    dialog.actions.failure.set({ label: 'invalidForm' });
  }

  /** Deals with a press if the content has yet to load what may be its form, and tells whether it did. */
  #lacksItsForm(gate: FormGate, press: Press): boolean {
    const { actions, traits } = this.#dialog;
    const { scope, button } = press;
    const lacksForm = (now: FormGate): boolean => !now.hasFields() || (!!button?.submit && !now.hasForm());
    if (traits.helper || scope.root instanceof HTMLFormElement || !lacksForm(gate)) return false;

    const { resources, reactiveForms } = membersOfContent(gate.all.slice(1));
    const loads = resources.filter((resource) => resource.isLoading());
    const showError = (among: typeof resources): boolean => {
      const failed = among.find((resource) => resource.error());
      if (failed) actions.failure.set(failureOf(errorOf(failed), this.#dialog));
      return !!failed;
    };
    if (!loads.length) {
      const expectsForm = button?.submit || reactiveForms.length > 0;
      if (expectsForm && !gate.hasFields() && showError(resources)) return true;
      const isInvalid = !!button?.submit && gate.isEmpty() && reactiveForms.some((form) => !form.valid);
      if (isInvalid) this.refuse(gate, button);
      return isInvalid;
    }

    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      console.warn(
        'ngx-parley: this press waits for a resource of the content, which may bring a form. Give the button `form` with the id of its form, or `submit: false` if it has none.',
      );
    }
    const onLoaded = (): void => {
      actions.withdraw();
      if (lacksForm(this.gateFor(scope)) && !showError(loads)) press.again();
    };
    this.#hold(
      press,
      when(this.#dialog, () => loads.every((load) => !load.isLoading()), onLoaded),
    );
    return true;
  }

  /** Shows a press as waiting. Whatever the user does next withdraws it, which calls `stop`. */
  #hold({ button, submitter }: Partial<Press>, stop: Undo): void {
    const { actions, zone } = this.#dialog;
    const withdraw = (): void => actions.withdraw();
    const onKey = ({ key, repeat }: KeyboardEvent): void => {
      if (!repeat && !MODIFIERS.includes(key)) withdraw();
    };
    withdraw();
    const undo = zone.runOutsideAngular(() =>
      combine(
        stop,
        submitter && holdAttribute(submitter, 'aria-busy', 'true'),
        listen(window, 'keydown', onKey, true),
        listen(window, 'pointerdown', withdraw, true),
        // A screen reader may click, and dictation may type, with neither of those.
        listen(this.#panel, 'click', withdraw, true),
        listen(this.#panel, 'input', withdraw, true),
      ),
    );
    actions.wait(button, undo);
  }
}

function motionEnds(panel: HTMLElement): Promise<unknown> {
  const ending = (panel.getAnimations?.({ subtree: true }) ?? []).filter(
    ({ playState, effect }) => playState === 'running' && effect?.getComputedTiming().endTime !== Infinity,
  );
  return Promise.allSettled(ending.map(({ finished }) => finished));
}
