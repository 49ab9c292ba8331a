import { Component, computed, inject, signal } from '@angular/core';
import { DialogService, provideDialogs, type DialogRef } from 'ngx-parley';
// An app imports only the languages that it offers.
import * as locales from 'ngx-parley/locales';

type Language = keyof typeof locales;

const language = signal<Language>('en');
const words = computed(() => locales[language()]);

/** Among the root providers. Each label follows the chosen language. */
export function provideLanguages() {
  const keys = Object.keys(locales.en) as (keyof locales.DialogLocale)[];
  const labels = keys.map((key) => [key, computed(() => words()[key])]);
  return provideDialogs({ labels: Object.fromEntries(labels) });
}

const tagOf = (name: string) => name.replace(/[A-Z]/, '-$&');
const ownName = (name: string) =>
  new Intl.DisplayNames(tagOf(name), { type: 'language' }).of(tagOf(name));

@Component({
  selector: 'demo-languages',
  template: `
    <div class="fields">
      <label>
        Language
        <select #list (change)="choose(list.value)">
          @for (it of choices; track it.name) {
            <option
              [value]="it.name"
              [lang]="it.tag"
              [selected]="it.name === language()"
            >
              {{ it.label }}
            </option>
          }
        </select>
      </label>
      <div class="buttons">
        <button class="button" (click)="confirm()">Confirm</button>
        <button class="button" (click)="prompt()">Ask for an email</button>
      </div>
    </div>
  `,
})
export class Languages {
  readonly #dialogs = inject(DialogService);
  protected readonly language = language;
  protected readonly choices = Object.keys(locales).map((name) => ({
    name,
    tag: tagOf(name),
    label: ownName(name),
  }));

  protected choose(name: string): void {
    language.set(name as Language);
  }

  protected confirm(): void {
    const { confirm: title, save: okLabel, discard: denyLabel } = words();
    this.#localise(this.#dialogs.confirm({ title, okLabel, denyLabel }));
  }

  protected prompt(): void {
    const title = words().prompt;
    this.#localise(this.#dialogs.prompt({ title, type: 'email', required: true }));
  }

  // This page stays in English. An app sets `lang` and `dir` on <html> instead.
  #localise(ref: Pick<DialogRef, 'element' | 'update'>): void {
    const isRtl = ['ar', 'fa', 'he'].includes(language());
    ref.element?.setAttribute('lang', tagOf(language()));
    ref.update({ direction: isRtl ? 'rtl' : 'ltr' });
  }
}
