import { test as base, type Page } from '@playwright/test';
import { serve } from '../../scripts/serve.cjs';
import { createApi } from '../../src/server/api.cjs';
import { expect } from '../support/test';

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
  allowed: RegExp[];
  allowErrors: (pattern: RegExp) => void;
  visit: (path: string) => Promise<unknown>;
  press: (...names: string[]) => Promise<void>;
}>({
  // eslint-disable-next-line no-empty-pattern
  backEnd: ({}, use) => use(new BackEnd()),
  // eslint-disable-next-line no-empty-pattern
  allowed: ({}, use) => use([]),
  allowErrors: ({ allowed }, use) => use((pattern) => void allowed.push(pattern)),
  visit: async ({ page, backEnd, allowed }, use) => {
    const server = await serve('dist/demo/browser', backEnd.handle);
    const errors = [];
    page.on('pageerror', (error) => errors.push(error));
    page.on('console', (message) => message.text().startsWith('ERROR') && errors.push(message.text()));
    await use((path) => page.goto(`${server.url}/${path}`));
    server.close();
    expect(errors.filter((error) => !allowed.some((pattern) => pattern.test(error)))).toEqual([]);
  },
  press: ({ page }, use) =>
    use(async (...names) => {
      for (const name of names) await page.getByRole('button', { name, exact: true }).last().click();
    }),
});

/** Chromium scrolls the frame that it last painted, so a turn before the next one would meet the page as it was. */
export async function turnWheel(page: Page, by: number) {
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  await page.mouse.wheel(0, by);
}
