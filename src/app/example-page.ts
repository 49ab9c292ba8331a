import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { ActivatedRoute, RouterLink, RouterOutlet } from '@angular/router';
import type { Example } from './catalogue';
import { ExampleSource } from './example-source';
import { Contents } from './manual/pages';

/** A running example beside the very file that it was built from. */
@Component({
  selector: 'demo-example-page',
  imports: [ExampleSource, RouterLink, RouterOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <h1 tabindex="-1">{{ example.title }}</h1>
    <p class="muted">{{ example.about }}</p>
    <p class="related">
      In the manual:
      @for (topic of topics(); track $index) {
        <a [routerLink]="['/manual', topic.name]" [fragment]="topic.id">{{ topic.title }}</a>
      }
    </p>
    <div class="split">
      <section class="stage" aria-label="Example"><router-outlet /></section>
      <demo-example-source [name]="example.path" />
    </div>
  `,
})
export class ExamplePage {
  protected readonly example = inject(ActivatedRoute).snapshot.data['example'] as Example;
  readonly #contents = inject(Contents);

  protected readonly topics = computed(() =>
    this.example.topics.map((topic) => {
      const [name, id] = topic.split('#');
      const page = this.#contents.pages().find((page) => page.name === name);
      const heading = id ? page?.topics.find((heading) => heading.id === id) : page;
      return { name, id, title: heading?.title ?? topic };
    }),
  );
}
