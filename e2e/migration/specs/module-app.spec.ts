import { expect, test } from '@playwright/test';
import { App } from '../support/app';

const app = new App('office', {
  polyfills: ['zone.js'],
  styles: ['@angular/material/prebuilt-themes/indigo-pink.css'],
});

app.behaves("a wrapper's dialog keeps its role, focus, lock and answers", async (user) => {
  const dialog = await user.open('Purge');
  await expect(dialog).toHaveRole('alertdialog');
  await expect(user.button('Yes')).toBeFocused();
  await user.cannotDismiss();
  await user.button('Yes').click();
  await user.sees('purge: true');
  await user.open('Purge');
  await user.button('No').click();
  await user.sees('purge: false');
});

app.behaves(
  "the app's default options hold, and a Material 2 theme's actions are at the start",
  async (user) => {
    await user.open('Purge');
    expect((await user.page.locator('.office').boundingBox()).width).toBe(360);
    await expect(user.button('No').locator('..')).toHaveCSS('justify-content', /start/);
  },
);

app.behaves('an id that is open is not opened again', async (user) => {
  await expect(await user.open('Warn')).toHaveAccessibleName('First warning');
  await expect(user.dialogs).toHaveCount(1);
});

app.behaves("a lazy module's dialog sees its providers, and a child's button closes it", async (user) => {
  expect((await (await user.open('Staff')).boundingBox()).y).toBe(40);
  await user.button('Pick Grace').click();
  await user.sees('picked "Grace"');
  await user.open('Staff');
  await user.button('Leave').click();
  await user.sees('picked ""');
});

test('every call moves, and a second run changes nothing', async () => {
  const converted = app.workspace.snapshot();
  expect(Object.values(converted).join()).not.toMatch('@angular/material/dialog');
  await app.workspace.migrate();
  expect(app.workspace.snapshot()).toEqual(converted);
});
