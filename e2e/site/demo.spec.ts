import { test as base, type Page } from '@playwright/test';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { ar, de } from '../../projects/ngx-parley/locales/src/public-api';
import { serve } from '../../scripts/serve.cjs';
import { createApi } from '../../src/server/api.cjs';
import { expect, expectAccessible } from '../support/test';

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

const test = base.extend<{
  backEnd: BackEnd;
  visit: (path: string) => Promise<unknown>;
  press: (...names: string[]) => Promise<void>;
}>({
  // eslint-disable-next-line no-empty-pattern
  backEnd: ({}, use) => use(new BackEnd()),
  visit: async ({ page, backEnd }, use) => {
    const server = await serve('dist/demo/browser', backEnd.handle);
    const errors = [];
    page.on('pageerror', (error) => errors.push(error));
    page.on('console', (message) => message.text().startsWith('ERROR') && errors.push(message.text()));
    await use((path) => page.goto(`${server.url}/${path}`));
    server.close();
    expect(errors).toEqual([]);
  },
  press: ({ page }, use) =>
    use(async (...names) => {
      for (const name of names) await page.getByRole('button', { name, exact: true }).last().click();
    }),
});

test('every example shows its own source, and is accessible', async ({ page, visit }) => {
  test.slow();
  await visit('');
  const links = page.getByRole('navigation', { name: 'Examples' }).getByRole('link');
  await expect(links).toHaveCount(
    readdirSync('src/app/examples').filter((file) => file.endsWith('.ts')).length,
  );
  for (const link of await links.all()) {
    await link.click();
    const source = readFileSync(`src/app/examples${await link.getAttribute('href')}.ts`, 'utf8');
    await expect.poll(() => page.locator('code').textContent()).toBe(source);
    await expectAccessible(page);
  }
});

/** How far anything in the page, a table aside, sticks out sideways or is cut off. */
const overflowOf = (page: Page) =>
  page
    .locator('html, pre')
    .evaluateAll((all) => Math.max(...all.map((it) => it.scrollWidth - it.clientWidth)));

