import { test as base, chromium, expect } from '@playwright/test';
import { launch } from 'puppeteer-core';
import { findBrowser } from '../../../scripts/find-browser.cjs';
import { serve } from '../../../scripts/serve.cjs';
import type { Engine } from '../../support/engines';
import { User } from '../../support/user';
import { Desktop } from './desktop';

type Browser = Pick<Engine, 'goto' | 'evaluate' | 'close'>;

/** So long a silence means that Orca has no more to say. */
const SILENCE_MS = 1500;

const BROWSERS: Record<string, (env: Record<string, string>) => Promise<Browser>> = {
  async chromium(env) {
    const browser = await chromium.launch({
      executablePath: findBrowser('chromium'),
      headless: false,
      args: ['--disable-gpu', '--force-renderer-accessibility'],
      env,
    });
    const page = await browser.newPage({ viewport: null });
    return {
      goto: (url) => page.goto(url),
      evaluate: (it) => page.evaluate(it),
      close: () => browser.close(),
    };
  },
  async firefox(env) {
    const executablePath = findBrowser('firefox');
    const browser = await launch({
      browser: 'firefox',
      executablePath,
      headless: false,
      defaultViewport: null,
      env,
    });
    const [page] = await browser.pages();
    return {
      goto: (url) => page.goto(url),
      evaluate: (it) => page.evaluate(it),
      close: () => browser.close(),
    };
  },
};

/** Someone at the fixture app who has only the keyboard and what Orca says. */
class Reader extends User {
  constructor(
    browser: Browser,
    url: string,
    private readonly desktop: Desktop,
  ) {
    super(browser as Engine, url);
  }

  /** Renders a page with `#opener`, and goes to it. `arrange` runs in the page. */
  async arrive(arrange: (...args) => unknown, ...args: unknown[]) {
    await this.visit();
    await this.run(arrange, ...args);
    // Orca starts on the page's first control, and would say nothing on being sent where it is.
    await this.run(() => document.body.insertAdjacentHTML('afterbegin', '<button id="top">Top</button>'));
    await this.run(
      (size) => $('test-root').insertAdjacentHTML('afterend', `<div>${'<i></i>'.repeat(size)}</div>`),
      2000,
    );
    // A click on the empty page takes focus from the address bar.
    await this.desktop.xdotool('mousemove', '500', '600', 'click', '1');
    await this.desktop.listener.silence(300);
    await expect(async () => {
      await this.run(() => $('#top').focus());
      await this.desktop.listener.silence(300);
      await this.press('Tab');
      await expect.poll(() => this.count('Open'), { timeout: 4000, intervals: [100] }).toBeGreaterThan(0);
    }, 'Orca follows focus in the page').toPass({ timeout: 40_000 });
    await this.desktop.listener.silence(500);
  }

  /** As `arrive`, with an opener that calls this function in the page. */
  arriveAt(open: () => unknown) {
    return this.arrive((source) => {
      t.mount('<p>Behind</p><button id="opener" (click)="open()">Open</button>', { open: (0, eval)(source) });
    }, `${open}`);
  }

  /** Presses keys, by their X names. What was said before no longer counts. */
  override async press(...keys: string[]) {
    this.desktop.listener.forget();
    await this.desktop.xdotool('key', '--delay', '120', ...keys);
  }

  /**
   * Opens a dialog that starts in a text field. Chromium reports the caret before the focus, and Orca then often says
   * nothing at all, for a native dialog too. Only such a silence gets another try.
   */
  async openOnField() {
    const { listener } = this.desktop;
    for (let tries = 0; tries < 8; tries++) {
      await this.press('Return');
      await listener.silence(3000);
      if (listener.transcript()) return;
      await this.press('Escape');
      await this.hears(['Open']);
    }
  }

  /** Runs a function in the page. What was said before no longer counts. */
  meanwhile(script: () => unknown) {
    this.desktop.listener.forget();
    return this.run(script);
  }

  /** Presses keys one by one, each when Orca has finished with the last, and returns all that it said. */
  async browse(...keys: string[]) {
    const { listener } = this.desktop;
    listener.forget();
    for (const key of keys) {
      await this.desktop.xdotool('key', key);
      await listener.silence(800);
    }
    if (process.env['TRANSCRIPT']) console.log(`    ${listener.transcript()}`);
    return listener.transcript();
  }

  count(phrase: string) {
    return this.desktop.listener.heard().join('\n').split(phrase).length - 1;
  }

  /** Waits for the phrases and then for silence, and asserts that each was said once and none of `never` was. */
  async hears(phrases: string[], { never = [] as string[] } = {}) {
    const { listener } = this.desktop;
    const deadline = Date.now() + 8000;
    while (Date.now() < deadline && !phrases.every((phrase) => this.count(phrase)))
      await listener.silence(100);
    await listener.silence(SILENCE_MS);
    if (process.env['TRANSCRIPT']) console.log(`    ${listener.transcript()}`);

    const counts = [...phrases, ...never].map((phrase) => [phrase, this.count(phrase)]);
    const wanted = [...phrases.map((phrase) => [phrase, 1]), ...never.map((phrase) => [phrase, 0])];
    expect(Object.fromEntries(counts), `Orca said: ${listener.transcript()}`).toEqual(
      Object.fromEntries(wanted),
    );
  }
}

export const test = base.extend<{ reader: Reader }, { desktop: Desktop; headed: Browser; url: string }>({
  desktop: [
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const desktop = new Desktop();
      try {
        await desktop.start();
        await use(desktop);
      } finally {
        await desktop.stop();
      }
    },
    { scope: 'worker', timeout: 120_000 },
  ],
  headed: [
    async ({ desktop }, use, { project }) => {
      const browser = await BROWSERS[project.name](desktop.env);
      await use(browser);
      await browser.close();
    },
    { scope: 'worker', timeout: 120_000 },
  ],
  url: [
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const server = await serve('tmp/fixture/browser');
      await use(server.url);
      server.close();
    },
    { scope: 'worker' },
  ],
  reader: async ({ desktop, headed, url }, use) => {
    const reader = new Reader(headed, url, desktop);
    await use(reader);
    expect(await reader.run(() => t.errors)).toEqual([]);
  },
});

export { expect };
