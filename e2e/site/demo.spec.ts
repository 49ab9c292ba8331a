import type { Page } from '@playwright/test';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { serve } from '../../scripts/serve.cjs';
import { expect, expectAccessible } from '../support/test';
import { test, turnWheel } from './site';

/** How far anything in the page, a table aside, sticks out sideways or is cut off. */
const overflowOf = (page: Page) =>
  page
    .locator('html, pre')
    .evaluateAll((all) => Math.max(...all.map((it) => it.scrollWidth - it.clientWidth)));

/** Goes to another page without loading the site again, which takes far longer. */
async function turnTo(page: Page, path: string) {
  const heading = page.getByRole('heading', { level: 1 });
  const before = await heading.textContent();
  await page.evaluate((path) => {
    history.pushState(null, '', path);
    dispatchEvent(new PopStateEvent('popstate'));
  }, path);
  // Between two pages there is no heading.
  await page.waitForFunction(
    (before) => (document.querySelector('h1')?.textContent ?? before) !== before,
    before,
  );
}

test('the front page says what this is, and opens a confirm', async ({ page, visit, press }) => {
  await visit('');
  await expect(page.getByRole('heading', { level: 1 })).toContainText('dialogs for Angular');
  await expectAccessible(page);
  await press('Open a confirm', 'Delete');
  await expect(page.locator('output')).toHaveText('The answer was true.');
  await page.getByRole('link', { name: 'See the examples' }).click();
  await expect(page.getByRole('main').getByRole('link', { name: 'Edit a user' })).toBeVisible();
});

for (const width of [1280, 390]) {
  test(`source and manual fit a width of ${width}`, async ({ page, visit }) => {
    await page.setViewportSize({ width, height: 800 });
    for (const path of ['', 'product-editor', 'orders', 'manual/dialogs', 'manual/theming']) {
      await visit(path);
      await expect(page.locator('pre span').first()).toBeVisible();
      expect(await overflowOf(page), path).toBe(0);
    }
  });
}

test('on a narrow screen the menu is a drawer', async ({ page, visit, press }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await visit('');
  await press('Menu');
  await page.getByRole('dialog').getByRole('link', { name: 'Routing' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Routing');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await expect(page.getByRole('heading', { level: 1 })).toBeFocused();

  await turnWheel(page, 1000);
  await expect(page.getByRole('heading', { level: 1 })).not.toBeInViewport();
  await expect(page.getByRole('button', { name: 'Menu' })).toBeInViewport();
  await press('Search');
  await expect(page.getByRole('dialog')).toHaveAccessibleName('Search');
  await page.keyboard.type('back button');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { name: 'Back and unsaved changes' })).toBeFocused();
});

test('source can be copied', async ({ page, visit, press }) => {
  await page.context().grantPermissions(['clipboard-read']);
  await visit('rename');
  await expect(page.locator('code')).toContainText('@Component');
  await press('Copy');
  await expect(page.getByText('Copied.')).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    readFileSync('src/app/examples/rename.ts', 'utf8'),
  );
});

