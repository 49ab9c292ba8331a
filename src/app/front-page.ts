import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { RouterLink } from '@angular/router';
import { DialogService } from 'ngx-parley';
import { highlight, Source } from './source';

const CODE = `const sure = await dialogs.confirm({
  title: 'Delete report.pdf?',
  message: 'This cannot be undone.',
  okLabel: 'Delete',
  danger: true,
});`;

/** Says what the library is, and lets a visitor try it. */
@Component({
  selector: 'demo-front-page',
  imports: [RouterLink, Source],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div class="hero">
      <div>
        <h1 tabindex="-1">Typed, accessible dialogs for Angular</h1>
        <p class="muted">
          Confirms, forms, sheets, drawers and popovers, all on one stack. No provider or stylesheet is
          needed.
        </p>
        <div class="buttons">
          <button class="button primary" (click)="ask()">Open a confirm</button>
          <a class="button" routerLink="/manual/start">Get started</a>
          <a class="button" routerLink="/examples">See the examples</a>
        </div>
        <output>{{ answer() }}</output>
      </div>
      <demo-source [html]="code" />
    </div>
    <img
      class="picture"
      src="pages/docs/dialog.png"
      width="1540"
      height="640"
      alt="A confirm, a form, a tooltip dialog and a bottom sheet, in the light and the dark look"
    />
    <div class="cards">
      @for (card of cards; track card) {
        <section>
          <h2>
            <a [routerLink]="['/manual', card.page]">{{ card.title }}</a>
          </h2>
          <p>{{ card.text }}</p>
        </section>
      }
    </div>
  `,
})
export class FrontPage {
  readonly #dialogs = inject(DialogService);
  protected readonly code = highlight(CODE);
  protected readonly answer = signal('');
  protected readonly cards = [
    {
      page: 'dialogs',
      title: 'Checked by the compiler',
      text: "A component's inputs, outputs, data and result keep their types.",
    },
    {
      page: 'helpers',
      title: 'Questions in one line',
      text: 'Alert, confirm, prompt and progress, alone or as the steps of a flow.',
    },
    {
      page: 'accessibility',
      title: 'Right by keyboard',
      text: 'Focus enters, stays and returns, and what changes is spoken.',
    },
    {
      page: 'routing',
      title: 'At home in the router',
      text: 'Ask before leaving, give a dialog a URL, and close it on Back.',
    },
    {
      page: 'theming',
      title: 'In your own look',
      text: 'Light and dark, with CSS variables and recipes for Tailwind, Material and Bootstrap.',
    },
    {
      page: 'testing',
      title: 'Easy to test',
      text: 'Fake the answers, or work the real dialogs through harnesses.',
    },
  ];

  protected async ask(): Promise<void> {
    const sure = await this.#dialogs.confirm({
      title: 'Delete report.pdf?',
      message: 'This cannot be undone.',
      okLabel: 'Delete',
      danger: true,
    });
    this.answer.set(`The answer was ${sure}.`);
  }
}
