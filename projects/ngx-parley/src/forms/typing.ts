import {
  activeElement,
  closest,
  contains,
  isTextField,
  listen,
  matches,
  mute,
  targetOf,
  type Undo,
} from 'ngx-parley/private';

const SEARCH = 'search,[type=search],[role=search],[role=searchbox]';

const textOf = (field: Element): string => (field as HTMLInputElement).value ?? field.textContent;

/** Knows what the user has typed in a dialog. */
export class Typing {
  /** What each field held before its first edit. */
  readonly #before = new Map<HTMLElement, string>();
  /** The fields that have been edited since the last commit. */
  readonly #edited = new Set<HTMLElement>();
  readonly #panel: HTMLElement;

  constructor(panel: HTMLElement) {
    this.#panel = panel;
  }

  listen(): Undo {
    const note = (event: Event): void => {
      const field = targetOf(event) as HTMLInputElement;
      this.#edited.add(field);
      // Autofill does not tell beforehand.
      const before = event.type === 'beforeinput' ? textOf(field) : (field.defaultValue ?? '');
      if (!this.#before.has(field) && isTextField(field)) this.#before.set(field, before);
    };
    return listen(this.#panel, ['beforeinput', 'input'], note, true);
  }

  /** Whether a field holds text that the user has typed. With `isUncommitted`, only since the last commit. */
  holdsText(isUncommitted = false): boolean {
    return [...this.#before].some(
      ([field, before]) =>
        ![before, ''].includes(textOf(field)) &&
        (!isUncommitted || this.#edited.has(field)) &&
        contains(this.#panel, field) &&
        !closest(field, SEARCH),
    );
  }

  /**
   * Has the browser fire `change` for the field that is being edited, as it does when it submits a form on Enter. A
   * script can bring that about only by a blur. Focus comes straight back, so only a model that `needsBlur` is told.
   * Returns whether anything was edited since the last commit.
   */
  commit(needsBlur: boolean): boolean {
    const wasEdited = this.#edited.size > 0;
    const active = activeElement();
    const isEditing =
      !!active && this.#edited.delete(active) && isTextField(active) && matches(active, 'input,textarea');
    if (needsBlur) for (const field of this.#edited) field.dispatchEvent(new FocusEvent('blur'));
    this.#edited.clear();
    const isOnControl =
      contains(this.#panel, active) && !matches(active, '[data-dialog-part],[data-dialog-button]');
    if (!active || !(isEditing || (needsBlur && isOnControl))) return wasEdited;

    const unmute = mute(
      window,
      ['blur', 'focusout', 'focus', 'focusin'],
      (event) => !needsBlur && targetOf(event) === active,
    );
    active.blur();
    if (!activeElement()) active.focus({ preventScroll: true });
    unmute();
    return true;
  }
}
