import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RouterLink, RouterLinkActive, RouterOutlet } from '@angular/router';
import { EXAMPLES } from './catalogue';

@Component({
  selector: 'demo-root',
  imports: [RouterLink, RouterLinkActive, RouterOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <header>
      <p class="brand">ngx-parley</p>
      <p class="muted">Dialogs for Angular</p>
      <nav aria-label="Examples">
        @for (example of examples; track example.path) {
          <a [routerLink]="example.path" routerLinkActive ariaCurrentWhenActive="page">{{ example.title }}</a>
        }
      </nav>
    </header>
    <main><router-outlet /></main>
  `,
})
export class App {
  protected readonly examples = EXAMPLES;
}
