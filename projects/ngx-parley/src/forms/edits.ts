import type { EditClaim } from 'ngx-parley/private';
import { DIALOG_CONFIG, type DialogController, type Edit, type Settings } from '../core';
import { peekAt } from './declaration';
import type { Model } from './model';
import type { Typing } from './typing';

/** Opens a question that gives `false` unless a button has another value. */
export type Ask = (settings: Settings) => PromiseLike<unknown>;

/** Tells whether a dialog is dirty, and asks before its edit is lost. */
export class Edits implements Edit {
  readonly #dialog: DialogController;
  readonly #typing: Typing;
  readonly #ask: Ask;
  /** The forms that were declared at a press. A wizard's earlier steps are no longer, and still hold their text. */
  readonly #earlier = new Map<unknown, Model>();
  #content: unknown;

  constructor(dialog: DialogController, typing: Typing, ask: Ask) {
    this.#dialog = dialog;
    this.#typing = typing;
    this.#ask = ask;
  }

  /** Call before a button may lead to another step. */
  rememberForms(): void {
    const { settings, actions, component } = this.#dialog;
    if (component !== this.#content) this.#earlier.clear();
    this.#content = component;
    for (const { form } of [settings(), ...actions.buttons.all()]) {
      for (const model of peekAt(form).models) this.#earlier.set(model.subject, model);
    }
  }

  isAtStake(): boolean {
    if (this.#dialog.settings().isDiscarded) return false;
    try {
      const claims = this.#claims();
      return claims.length ? claims.some((claim) => claim.isDirty()) : this.#isDirty();
    } catch (error) {
      this.#dialog.report(error);
      return true;
    }
  }

  mayDiscard({ isCancel, isGuarded }: { isCancel: boolean; isGuarded: boolean }): boolean | Promise<boolean> {
    const claims = this.#claims();
    if ((!claims.length && (isCancel || isGuarded)) || !this.isAtStake()) return true;
    const { labels } = this.#dialog.injector.get(DIALOG_CONFIG);
    const question = { title: labels.discardChanges, parent: this.#dialog, closeOnNavigation: false };
    const claim = claims.find((each) => each.isDirty());
    const answer =
      claim?.ask({ ...question, okLabel: labels.discard, cancelLabel: labels.keepEditing }) ??
      this.#ask({
        ...question,
        initialFocus: '[data-cancel]',
        buttons: [
          { label: labels.keepEditing, cancel: true },
          { label: labels.discard, kind: 'danger', value: true },
        ],
      });
    return Promise.resolve(answer).then(Boolean);
  }

  #claims(): EditClaim[] {
    return this.#dialog.options.all().flatMap(({ claim }) => claim ?? []);
  }

  #isDirty(): boolean {
    const { settings, traits } = this.#dialog;
    const { dirty } = settings();
    if (dirty !== undefined) return !!dirty && dirty();
    if (traits.keepsContent || traits.leavesForms) return false;
    this.rememberForms();
    const models = [...this.#earlier.values()];
    if (!models.length) return this.#typing.holdsText();
    const lags = (model: Model): boolean | undefined =>
      model.waitsFor?.('blur') || model.waitsFor?.('submit');
    return models.some((model) => model.isDirty?.() || (lags(model) && this.#typing.holdsText(true)));
  }
}
