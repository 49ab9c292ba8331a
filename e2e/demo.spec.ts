import { test as base } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { serve } from '../scripts/serve.cjs';
import { createApi } from '../src/server/api.cjs';
import { expect, expectAccessible } from './support/test';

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
  const links = page.getByRole('navigation').getByRole('link');
  await expect(links).toHaveCount(16);
  for (const link of await links.all()) {
    await link.click();
    const source = readFileSync(`src/app/examples${await link.getAttribute('href')}.ts`, 'utf8');
    await expect.poll(() => page.locator('code').textContent()).toBe(source);
    await expectAccessible(page);
  }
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
