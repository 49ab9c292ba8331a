import { ChangeDetectionStrategy, Component, effect, inject, input } from '@angular/core';
import { Title } from '@angular/platform-browser';
import { RouterLink } from '@angular/router';
import { EXAMPLES } from '../catalogue';
import { Source } from '../source';
import { InlineExample } from './inline-example';
import type { Page } from './pages';
import { Prose } from './prose';

/** One page of the docs, with its contents, and under each heading the examples that run there or show it. */
@Component({
  selector: 'demo-manual-page',
  imports: [InlineExample, Prose, RouterLink, Source],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (page(); as page) {
      <h1 tabindex="-1">{{ page.title }}</h1>
      @if (page.sections.length > 2) {
        <nav class="contents" aria-label="On this page">
          @for (section of page.sections.slice(1); track section) {
            <a [routerLink]="[]" [fragment]="section.id">{{ section.title }}</a>
          }
        </nav>
      }
      <article>
        @for (section of page.sections; track section) {
          @if (section.id) {
            <h2 [id]="section.id" tabindex="-1">{{ section.title }}</h2>
          }
          @for (block of section.blocks; track block) {
            @switch (block.kind) {
              @case ('code') {
                <demo-source [html]="block.html" />
              }
              @case ('table') {
                <div class="table" tabindex="0" [demoProse]="block.html"></div>
              }
              @default {
                <div [demoProse]="block.html"></div>
              }
            }
          }
          @let topic = section.id ? page.name + '#' + section.id : page.name;
          @for (example of examplesOf(topic); track example) {
            <!-- One that needs a route of its own runs only on its own page. -->
            @if (example.topics[0] === topic && !example.route) {
              <demo-inline-example [example]="example" />
            } @else {
              <p class="related">
                Try it: <a [routerLink]="['/', example.path]">{{ example.title }}</a>
              </p>
            }
          }
        }
      </article>
    } @else {
      <h1 tabindex="-1">No such page</h1>
      <p>The manual has no page "{{ name() }}", or it could not be fetched.</p>
      <button class="button" [routerLink]="[]" preserveFragment>Try again</button>
    }
  `,
})
export class ManualPage {
  readonly name = input.required<string>();
  readonly page = input.required<Page | null>();

  constructor() {
    const title = inject(Title);
    effect(() => title.setTitle(`${this.page()?.title ?? 'No such page'} · ngx-parley`));
  }

  protected examplesOf(topic: string): typeof EXAMPLES {
    return EXAMPLES.filter(({ topics }) => topics.includes(topic));
  }
}
