import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RouterLink } from '@angular/router';
import { EXAMPLES } from './catalogue';

/** Leads to every example. */
@Component({
  selector: 'demo-example-list',
  imports: [RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <h1 tabindex="-1">Examples</h1>
    <p class="muted">
      Each is one file that you can copy into your app. Its buttons and fields then take your own look.
    </p>
    <div class="cards">
      @for (example of examples; track example.path) {
        <section>
          <h2>
            <a [routerLink]="['/', example.path]">{{ example.title }}</a>
          </h2>
          <p>{{ example.about }}</p>
        </section>
      }
    </div>
  `,
})
export class ExampleList {
  protected readonly examples = EXAMPLES;
}
