import { test as base, type Page } from '@playwright/test';
import { serve } from '../../scripts/serve.cjs';
import { createApi } from '../../src/server/api.cjs';
import { chromium } from '../support/engines';
import { expect } from '../support/test';
import { User } from '../support/user';

/** The demo's back end, which answers at once unless a test needs to see what shows meanwhile. */
class BackEnd {
  #held?: Promise<unknown>;
  readonly handle = createApi(() => this.#held);

  async holdDuring(act: () => Promise<unknown>) {
    const acting = Promise.resolve().then(act);
    this.#held = Promise.allSettled([acting]);
    await acting;
  }
}

export const test = base.extend<{
  backEnd: BackEnd;
  errors: unknown[];
  visit: (path: string) => Promise<unknown>;
  press: (...names: string[]) => Promise<void>;
}>({
  // eslint-disable-next-line no-empty-pattern
  backEnd: ({}, use) => use(new BackEnd()),
  // eslint-disable-next-line no-empty-pattern
  errors: ({}, use) => use([]),
  visit: async ({ page, backEnd, errors }, use) => {
    const server = await serve('dist/demo/browser', backEnd.handle);
    page.on('pageerror', (error) => errors.push(error));
    page.on('console', (message) => message.text().startsWith('ERROR') && errors.push(message.text()));
    await use((path) => page.goto(`${server.url}/${path}`));
    server.close();
    // A test that expects an error takes it out of the list.
    expect(errors).toEqual([]);
  },
  press: ({ page }, use) =>
    use(async (...names) => {
      for (const name of names) await page.getByRole('button', { name, exact: true }).last().click();
    }),
});

export const turnWheel = (page: Page, by: number) => new User(chromium(page), page.url()).wheel(by);
