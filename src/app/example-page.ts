import { httpResource } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { ActivatedRoute, RouterOutlet } from '@angular/router';
import highlighter from 'highlight.js/lib/core';
import typescript from 'highlight.js/lib/languages/typescript';

highlighter.registerLanguage('typescript', typescript);

/** A running example beside the very file that it was built from. */
@Component({
  selector: 'demo-example-page',
  imports: [RouterOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <h1>{{ page.heading }}</h1>
    <p class="muted">{{ page.about }}</p>
    <div class="split">
      <section class="stage" aria-label="Example"><router-outlet /></section>
      <figure>
        <figcaption>{{ page.file }}.ts</figcaption>
        <pre tabindex="0"><code [innerHTML]="code()"></code></pre>
      </figure>
    </div>
  `,
})
export class ExamplePage {
  protected readonly page = inject(ActivatedRoute).snapshot.data as {
    file: string;
    heading: string;
    about: string;
  };
  readonly #source = httpResource.text(() => `source/${this.page.file}.ts`);
  protected readonly code = computed(() =>
    this.#source.hasValue()
      ? highlighter.highlight(this.#source.value(), { language: 'typescript' }).value
      : '',
  );
}
