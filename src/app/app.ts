import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterLink, RouterLinkActive, RouterOutlet } from '@angular/router';
import { DialogTrigger, type DialogOptions } from 'ngx-parley';
import { EXAMPLES } from './catalogue';
import { Contents } from './manual/pages';
import { Search } from './manual/search';

@Component({
  selector: 'demo-root',
  imports: [DialogTrigger, NgTemplateOutlet, RouterLink, RouterLinkActive, RouterOutlet, Search],
  changeDetection: ChangeDetectionStrategy.OnPush,
  // An example may change those of the document.
  host: { lang: 'en', dir: 'ltr' },
  template: `
    <header>
      <a class="brand" routerLink="/">ngx-parley</a>
      <button class="button skip" (click)="main.focus()">Skip to the page</button>
      <button class="button narrow" [dialogTrigger]="menu" [dialogOptions]="searchDrawer">Search</button>
      <button class="button narrow" [dialogTrigger]="menu" [dialogOptions]="menuDrawer">Menu</button>
      <div class="wide"><ng-container [ngTemplateOutlet]="menu" /></div>
    </header>
    <main #main tabindex="-1"><router-outlet /></main>

    <ng-template #menu>
      <demo-search />
      <nav class="menu" aria-label="Manual">
        <p aria-hidden="true">Manual</p>
        @for (page of contents.pages(); track page.name) {
          <a [routerLink]="['/manual', page.name]" routerLinkActive ariaCurrentWhenActive="page">{{
            page.title
          }}</a>
        }
      </nav>
      <nav class="menu" aria-label="Examples">
        <p aria-hidden="true">Examples</p>
        @for (example of examples; track example.path) {
          <a [routerLink]="['/', example.path]" routerLinkActive ariaCurrentWhenActive="page">{{
            example.title
          }}</a>
        }
      </nav>
    </ng-template>
  `,
})
export class App {
  protected readonly contents = inject(Contents);
  protected readonly examples = EXAMPLES;
  protected readonly menuDrawer: DialogOptions = {
    title: 'Menu',
    drawer: 'end',
    width: '19rem',
    direction: 'ltr',
  };
  protected readonly searchDrawer: DialogOptions = {
    ...this.menuDrawer,
    title: 'Search',
    initialFocus: 'input',
  };
}
