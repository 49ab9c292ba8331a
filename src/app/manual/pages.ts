import { HttpClient, httpResource } from '@angular/common/http';
import { computed, inject, Injectable } from '@angular/core';
import { NavigationEnd, Router, type ResolveFn } from '@angular/router';
import { catchError, of } from 'rxjs';

// scripts/manual.mjs writes these.

export interface Block {
  kind: 'prose' | 'table' | 'code';
  html: string;
}

export interface Page {
  name: string;
  title: string;
  /** The first is what stands before any heading. */
  sections: { id?: string; title?: string; blocks: Block[] }[];
}

interface Entry {
  name: string;
  title: string;
  topics: { id: string; title: string }[];
}

/** The manual's table of contents. */
@Injectable({ providedIn: 'root' })
export class Contents {
  readonly #file = httpResource<Entry[]>(() => 'pages/manual.contents.json');
  readonly pages = computed(() => (this.#file.hasValue() ? this.#file.value() : []));

  constructor() {
    inject(Router).events.subscribe((event) => {
      if (event instanceof NavigationEnd && this.#file.error()) this.#file.reload();
    });
  }
}

/** Fetched before the route shows, so that the router finds the heading to scroll to. */
export const loadPage: ResolveFn<Page | null> = ({ params }) =>
  inject(HttpClient)
    .get<Page>(`pages/${encodeURIComponent(params['name'])}.json`)
    .pipe(catchError(() => of(null)));