test('the front page says what this is, and opens a confirm', async ({ page, visit, press }) => {
  await visit('');
  await expect(page.getByRole('heading', { level: 1 })).toContainText('dialogs for Angular');
  await expectAccessible(page);
  await press('Open a confirm', 'Delete');
  await expect(page.locator('output')).toHaveText('The answer was true.');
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
    const [fragments, ids] = [new Set<string>(), new Set<string>()];
    for (const path of paths) {
      await visit(path.slice(1));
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
    for (const name of ['start', ...files.map((file) => file.slice(0, -3))]) {
      await visit(`manual/${name}`);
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

test('switch language', async ({ page, visit, press }) => {
  await visit('languages');
  await page.getByRole('combobox').selectOption('de');
  await press('Ask for an email');
  await page.getByRole('textbox').fill('ada');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toHaveText(de.invalidEmail);
  await press(de.cancel);
  await page.getByRole('combobox').selectOption('ar');
  await press('Confirm');
  await expect(page.getByRole('alertdialog')).toHaveCSS('direction', 'rtl');
  await press(ar.cancel);
});

test('edit a user', async ({ page, visit, press }) => {
  await visit('edit-user');
  await press('Edit');
  await page.getByLabel('Name').fill('Grace Hopper');
  await page.keyboard.press('Escape');
  await page.getByRole('alertdialog').getByRole('button', { name: 'Cancel' }).click();
  await press('Save');
  await expect(page.locator('.stage')).toContainText('Grace Hopper');
});

test('delete a row', async ({ page, visit, press }) => {
  await visit('delete-row');
  await press('Delete minutes.docx', 'Delete');
  await expect(page.getByRole('button', { name: 'Delete roadmap.pdf' })).toBeFocused();
});

test('rename in place', async ({ page, visit, press }) => {
  await visit('rename');
  await press('Rename');
  await page.getByLabel('Title').fill('Annual report');
  await page.keyboard.press('Enter');
  await expect(page.locator('.stage b')).toHaveText('Annual report');
});

test('change a quantity', async ({ page, visit, press }) => {
  await visit('basket');
  await press('Change', 'More', 'More');
  await expect(page.getByRole('dialog')).toContainText('Enamel mug: 3 of 3 in stock');
  await expect(page.locator('.stage b')).toHaveText('3 × Enamel mug');
  await press('More');
  await expect(page.getByRole('alertdialog')).toContainText('No more are in stock.');
  await press('OK', 'Fewer', 'Done');
  await expect(page.locator('.stage b')).toHaveText('2 × Enamel mug');
});

test.describe('on a stopped clock', () => {
  // A page keeps its fake clock for good.
  test.use({ ownPage: true });

  test('upload with cancel', async ({ page, visit, press }) => {
    await page.clock.install({ time: 0 });
    await visit('upload');
    await expect(page.getByRole('button', { name: 'Upload photos' })).toBeVisible();
    await page.clock.pauseAt(3_600_000);

    await press('Upload photos', 'Cancel');
    await page.clock.runFor(500);
    await expect(page.locator('output')).toHaveText('Upload cancelled.');
    await expect(page.getByRole('progressbar')).toHaveCount(0);

    await press('Upload a video');
    await page.clock.runFor(1025);
    await expect(page.getByRole('progressbar')).toHaveAttribute('aria-valuenow', '19');
    await expect(page.getByRole('progressbar')).toHaveAttribute('aria-valuemax', '40');
    await page.clock.resume();
    await expect(page.locator('output')).toHaveText('The video is uploaded.');
  });
});

test('leave an unsaved form', async ({ page, visit, press }) => {
  await visit('unsaved-form');
  await page.getByLabel('About you').fill('Draft');
  await page.getByRole('link', { name: 'Edit a user' }).click();
  await expect(page.getByRole('alertdialog')).toBeVisible();
  await press('Save');
  await expect(page).toHaveURL(/edit-user/);
  await page.goBack();
  await expect(page.getByLabel('About you')).toHaveValue('Draft');
});

test('publish a product: load, edit, confirm, progress, a server error, retry and success', async ({
  page,
  visit,
  press,
  backEnd,
}) => {
  await visit('product-editor');
  await backEnd.holdDuring(async () => {
    await press('Edit product');
    await expect(page.getByRole('button', { name: 'Save' })).toBeDisabled();
  });
  await expect(page.getByLabel('Name')).toBeFocused();
  await page.getByLabel('Price').fill('0');
  await press('Save');
  await expect(page.getByRole('alert')).toContainText('a price of 1 or more');
  await page.getByLabel('Price').fill('16');
  await backEnd.holdDuring(async () => {
    await press('Save', 'Publish');
    await expect(page.getByRole('progressbar')).toBeVisible();
  });
  await expect(page.getByRole('alertdialog', { name: 'Not published' })).toContainText('The shop is busy');
  await press('Retry', 'OK');
  await expect(page.locator('output')).toHaveText('Enamel mug now costs 16.');
  await expect(page.getByRole('button', { name: 'Edit product' })).toBeFocused();
});

test('a product that fails to load offers Retry, and closing aborts the request', async ({
  page,
  visit,
  press,
  backEnd,
}) => {
  await visit('product-editor');
  await page.route(
    '**/api/product',
    (route) => route.fulfill({ status: 500, json: { message: 'No database' } }),
    { times: 1 },
  );
  await press('Edit product');
  await expect(page.getByRole('alert')).toHaveText('No database');
  await backEnd.holdDuring(async () => {
    const aborted = page.waitForEvent('requestfailed');
    await press('Retry', 'Cancel');
    expect((await aborted).url()).toContain('/api/product');
  });
  await press('Care notes');
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveCount(2);
});

test('an order opens from a deep link, and after a reload', async ({ page, visit }) => {
  await visit('orders/1042');
  await page.reload();
  await expect(page.getByRole('dialog', { name: 'Order 1042' })).toContainText('Order 1042 is packed');
  await page.keyboard.press('Escape');
  await expect(page).toHaveURL(/orders$/);
});

test('the themes restyle a dialog', async ({ page, visit, press }) => {
  await visit('themes');
  for (const [theme, radius] of [
    ['material', '28px'],
    ['bootstrap', '8px'],
    ['default', '14px'],
  ]) {
    await page.getByLabel(theme).check();
    await press('Invite someone');
    await expect(page.getByRole('dialog')).toHaveCSS('border-radius', radius);
    await press('Cancel');
  }
});

for (const theme of ['material', 'bootstrap']) {
  test(`the ${theme} theme follows a dark system`, async ({ page, visit, press }) => {
    await page.emulateMedia({ colorScheme: 'dark', reducedMotion: 'reduce' });
    await visit('themes');
    await page.getByLabel(theme).check();
    await press('Invite someone');
    await expect(page.getByRole('dialog')).toHaveCSS(
      'background-color',
      /^rgb\([2-4]\d, [2-4]\d, [2-4]\d\)$/,
    );
    await press('Cancel');
    await expectAccessible(page);
  });
}

test('the focus examples work', async ({ page, visit, press }) => {
  await visit('inline-panel');
  await press('Enter a code');
  await expect(page.getByLabel('Digit 1')).toBeFocused();
  await page.keyboard.type('12');
  await expect(page.getByLabel('Digit 3')).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('button', { name: 'Enter a code' })).toBeFocused();

  await visit('own-dropdown');
  await press('New ticket', 'Label: Bug', 'Idea', 'Label: Idea');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('button', { name: 'Label: Idea' })).toBeFocused();

  await visit('focus-recipes');
  await page.getByRole('listbox').press('ArrowDown');
  await expect(page.getByRole('option', { selected: true })).toHaveText('Small');
  await page.keyboard.press('Shift+Tab');
  await expect(page.getByRole('textbox')).toHaveClass(/cdk-keyboard-focused/);
  await press('Check it');
  await expect(page.locator('output')).toHaveText('Disabled: true. Visible: true.');
});

test("invite with Signal Forms: a rule, the server's 422, and success", async ({
  page,
  visit,
  press,
  backEnd,
}) => {
  await visit('invite');
  await press('Invite someone', 'Invite');
  await expect(page.getByRole('alert')).toHaveText('Enter an address.');
  await page.getByLabel('Email').fill('ada@example.com');
  await backEnd.holdDuring(async () => {
    await press('Invite');
    await expect(page.getByRole('button', { name: 'Invite', exact: true })).toHaveAttribute('aria-busy');
  });
  await expect(page.getByRole('alert')).toHaveText('Ada is a member already.');
  await expect(page.getByLabel('Email')).toBeFocused();
  await page.getByLabel('Email').fill('grace@example.com');
  await press('Invite');
  await expect(page.locator('output')).toHaveText('grace@example.com is invited.');
});

test('a confirm at a row far down a virtual list removes that row', async ({ page, visit, press }) => {
  await visit('long-list');
  await page.getByRole('group', { name: 'Invoices' }).hover();
  await page.mouse.wheel(0, 56 * 500);
  await press('Remove Invoice 502');
  const confirm = page.getByRole('alertdialog', { name: 'Remove Invoice 502?' });
  await confirm.getByRole('button', { name: 'Remove' }).click();
  await expect(page.getByRole('button', { name: /^Remove Invoice 50[123]$/ })).toHaveCount(2);
  await expect(page.getByRole('button', { name: 'Remove Invoice 502' })).toHaveCount(0);
});
