import {
  activeElement,
  combine,
  isTextField,
  listen,
  matches,
  mute,
  pathOf,
  targetOf,
  type Undo,
} from 'ngx-parley/private';

/** Knows where in a dialog the user has been working. */
export class UserWork {
  /** The forms in which the user has typed or clicked, the latest first. Tabbing through one does not count. */
  forms: HTMLFormElement[] = [];

  #edited?: HTMLElement;

  listen(panel: HTMLElement): Undo {
    const note = (event: Event): void => {
      const form = pathOf(event).find((element) => element instanceof HTMLFormElement);
      if (form && form !== this.forms[0])
        this.forms = [form, ...this.forms.filter((other) => other !== form)];
      if (event.type === 'input') this.#edited = targetOf(event);
    };
    return combine(listen(panel, 'input', note, true), listen(panel, 'click', note, true));
  }

  /**
   * Has the browser fire `change` for the field that is being edited, as it does when it submits a form on Enter. A
   * script can bring that about only by a blur, of which nobody is told, since focus comes straight back.
   */
  commitField(): void {
    const field = this.#edited;
    this.#edited = undefined;
    if (field !== activeElement(document) || !isTextField(field) || !matches(field, 'input,textarea')) return;
    const unmute = mute(
      window,
      ['blur', 'focusout', 'focus', 'focusin'],
      (event) => targetOf(event) === field,
    );
    field.blur();
    if (!activeElement(document)) field.focus({ preventScroll: true });
    unmute();
  }
}
