import { Component, computed, DOCUMENT, inject, signal } from '@angular/core';
import { DialogService } from 'ngx-parley';
import { provideDialogs } from 'ngx-parley/lazy';
// An app imports only the languages that it offers.
import * as locales from 'ngx-parley/locales';

type Language = keyof typeof locales;

const language = signal<Language>('en');
const words = computed(() => locales[language()]);

/** Among the root providers. The labels follow the chosen language. */
export const provideLanguages = () => provideDialogs({ labels: words });

const tagOf = (name: string) => name.replace(/[A-Z]/, '-$&');
const ownName = (name: string) =>
  new Intl.DisplayNames(tagOf(name), { type: 'language' }).of(tagOf(name));

@Component({
  selector: 'demo-languages',
  template: `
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
    <p class="buttons">
      <button (click)="confirm()">Confirm</button>
      <button (click)="prompt()">Ask for an email</button>
    </p>
  `,
  styles: `
    label {
      display: grid;
      gap: 0.25rem;
    }
    .buttons {
      display: flex;
      flex-wrap: wrap;
      gap: 0.5rem;
    }
  `,
})
export class Languages {
  readonly #dialogs = inject(DialogService);
  readonly #root = inject(DOCUMENT).documentElement;
  protected readonly language = language;
  protected readonly choices = Object.keys(locales).map((name) => ({
    name,
    tag: tagOf(name),
    label: ownName(name),
  }));

  protected choose(name: string): void {
    language.set(name as Language);
    // Dialogs follow the page's language and direction.
    this.#root.lang = tagOf(name);
    this.#root.dir = ['ar', 'fa', 'he'].includes(name) ? 'rtl' : 'ltr';
  }

  protected confirm(): void {
    const { confirm: title, save: okLabel, discard: denyLabel } = words();
    this.#dialogs.confirm({ title, okLabel, denyLabel });
  }

  protected prompt(): void {
    const title = words().prompt;
    this.#dialogs.prompt({ title, type: 'email', required: true });
  }
}
