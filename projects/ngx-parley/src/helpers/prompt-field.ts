import { hasFocusWithin } from 'ngx-parley/focus';
import { setAttributes, setChildren } from 'ngx-parley/private';
import { createPart, partSelector, read, setText, speaksDescriptions, type Labels, type Say } from '../core';

/** The options that shape a prompt's field. */
export interface PromptFieldOptions {
  /** The text to start with, selected. Default: `''`. */
  value?: string;
  /** The input's type. The browser checks the text against it, and a label words the error. Default: `'text'`. */
  type?: 'text' | 'password' | 'email' | 'url' | 'tel' | 'search' | 'number' | 'date' | 'time';
  /** Uses a textarea, where Enter starts a new line and Ctrl+Enter or Cmd+Enter submits. Default: `false`. */
  multiline?: boolean;
  /** Refuses empty text. Default: `false`. */
  required?: boolean;
  /** The field's `autocomplete` attribute. Default: `'off'`. */
  autocomplete?: string;
  /** The most characters that the field takes. Default: no limit. */
  maxLength?: number;
  /** Which virtual keyboard to show. Default: the one for the `type`. */
  inputMode?: 'none' | 'text' | 'decimal' | 'numeric' | 'tel' | 'search' | 'email' | 'url';
}

const TYPE_ERRORS: Record<string, keyof Labels | undefined> = {
  email: 'invalidEmail',
  url: 'invalidUrl',
  number: 'invalidNumber',
};

interface PromptFieldView {
  announce: Say;
  id: string;
  label?: string;
  placeholder?: string;
  fallbackLabel: string;
  /** Text typed while the action runs would be lost when the dialog closes. */
  locked: boolean;
}

/** A prompt's label, field and error. */
export class PromptField {
  readonly form = createPart('prompt', 'form', { novalidate: true });
  readonly #label = createPart('label', 'label');
  readonly #error = createPart('field-error', 'div', { role: 'alert', 'aria-live': 'off' });
  readonly #field: HTMLInputElement | HTMLTextAreaElement;
  #edited?: AbortController;
  #announce?: Say;

  constructor(options: PromptFieldOptions) {
    const {
      value = '',
      type = 'text',
      multiline,
      required,
      autocomplete = 'off',
      maxLength,
      inputMode,
    } = options;
    const kind = multiline ? { rows: '4' } : { type, step: type === 'number' && 'any' };
    const field = createPart('field', multiline ? 'textarea' : 'input', {
      ...kind,
      required,
      autocomplete,
      maxlength: maxLength?.toString(),
      inputmode: inputMode,
      dir: 'auto',
    });
    this.#field = field;
    field.value = value;
    field.addEventListener('focus', () => field.select(), { once: true });
    field.addEventListener('input', () => {
      this.#edited?.abort();
      this.showError();
    });
    setChildren(this.form, field, this.#error);
  }

  get text(): string {
    return this.#field.value;
  }

  render({ announce, id, label, placeholder, fallbackLabel, locked }: PromptFieldView): void {
    const partId = (part: string): string | undefined =>
      this.form.closest(partSelector('panel'))?.querySelector(partSelector(part))?.id;
    const labelledBy = label ? undefined : (partId('description') ?? partId('title'));

    this.#announce = announce;
    this.#error.id = `${id}-error`;
    setText(this.#label, label).htmlFor = `${id}-field`;
    setAttributes(this.#field, {
      id: `${id}-field`,
      placeholder,
      readonly: locked,
      'aria-labelledby': labelledBy,
      'aria-label': !label && !labelledBy && fallbackLabel,
      'aria-describedby': this.#error.id,
    });
    setChildren(this.form, label && this.#label, this.#field, this.#error);
  }

  /** What the browser has against the text, if anything. */
  builtInError(labels: Labels): string {
    const { validity, type, maxLength } = this.#field;
    // The browser holds neither a number nor the first value to the length.
    if (validity.valid) return maxLength >= 0 && this.text.length > maxLength ? read(labels.invalid) : '';
    const isEmpty = validity.valueMissing && !validity.badInput;
    return read(labels[isEmpty ? 'required' : (TYPE_ERRORS[type] ?? 'invalid')]);
  }

  /** A signal that fires when the text is next changed, or `abort` does. */
  nextEdit(abort: AbortSignal): AbortSignal {
    const edited = new AbortController();
    this.#edited = edited;
    abort.addEventListener('abort', () => edited.abort());
    return edited.signal;
  }

  showError(message?: string | null): void {
    const isRepeat = message === this.#error.textContent;
    setText(this.#error, message ?? '');
    setAttributes(this.#field, { 'aria-invalid': !!message && 'true' });
    // The error is the field's description, which is spoken anyway as focus comes, and in one browser as it changes.
    this.#announce?.(hasFocusWithin(this.#field) && (isRepeat || !speaksDescriptions()) && message);
    if (message) this.#field.focus();
  }
}