test('what fails to download can be tried again', async ({ page, visit, press }) => {
  const failOnce = (url: string) => page.route(url, (route) => route.abort(), { times: 1 });
  const menu = page.getByRole('navigation', { name: 'Manual' });
  for (const file of ['source/rename.ts', 'manual.contents.json', 'layout.json', 'manual.search.json'])
    await failOnce(`**/${file}`);
  await visit('rename');
  await expect(page.getByText('The source could not be fetched.')).toBeVisible();
  await expect(page.getByRole('button', { name: 'Copy' })).toHaveCount(0);
  await press('Try again');
  await expect(page.locator('code')).toContainText('@Component');

  await page.getByRole('link', { name: 'Edit a user' }).click();
  await menu.getByRole('link', { name: 'Layout' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('No such page');
  await press('Try again');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Layout');

  await page.getByRole('searchbox').press('t');
  await expect(page.getByText('The index could not be fetched.')).toBeVisible();
  await page.keyboard.type('ailwind');
  await expect(page.locator('search a').first()).toContainText('Tailwind');
});

test.describe('the manual', () => {
  const files = readdirSync('docs').filter((file) => file.endsWith('.md'));
  const hrefsOf = (page: Page, selector: string) =>
    page.locator(selector).evaluateAll((links) => links.map((link) => link.getAttribute('href')));

  test('has every page of docs with its headings and code, and is accessible', async ({ page, visit }) => {
    test.slow();
    await visit('');
    for (const file of files) {
      const text = readFileSync(`docs/${file}`, 'utf8');
      const prose = text.replace(/^```.*?^```/gms, '').replace(/`/g, '');
      const [title, ...headings] = [...prose.matchAll(/^##? (.*)/gm)].map(([, heading]) => heading);
      await page
        .getByRole('navigation', { name: 'Manual' })
        .getByRole('link', { name: title, exact: true })
        .click();
      await expect(page.getByRole('heading', { level: 1 })).toHaveText(title);
      await expect(page.getByRole('heading', { level: 2 })).toHaveText(headings);
      const code = [...text.matchAll(/^```\w*\n(.*?)\n```/gms)].map(([, block]) => block);
      expect(await page.locator('demo-source code').allTextContents()).toEqual(code);
      await expectAccessible(page);
    }
  });

  test('has no link that leads nowhere, nor has an example', async ({ page, visit }) => {
    test.slow();
    await visit('manual/start');
    await expect(page.locator('article img')).not.toHaveJSProperty('naturalWidth', 0);
    const paths = new Set(await hrefsOf(page, '.menu a'));
    await turnTo(page, '/');
    const [fragments, ids] = [new Set<string>(), new Set<string>()];
    for (const path of paths) {
      await turnTo(page, path);
      await expect(page.getByRole('heading', { level: 1 }), path).not.toHaveText('No such page');
      expect(new URL(page.url()).pathname).toBe(path);
      for (const id of await page.locator('main [id]').evaluateAll((all) => all.map(({ id }) => id)))
        ids.add(`${path}#${id}`);
      for (const href of await hrefsOf(page, ':is(demo-manual-page, .related) a:not([href^=http])')) {
        paths.add(href.split('#')[0]);
        if (href.includes('#')) fragments.add(href);
      }
    }
    expect(fragments.size).toBeGreaterThan(files.length);
    expect([...fragments].filter((href) => !ids.has(href))).toEqual([]);
  });

  test('leads from its contents to a topic, on to its example, and back', async ({ page, visit }) => {
    await visit('manual/helpers');
    const heading = page.getByRole('heading', { name: 'Flows', exact: true });
    await expect(heading).not.toBeInViewport();
    await page.getByRole('navigation', { name: 'On this page' }).getByRole('link', { name: 'Flows' }).click();
    await expect(heading).toBeInViewport();
    await page.getByRole('article').getByRole('link', { name: 'Publish a product' }).click();
    await expect(page.getByRole('button', { name: 'Edit product' })).toBeInViewport();
    await page.getByRole('main').getByRole('link', { name: 'Flows' }).click();
    await expect(heading).toBeInViewport();
  });

  test('keeps the passage that was just read in the history', async ({ page, visit }) => {
    await visit('manual/helpers#flows');
    await page.getByRole('navigation', { name: 'Manual' }).getByRole('link', { name: 'Helpers' }).click();
    await expect(page).toHaveURL(/helpers$/);
    await page.goBack();
    await expect(page.getByRole('heading', { name: 'Flows', exact: true })).toBeInViewport();
  });

  test('runs an example in its page, with its code one click away', async ({ page, visit, press }) => {
    await visit('manual/buttons');
    await press('Archive a message');
    await page.getByRole('checkbox').check();
    await press('Archive', 'Archive a message', 'Code');
    await expect(page.getByText('Archived: 2')).toBeVisible();
    await expect(page.locator('demo-inline-example code')).toContainText('class AskOnce');
  });

  test('cuts off nothing at 390 px', async ({ page, visit }) => {
    test.slow();
    await page.setViewportSize({ width: 390, height: 800 });
    await visit('');
    for (const name of ['start', ...files.map((file) => file.slice(0, -3))]) {
      await turnTo(page, `/manual/${name}`);
      await expect(page.getByRole('article')).toBeVisible();
      const widest = await page
        .locator('html, pre, .table, .stage')
        .evaluateAll((all) => Math.max(...all.map((it) => it.scrollWidth - it.clientWidth)));
      expect(widest, name).toBe(0);
    }
  });

  test('says so if it has no such page', async ({ page, visit }) => {
    await visit('manual/nothing');
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('No such page');
    await visit('nothing');
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('No such page');
  });

  test("keeps each page's place through a reload and Back", async ({ page, visit }) => {
    const place = () => expect.poll(() => page.evaluate(() => scrollY));
    const scrollTo = async (y: number) => {
      await expect(page.getByRole('article')).toBeVisible();
      await page.mouse.move(600, 400);
      await turnWheel(page, y);
      await place().toBe(y);
    };
    await visit('manual/dialogs');
    await scrollTo(900);
    await page.getByRole('navigation', { name: 'Manual' }).getByRole('link', { name: 'Layout' }).click();
    await expect(page.getByRole('heading', { name: 'Layout', level: 1 })).toBeFocused();
    await scrollTo(400);
    await page.reload();
    await place().toBe(400);
    await page.goBack();
    await place().toBe(900);
  });
});

test('the static site works under any path, with nothing but its files', async ({ page, press }) => {
  const BASE = '/some/where/';
  const missed = [];
  page.on('response', (response) => response.ok() || missed.push(response.url()));
  const server = await serve('dist/site', (request, response) => {
    const file = request.url.startsWith(BASE) && (request.url.slice(BASE.length) || 'index.html');
    if (!file || !existsSync(`dist/site/${file}`)) return response.writeHead(404).end();
    request.url = `/${file}`;
    return false;
  });
  try {
    await page.goto(`${server.url}${BASE}#/manual/helpers`);
    const link = page.getByRole('article').getByRole('link', { name: 'options' });
    await expect(link).toHaveJSProperty('href', `${server.url}${BASE}#/manual/api#options`);
    await link.click();
    await expect(page.getByRole('heading', { name: 'Options', exact: true })).toBeInViewport();
    for (const [query, heading] of [
      ['tailwnd', 'Tailwind'],
      ['NG01350', 'NG01350 when a template opens'],
    ]) {
      await page.getByRole('searchbox').fill(query);
      await page.locator('search a').first().click();
      await expect(page.getByRole('heading', { name: heading, exact: true })).toBeInViewport();
    }
    await page.getByRole('link', { name: 'Getting started' }).click();
    await expect(page.locator('article img')).not.toHaveJSProperty('naturalWidth', 0);

    await page.getByRole('link', { name: 'Link to an order' }).click();
    await page.getByRole('link', { name: 'Order 1042' }).click();
    await expect(page.getByRole('dialog', { name: 'Order 1042' })).toBeVisible();
    await page.reload();
    await press('Close');

    await page.getByRole('link', { name: 'Publish a product' }).click();
    await expect(page.locator('code')).toContainText('class ProductEditor');
    await press('Edit product', 'Save', 'Publish');
    await expect(page.getByRole('alertdialog', { name: 'Not published' })).toContainText('The shop is busy');
    expect(missed).toEqual([]);
  } finally {
    server.close();
  }
});

test("the app's own buttons save a form and answer a confirm", async ({ page, visit, press }) => {
  await visit('own-buttons');
  await press('Rename the team');
  await page.getByRole('textbox', { name: 'Name' }).fill('Research');
  await page.keyboard.press('Enter');
  await expect(page.getByText('The team is now called Research.')).toBeVisible();
  await visit('material-buttons');
  await press('Publish the post', 'Publish');
  await expect(page.getByText('Published.', { exact: true })).toBeVisible();
});
