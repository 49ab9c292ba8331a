import { readdirSync, readFileSync } from 'node:fs';
import { ar, de } from '../../projects/ngx-parley/locales/src/public-api';
import { expect, expectAccessible } from '../support/test';
import { test, turnWheel } from './site';

const FOLDER = 'src/app/examples';

test('every example is one file that needs nothing of the site', () => {
  const themes = ['bootstrap/dist/css/bootstrap.css', '@angular/material/prebuilt-themes/azure-blue.css']
    .map((file) => readFileSync(`node_modules/${file}`, 'utf8'))
    .join();
  for (const file of readdirSync(FOLDER)) {
    const source = readFileSync(`${FOLDER}/${file}`, 'utf8');
    const all = (pattern: RegExp) => [...source.matchAll(pattern)].flatMap(([, found]) => found.split(' '));
    const isDefined = (variable: string) => `${source}${themes}`.includes(`${variable}:`);
    expect({
      file,
      others: all(/(from '\.|styleUrl|templateUrl)/g),
      classes: all(/ class="(.*?)"/g).filter((name) => !new RegExp(`\\.${name}\\b[^;]*\\{`).test(source)),
      variables: all(/var\(\s*(--[\w-]+)/g).filter((name) => !isDefined(name)),
    }).toEqual({ file, others: [], classes: [], variables: [] });
  }
});

test("every example fits a phone without the site's styles", async ({ page, visit }) => {
  await visit('examples');
  await page.evaluate(() => {
    for (const sheet of document.styleSheets) sheet.disabled = true;
  });
  await page.addStyleTag({
    content: '.stage { width: 320px; overflow: auto } demo-source { display: none }',
  });
  for (const link of await page.getByRole('navigation', { name: 'Examples' }).getByRole('link').all()) {
    await link.dispatchEvent('click');
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(await link.textContent());
    const stage = page.locator('.stage');
    await expect(stage.locator('a, button').first()).toBeVisible();
    expect(await stage.evaluate(({ scrollWidth }) => scrollWidth), page.url()).toBe(320);
  }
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
  await page.getByRole('link', { name: 'Delete a row' }).click();
  await press('Delete minutes.docx');
  await expect(page.getByRole('alertdialog')).toHaveCSS('direction', 'rtl');
  await expect(page.locator('demo-delete-row')).toHaveCSS('direction', 'rtl');
  await expect(page.locator('demo-source')).toHaveCSS('direction', 'ltr');
});

test('edit a user', async ({ page, visit, press }) => {
  await visit('examples');
  await page.getByRole('main').getByRole('link', { name: 'Edit a user' }).click();
  await press('Edit');
  await page.getByLabel('Name').fill('  ');
  await page.getByLabel('Email').fill('not an email');
  await press('Save');
  await expect(page.getByRole('alert')).toHaveText(['Enter a name.', 'Enter an email address.']);
  await page.getByLabel('Name').fill(`Grace Hopper ${'x'.repeat(200)}`);
  await page.getByLabel('Email').fill('grace@example.com');
  await page.keyboard.press('Escape');
  await press('Keep editing');
  await page.evaluate(() => history.back());
  await press('Keep editing', 'Save');
  await expect(page.locator('.stage')).toContainText('Grace Hopper');
  expect(await page.locator('.stage').evaluate((it) => it.scrollWidth - it.clientWidth)).toBe(0);
});

test('delete a row', async ({ page, visit, press }) => {
  await visit('delete-row');
  await press('Delete minutes.docx', 'Delete');
  await expect(page.getByRole('button', { name: 'Delete roadmap.pdf' })).toBeFocused();
});

test('rename in place', async ({ page, visit, press }) => {
  await visit('rename');
  await press('Rename');
  await page.getByLabel('Title').fill('  ');
  await page.keyboard.press('Enter');
  await expect(page.getByLabel('Title')).toHaveJSProperty('validity.valid', false);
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

  for (const [path, buttons, words] of [
    ['invite', ['Invite'], 'Something went wrong.'],
    ['product-editor', ['Save', 'Publish'], 'The shop did not answer.'],
    ['product-editor', ['Cancel', 'Archive a missing product', 'OK'], 'Something went wrong.'],
  ] as const) {
    test(`${path} lets go of a server that hangs at ${buttons.at(-1)}`, async ({
      page,
      visit,
      press,
      backEnd,
      errors,
    }) => {
      await page.clock.install();
      await visit(path);
      await page.locator('.stage button').first().click();
      await page.getByRole('textbox').fill('grace@example.com');
      await backEnd.holdDuring(async () => {
        const request = page.waitForRequest('**/api/**');
        await press(...buttons);
        await request;
        await page.clock.fastForward(10_000);
        await expect(page.locator('[data-dialog-part=panel]').getByText(words).first()).toBeVisible();
      });
      // A timeout for which the example has no words of its own is reported.
      await expect.poll(() => errors).toHaveLength(words === 'Something went wrong.' ? 1 : 0);
      errors.length = 0;
    });
  }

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
    await press('Upload a video', 'Cancel');
    await expect(page.locator('output')).toHaveText('Upload cancelled.');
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
  for (const price of ['0', '12.345']) {
    await page.getByLabel('Price').fill(price);
    await page.keyboard.press('Enter');
    await expect(page.getByRole('alert')).toContainText('a price of 1 or more');
  }
  await page.getByLabel('Price').fill('16');
  await page.keyboard.press('Escape');
  await press('Keep editing');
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
    (route) => route.fulfill({ status: 423, json: { message: 'Ada is editing it.' } }),
    { times: 1 },
  );
  await press('Edit product');
  await expect(page.getByRole('alert')).toHaveText('Ada is editing it.');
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
  await page.getByRole('link', { name: 'Brand every dialog' }).click();
  await press('Close the shop');
  await expect(page.getByRole('button', { name: 'Close it' })).toHaveCSS(
    'background-color',
    'rgb(29, 107, 79)',
  );
  await press('Cancel');
  await page.getByRole('link', { name: 'Use your own buttons' }).click();
  await press('Rename the team');
  await page.getByRole('textbox').fill(' Sales ');
  await page.keyboard.press('Escape');
  await press('Keep editing', 'Save');
  await expect(page.getByText('The team is now called Sales.')).toBeVisible();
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
  await page.keyboard.press('Escape');
  await press('Keep editing');
  await backEnd.holdDuring(async () => {
    await press('Invite');
    await expect(page.getByLabel('Email')).not.toBeEditable();
  });
  await expect(page.locator('output')).toHaveText('grace@example.com is invited.');
});

test('a confirm at a row far down a virtual list removes that row', async ({ page, visit, press }) => {
  await visit('long-list');
  await page.getByRole('group', { name: 'Invoices' }).hover();
  await turnWheel(page, 56 * 500);
  await press('Remove Invoice 502');
  const confirm = page.getByRole('alertdialog', { name: 'Remove Invoice 502?' });
  await confirm.getByRole('button', { name: 'Remove' }).click();
  await expect(page.getByRole('button', { name: /^Remove Invoice 50[123]$/ })).toHaveCount(2);
  await expect(page.getByRole('button', { name: 'Remove Invoice 502' })).toHaveCount(0);
  await expect(page.getByRole('button', { name: 'Remove Invoice 503' })).toBeFocused();
});

test('a note asks before it is lost, and a folder needs a name', async ({ page, visit, press }) => {
  await visit('notes');
  await press('New note');
  await page.getByRole('textbox', { name: 'Note' }).fill('Milk');
  await page.keyboard.press('Escape');
  await press('Keep editing');
  await page.getByRole('link', { name: 'Tell and ask' }).click();
  await press('Discard', 'New folder');
  await page.getByLabel('Name').fill('  ');
  await press('OK');
  await expect(page.getByRole('alert')).toHaveText('Enter a name.');
});

test("a note's text box grows with its window", async ({ page, visit, press }) => {
  await visit('notes');
  await press('New note');
  const height = async () => (await page.getByRole('textbox', { name: 'Note' }).boundingBox()).height;
  const first = await height();
  for (const key of ['ArrowUp', 'ArrowUp', 'ArrowUp'])
    await page.getByRole('button', { name: /^Move/ }).press(key);
  for (const key of ['ArrowDown', 'ArrowDown'])
    await page.getByRole('button', { name: /^Resize/ }).press(key);
  await expect.poll(height).toBeGreaterThan(first + 24);
  await press('Maximize');
  await expect.poll(height).toBeGreaterThan(500);
});

test('three requests share one question about an expired session', async ({ page, visit, press }) => {
  await visit('session-expired');
  for (const [answer, outcome] of [
    ['Cancel', 'Nothing was loaded.'],
    ['Sign in', 'Loaded inbox, sent, drafts.'],
  ]) {
    await press('Expire the session, and load three folders');
    await expect(page.getByRole('alertdialog')).toHaveCSS('opacity', '1');
    await press(answer);
    await expect(page.locator('output')).toHaveText(outcome);
    await expect(page.getByRole('alertdialog')).toHaveCount(0);
  }
});

test('a wizard checks each step, and Back keeps what was typed', async ({ page, visit, press }) => {
  await visit('wizard');
  await press('New team', 'Next');
  await expect(page.getByRole('alert')).toHaveText('Enter a name.');
  await page.keyboard.type('Design\n');
  await expect(page.getByLabel("Owner's email")).toBeFocused();
  await page.keyboard.type('ada@');
  await press('Back');
  await expect(page.getByLabel('Team name')).toBeFocused();
  await press('Next');
  await expect(page.getByLabel("Owner's email")).toHaveValue('ada@');
  await page.getByLabel("Owner's email").fill('ada@example.com');
  await press('Create');
  await expect(page.locator('output')).toHaveText('Design belongs to ada@example.com.');
});
