import { HttpClient } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, computed, inject, resource, signal } from '@angular/core';
import { Router, RouterLink, type UrlTree } from '@angular/router';
import { DialogRef } from 'ngx-parley';
import { createFocusManager } from 'ngx-parley/focus';
import { firstValueFrom } from 'rxjs';
import { EXAMPLES } from '../catalogue';
import { createSearch, type Passage, type Result } from './search-index';

const EXAMPLE_PASSAGES = EXAMPLES.map(({ path, title, about }) => ({
  url: `/${path}`,
  page: 'Example',
  title,
  text: about,
}));

/** Searches the manual and the examples. The index is fetched and built at the first key. */
@Component({
  selector: 'demo-search',
  imports: [RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    '(keydown.arrowdown)': 'move($event, 1)',
    '(keydown.arrowup)': 'move($event, -1)',
  },
  template: `
    <search>
      <input
        #field
        type="search"
        placeholder="Search"
        aria-label="Search the manual"
        [value]="query()"
        (input)="ask(field.value)"
        (keydown.enter)="goToFirst()"
      />
      <p aria-live="polite">{{ outcome() }}</p>
      @for (result of results(); track result.url) {
        <a [routerLink]="result.link" (click)="finish()">
          {{ result.title }} <small>{{ result.page }}</small>
          @let it = result.excerpt;
          <span
            >{{ it.before }}<b>{{ it.match }}</b
            >{{ it.after }}</span
          >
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
  #loading?: Promise<(query: string) => Result[]>;

  readonly #search = resource({
    params: () => !!this.query().trim() || undefined,
    loader: () => this.#load(),
  });

  protected readonly results = computed<(Result & { link: UrlTree })[]>(() => {
    if (!this.#search.hasValue()) return [];
    const search = this.#search.value();
    return search(this.query()).map((result) => ({ ...result, link: this.#router.parseUrl(result.url) }));
  });

  protected readonly outcome = computed(() => {
    if (this.#search.error()) return 'The index could not be fetched.';
    if (!this.#search.hasValue()) return '';
    return this.results().length ? 'Best matches:' : 'Nothing was found.';
  });

  protected ask(query: string): void {
    this.query.set(query);
    if (this.#search.error()) this.#search.reload();
  }

  protected move(event: Event, step: 1 | -1): void {
    event.preventDefault();
    const focus = createFocusManager(event.currentTarget as HTMLElement);
    if (step > 0) focus.focusNext();
    else focus.focusPrevious();
  }

  protected async goToFirst(): Promise<void> {
    // Enter may come before the index does. A failure shows in `outcome`.
    const search = await this.#load().catch(() => undefined);
    const first = search?.(this.query()).at(0);
    if (!first) return;
    this.finish();
    await this.#router.navigateByUrl(first.url);
  }

  /** On a narrow screen this is in the menu's drawer, which a link within the same page would leave open. */
  protected finish(): void {
    this.query.set('');
    this.#drawer?.close();
  }

  #load(): Promise<(query: string) => Result[]> {
    this.#loading ??= Promise.all([
      import('minisearch'),
      firstValueFrom(this.#http.get<Passage[]>('pages/manual.search.json')),
    ]).then(
      ([{ default: Index }, passages]) => createSearch(Index, [...passages, ...EXAMPLE_PASSAGES]),
      (error: unknown) => {
        this.#loading = undefined;
        throw error;
      },
    );
    return this.#loading;
  }
}
