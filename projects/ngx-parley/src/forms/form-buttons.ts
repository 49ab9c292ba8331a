import {
  closest,
  combine,
  contains,
  isDisabled,
  selfAndAncestors,
  listen,
  targetOf,
} from 'ngx-parley/private';
import { Gesture } from 'ngx-parley/startup';
import {
  noteEvent,
  read,
  type ButtonList,
  type ButtonState,
  type DialogButton,
  type DialogController,
  type FormHandler,
  type FormPlace,
} from '../core';
import { peekAt } from './declaration';
import { Edits, type Ask } from './edits';
import { EnterKey } from './enter';
import { hasSubmitter, NamedForms } from './form-elements';
import { Saving } from './saving';
import { Typing } from './typing';

/** Leads every way of saving to the one path: the dialog's buttons, Enter, and a form's own submit. */
export class FormButtons implements FormHandler {
  static readonly #byPanel = new WeakMap<Element, FormButtons>();

  readonly list: ButtonList;
  readonly #dialog: DialogController;
  readonly #place: FormPlace;
  readonly #enter: EnterKey;
  readonly #typing: Typing;
  readonly #edits: Edits;
  readonly #named: NamedForms;
  readonly #saving: Saving;
  /** Stands for a form's own submit button. */
  readonly #formsOwn: DialogButton;
  readonly #heard = new WeakSet<Node>();
  /** For each `form` option that is a function, one that gives its `id`. */
  readonly #ids = new WeakMap<object, () => string | undefined>();

  constructor(dialog: DialogController, place: FormPlace, ask: Ask) {
    const { panel, body, territory } = place;
    this.list = dialog.actions.buttons;
    this.#dialog = dialog;
    this.#place = place;
    this.#enter = new EnterKey(panel, territory);
    this.#typing = new Typing(panel);
    this.#edits = new Edits(dialog, this.#typing, ask);
    this.#named = new NamedForms(dialog, panel);
    this.#saving = new Saving(dialog, body, this.#typing, this.#named, (form) => this.#hearSubmits(form));
    this.#formsOwn = { label: '', submit: true, cancellable: dialog.traits.submit?.()?.cancellable };
    dialog.guards.edit = this.#edits;
    FormButtons.#byPanel.set(panel, this);
  }

  /** Those of the dialog that an element is in. */
  static around(element: Element | undefined): FormButtons | undefined {
    return selfAndAncestors(element)
      .map((outer) => FormButtons.#byPanel.get(outer))
      .find(Boolean);
  }

  /** Listens until the dialog closes. Call it outside the zone, which it enters only to act. */
  listen(): void {
    const { panel } = this.#place;
    this.#dialog.onClose(
      combine(
        () => this.#dialog.actions.withdraw(),
        this.#enter.listen(),
        this.#typing.listen(),
        listen(panel, 'keydown', (event) => this.#onKeydown(event)),
        listen(panel, 'click', (event) => this.#onClick(event)),
        listen(panel, 'submit', (event) => this.#onSubmit(event), true),
      ),
    );
  }

  /** Reads signals, so an effect can keep a button drawn. */
  stateOf(button: DialogButton): ButtonState {
    const { actions, contentState, closed } = this.#dialog;
    const isBusy = actions.isBusy(button);
    const isOff = this.list.isDisabled(button) || (contentState() !== 'ready' && !button.cancel);
    return {
      isBusy,
      isDisabled: isOff && !isBusy,
      isBlocked:
        (!closed && this.#namedForm(button) === null) || (!!actions.running() && !actions.canPress(button)),
    };
  }

  /** The one way in for a press on any of the dialog's buttons. */
  press(button: DialogButton, element = this.list.elementOf(button), from?: HTMLFormElement | null): void {
    this.#dialog.injector.get(Gesture).spend();
    if (this.#namedForm(button) === null) {
      if (typeof ngDevMode === 'undefined' || ngDevMode)
        console.warn(
          `ngx-parley: this button does nothing until the dialog has a <form id="${this.#idFor(button)}">.`,
        );
      return;
    }
    if (!button.cancel) {
      this.#edits.rememberForms();
      this.#place.onPress();
    }
    if (this.#checksForm(button)) return this.#saving.start({ button, element, from });
    void this.#dialog.actions.press(button);
  }

  #checksForm(button: DialogButton): boolean {
    if (button.cancel) return false;
    const isDefault = (): boolean =>
      !!button.default || (button.kind === 'primary' && button === this.list.defaultButton());
    return button.submit ?? (!!button.form || isDefault());
  }

  /** The `id` of the form that a button checks. */
  #idFor(button: DialogButton): string | undefined {
    const given = button.form ?? this.#dialog.settings().form;
    if (!given || !this.#checksForm(button)) return undefined;
    if (typeof given === 'string') return given;
    const id = this.#ids.get(given) ?? (() => peekAt(given).id);
    this.#ids.set(given, id);
    return read(id);
  }

  /** The form that a button names by its `id`. It is `null` while that is away. */
  #namedForm(button: DialogButton): HTMLFormElement | null | undefined {
    const id = this.#idFor(button);
    return id === undefined ? undefined : (this.#named.find(id) ?? null);
  }

  /** A dialog of Material's leaves its forms alone until it has a button of ours. */
  #standsBy(): boolean {
    return !!this.#dialog.traits.leavesForms && !this.list.all().length;
  }

  /** A submit event does not leave its shadow root. */
  #hearSubmits(element: Element | undefined): void {
    const root = element?.getRootNode();
    if (!(root instanceof ShadowRoot) || !contains(this.#place.panel, root.host) || this.#heard.has(root))
      return;
    this.#heard.add(root);
    this.#dialog.onClose(listen(root, 'submit', (event) => this.#onSubmit(event), true));
  }

  #onSubmit(event: SubmitEvent): void {
    if (this.#standsBy()) return;
    noteEvent(event);
    this.#dialog.injector.get(Gesture).spend();
    this.#edits.rememberForms();
    if (this.#dialog.run(() => this.#saving.admits(event, this.#formsOwn))) return;
    event.preventDefault();
    event.stopPropagation();
  }

  #onKeydown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || this.#standsBy() || !this.#enter.isForDialog(event)) return;
    const target = targetOf(event) as HTMLElement;
    const form = target instanceof HTMLInputElement ? target.form : null;
    const button = this.list.defaultButton(form) ?? (this.#dialog.traits.submit && this.#formsOwn);
    this.#hearSubmits(target);
    if (!button || (form && this.#keepsEnter(form, button))) return this.#place.onPress();
    event.preventDefault();
    // The content may disable a button of its own in the usual way.
    if (!isDisabled(this.list.elementOf(button))) this.#dialog.run(() => this.press(button, undefined, form));
  }

  /** Enter is left to the browser in a form that has another submit button, or that is not the button's. */
  #keepsEnter(form: HTMLFormElement, button: DialogButton): boolean {
    const owner = (this.list.elementOf(button) as HTMLButtonElement | undefined)?.form;
    const its = this.#namedForm(button) ?? owner;
    return owner !== form && (hasSubmitter(form) || (!!its && its !== form));
  }

  /** In a tooltip dialog, a submit button works without a form too. */
  #onClick(event: MouseEvent): void {
    this.#hearSubmits(targetOf(event));
    const pressed = closest(targetOf(event), '[type=submit]') as HTMLButtonElement | undefined;
    if (!pressed || pressed.form || event.defaultPrevented || !this.#dialog.traits.submit) return;
    this.#dialog.run(() => this.press(this.#formsOwn, pressed));
  }
}
