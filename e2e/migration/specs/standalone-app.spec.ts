import { expect, test } from '@playwright/test';
import { App } from '../support/app';

const app = new App('shop', { styles: ['@angular/material/prebuilt-themes/azure-blue.css'] });

app.behaves('data goes in, the result comes out, and focus returns', async (user) => {
  const dialog = await user.open('Rename');
  await expect(dialog).toHaveAccessibleName('Rename item');
  await expect(user.page.getByLabel('Name', { exact: true })).toHaveValue('Lamp');
  expect((await dialog.boundingBox()).width).toBe(420);
  await user.page.keyboard.press('End');
  await user.page.keyboard.type('s\n');
  await user.sees('name: Lamps');
  await expect(user.button('Rename')).toBeFocused();
});

app.behaves('a bare close button gives a result that can be read from, and Escape none', async (user) => {
  await user.open('Rename');
  await user.button('Cancel').click();
  await user.sees('name: undefined');
  await user.open('Rename');
  await user.page.keyboard.press('Escape');
  await user.sees('dismissed');
});

app.behaves("an invalid form's handler runs, and its closing submit button closes", async (user) => {
  await user.open('Rename');
  await user.page.getByLabel('Name', { exact: true }).clear();
  await user.button('Save').click();
  await expect(user.page.getByText('Attempt 1 had no name.')).toBeVisible();
  await user.button('Finish').click();
  await user.sees('name: Draft');
});

app.behaves("the submit handler's result wins over that of a closing submit button", async (user) => {
  await user.open('Rename');
  await user.button('Finish').click();
  await user.sees('name: Lamp');
});

app.behaves(
  'a locked dialog takes focus itself, closes by its button, and returns no focus',
  async (user) => {
    await expect(await user.open('Terms')).toBeFocused();
    await user.cannotDismiss();
    await expect(user.button('Decline')).toBeInViewport();
    await user.button('Decline').click();
    await user.sees('accepted: false');
    await expect(user.button('Terms')).not.toBeFocused();
  },
);

app.behaves('a link leaves the dialog open, and Back closes it', async (user) => {
  await user.open('Terms');
  await user.page.getByRole('link').click();
  await expect(user.page).toHaveURL(/privacy/);
  await user.rest();
  await user.sees('');
  await user.page.goBack();
  await user.sees('accepted: undefined');
});

app.behaves('a dialog locks and unlocks itself', async (user) => {
  await user.open('Upload');
  await user.button('Start').click();
  await user.cannotDismiss();
  await user.button('Stop').click();
  await user.page.keyboard.press('Escape');
  await expect(user.dialogs).toHaveCount(0);
});

app.behaves(
  "it is as wide as its content, up to the theme's maximum, with a header from edge to edge",
  async (user) => {
    for (const [name, width] of [
      ['Narrow table', 340 + 48],
      ['Wide table', 560],
    ] as const) {
      const panel = await (await user.open(name)).boundingBox();
      const header = await user.page.getByText('Prices').boundingBox();
      for (const gap of [panel.width - width, panel.width - header.width, header.y - panel.y])
        expect(Math.abs(gap)).toBeLessThan(1);
      await user.page.keyboard.press('Escape');
      await expect(user.dialogs).toHaveCount(0);
    }
  },
);

app.behaves('the component gets its input in time, emits, and can be read after closing', async (user) => {
  await user.open('Count');
  await user.button('Step from 5').click();
  await user.sees('stepped to 6');
  await user.page.keyboard.press('Escape');
  await user.sees('ended at 6');
});

app.behaves('a template has its data and its ref', async (user) => {
  for (const [name, answer] of [
    ['Wave', 'waved'],
    ['Nod', 'nodded'],
  ]) {
    await expect(await user.open('Greet')).toHaveAccessibleName('Hello, Ada');
    await expect(user.button(name).locator('..')).toHaveCSS('justify-content', 'center');
    await user.button(name).click();
    await user.sees(answer);
  }
});

app.behaves('a dialog hears keys and opens another, and closeAll() closes both', async (user) => {
  await user.open('Keys');
  await user.page.keyboard.press('k');
  await expect(user.page.getByText('Pressed k')).toBeVisible();
  await user.open('Help');
  await user.button('Close all').click();
  await expect(user.dialogs).toHaveCount(0);
});

test('each file changes in the name of one module alone', () => {
  const expected = Object.entries(app.original).map(([path, text]) => [
    path,
    text.replace('@angular/material/dialog', 'ngx-parley/material'),
  ]);
  expect(app.workspace.snapshot()).toEqual(Object.fromEntries(expected));
  expect(app.report).toContain('Moved 6 files');
});

test('a second run changes nothing', async () => {
  const converted = app.workspace.snapshot();
  expect(await app.workspace.migrate()).toBe('Nothing here uses MatDialog.');
  expect(app.workspace.snapshot()).toEqual(converted);
});

test("the app's own specs pass", () => {
  app.workspace.write({
    'jest.config.js': `module.exports = { preset: 'jest-preset-angular', roots: ['src'], setupFilesAfterEnv: ['./setup.js'] };`,
    'setup.js': `require('jest-preset-angular/setup-env/zoneless').setupZonelessTestEnv();`,
    'tsconfig.spec.json': '{ "extends": "./tsconfig.json", "compilerOptions": { "types": ["jest"] } }',
  });
  expect(app.workspace.run('jest/bin/jest.js', '--runInBand')).toMatch(/Tests: +2 passed, 2 total/);
});
