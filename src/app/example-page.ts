import { httpResource } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { ActivatedRoute, RouterLink, RouterOutlet } from '@angular/router';
import type { Example } from './catalogue';
import { Contents } from './manual/pages';
import { highlight, Source } from './source';

/** A running example beside the very file that it was built from. */
@Component({
  selector: 'demo-example-page',
  imports: [RouterLink, RouterOutlet, Source],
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
      <demo-source [file]="example.path + '.ts'" [html]="code()" />
    </div>
  `,
})
export class ExamplePage {
  protected readonly example = inject(ActivatedRoute).snapshot.data['example'] as Example;
  readonly #contents = inject(Contents);
  readonly #source = httpResource.text(() => `source/${this.example.path}.ts`);

  protected readonly code = computed(() => (this.#source.hasValue() ? highlight(this.#source.value()) : ''));

  protected readonly topics = computed(() =>
    this.example.topics.map((topic) => {
      const [name, id] = topic.split('#');
      const page = this.#contents.pages().find((page) => page.name === name);
      const heading = id ? page?.topics.find((heading) => heading.id === id) : page;
      return { name, id, title: heading?.title ?? topic };
    }),
  );
}
