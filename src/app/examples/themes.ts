import {
  Component,
  DestroyRef,
  DOCUMENT,
  inject,
  signal,
  ViewEncapsulation,
} from '@angular/core';
import { DialogService } from 'ngx-parley';

@Component({
  selector: 'demo-themes',
  encapsulation: ViewEncapsulation.None,
  styleUrl: './themes.css',
  template: `
    <fieldset class="buttons">
      <legend>Theme</legend>
      @for (name of names; track name) {
        <label class="check">
          <input
            type="radio"
            name="theme"
            [checked]="name === theme()"
            (change)="use(name)"
          />
          {{ name }}
        </label>
      }
    </fieldset>
    <div class="buttons">
      <button class="button" (click)="invite()">Invite someone</button>
      @if (theme() === 'default') {
        <button class="button" (click)="invite('dark')">
          The same, always dark
        </button>
      }
    </div>
  `,
})
export class Themes {
  readonly #dialogs = inject(DialogService);
  readonly #page = inject(DOCUMENT);
  // An app would have one of these in its global styles.
  readonly #sheet = Object.assign(this.#page.createElement('link'), {
    rel: 'stylesheet',
  });
  protected readonly names = ['default', 'material', 'bootstrap'];
  protected readonly theme = signal('default');

  constructor() {
    inject(DestroyRef).onDestroy(() => this.use('default'));
  }

  protected use(theme: string): void {
    // These two bring their own colours, and each has its own way to go dark.
    const dark = matchMedia('(prefers-color-scheme: dark)').matches;
    const material = dark ? 'cyan-orange.css' : 'azure-blue.css';
    const file = theme === 'material' ? material : 'bootstrap.min.css';
    this.theme.set(theme);
    this.#page.documentElement.dataset['bsTheme'] = dark ? 'dark' : 'light';
    this.#page.documentElement.className = theme;
    if (theme === 'default') this.#sheet.remove();
    else
      this.#page.head.append(
        Object.assign(this.#sheet, { href: `vendor/${file}` }),
      );
  }

  protected invite(colorScheme?: 'dark'): void {
    this.#dialogs.prompt({
      title: 'Invite someone',
      message: 'They can edit everything in this project.',
      label: 'Email',
      type: 'email',
      okLabel: 'Invite',
      colorScheme,
    });
  }
}
