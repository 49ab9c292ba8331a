import { HttpClient } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, computed, inject, resource, signal } from '@angular/core';
import { Router, RouterLink } from '@angular/router';
import type MiniSearch from 'minisearch';
import { DialogRef } from 'ngx-parley';
import { firstValueFrom } from 'rxjs';

/** The text under one heading. scripts/manual.mjs writes these. */
interface Passage {
  id: number;
  name: string;
  page: string;
  fragment?: string;
  title: string;
  text: string;
}

const MOST_RESULTS = 8;

/** Searches the whole manual. The index is fetched and built at the first key. */
@Component({
  selector: 'demo-search',
  imports: [RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <search>
      <input
        #field
        type="search"
        placeholder="Search"
        aria-label="Search the manual"
        [value]="query()"
        (input)="query.set(field.value)"
        (keydown.enter)="goToFirst()"
      />
      <p aria-live="polite">{{ outcome() }}</p>
      @for (result of results(); track result.id) {
        <a [routerLink]="['/manual', result.name]" [fragment]="result.fragment" (click)="finish()">
          {{ result.title }} <small>{{ result.page }}</small>
        </a>
      }
    </search>
  `,
})
export class Search {
  readonly #http = inject(HttpClient);
  readonly #router = inject(Router);
  readonly #drawer = inject(DialogRef, { optional: true });
  protected readonly query = signal('');
  #loading?: Promise<{ index: MiniSearch<Passage>; passages: Passage[] }>;

  readonly #manual = resource({
    params: () => !!this.query().trim() || undefined,
    loader: () => {
      this.#loading ??= this.#load();
      return this.#loading;
    },
  });

  protected readonly results = computed(() => {
    if (!this.#manual.hasValue()) return [];
    const { index, passages } = this.#manual.value();
    // The guide explains, and the reference only lists.
    const boostDocument = (id: number): number => (passages[id].name === 'api' ? 0.5 : 1);
    const find = (combineWith: 'AND' | 'OR'): { id: number }[] =>
      index.search(this.query(), {
        prefix: true,
        fuzzy: 0.15,
        boost: { title: 4, page: 2 },
        boostDocument,
        combineWith,
      });
    const exact = find('AND');
    return (exact.length ? exact : find('OR')).slice(0, MOST_RESULTS).map(({ id }) => passages[id]);
  });

  protected readonly outcome = computed(() => {
    if (this.#manual.error()) return 'The index could not be fetched.';
    if (!this.#manual.hasValue()) return '';
    return this.results().length ? 'Best matches:' : 'Nothing was found.';
  });

  protected goToFirst(): void {
    const [first] = this.results();
    if (!first) return;
    this.finish();
    void this.#router.navigate(['/manual', first.name], { fragment: first.fragment });
  }

  /** On a narrow screen this is in the menu's drawer, which a link within the same page would leave open. */
  protected finish(): void {
    this.query.set('');
    this.#drawer?.close();
  }

  async #load(): Promise<{ index: MiniSearch<Passage>; passages: Passage[] }> {
    try {
      const [{ default: Index }, passages] = await Promise.all([
        import('minisearch'),
        firstValueFrom(this.#http.get<Passage[]>('pages/manual.search.json')),
      ]);
      // Backticks, brackets and the like part words too.
      const index = new Index<Passage>({
        fields: ['title', 'page', 'text'],
        tokenize: (text) => text.split(/[^\p{L}\p{N}]+/u),
      });
      index.addAll(passages);
      return { index, passages };
    } catch (error) {
      this.#loading = undefined;
      throw error;
    }
  }
}
