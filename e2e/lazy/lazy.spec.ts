import { expect, test } from '../support/test';

test.use({ ownPage: true, path: '/?late' });
const CHUNK = '**/*.js';

test('the library is fetched when the browser is idle', async ({ user, page }) => {
  const fetched = page.waitForRequest(CHUNK);
  await user.run(() => void t.app.injector.get(t.lazy.LazyDialogService));
  expect((await (await fetched).response()).ok()).toBe(true);
});

test('focus returns to the button that asked, wherever it went during the download', async ({
  user,
  page,
}) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route(CHUNK, (route) => held.then(() => route.continue()));
  await user.run(() => {
    const ask = async () => t.log.push(await t.app.injector.get(t.lazy.LazyDialogService).confirm('Sure?'));
    t.mount('<button id="ask" (click)="ask()">Ask</button> <button>Other</button>', { ask });
  });
  await user.click('#ask');
  await user.press('Tab');
  release();
  await user.hasFocusOn('OK');
  await user.press('Enter');
  await user.hasFocusOn('ask');
  await user.sees(() => t.log).toEqual([true]);
});

test('after a failed download the browser asks, open rejects, and the next call tries again', async ({
  user,
  page,
}) => {
  await page.route(CHUNK, (route) => route.abort());
  page.on('dialog', (dialog) => dialog.accept(`${dialog.message()} Ada`));
  const outcomes = await user.run(async () => {
    t.service = t.app.injector.get(t.lazy.LazyDialogService);
    return [
      await t.service.prompt('Name?'),
      await t.service.open(t.component('Text')).catch(({ message }) => message),
    ];
  });
  expect(outcomes).toEqual(['Name? Ada', 'ngx-parley: the dialogs failed to download.']);
  await page.unroute(CHUNK);
  await user.run(() => void t.service.alert('Back again'));
  await user.opened();
});

test('styles that were added before an imported configuration move into its layer', async ({ user }) => {
  const layered = await user.run(async () => {
    const downloads = [
      () => Promise.reject('Offline'),
      async () => ({ default: { cssLayer: 'components' } }),
    ];
    const ignore = { provide: t.core.ErrorHandler, useValue: { handleError: () => undefined } };
    const app = await t.createApplication({
      providers: [t.lazy.provideDialogs(() => downloads.shift()()), ignore],
    });
    const seen = [];
    for (const message of ['Fails', 'Tries again', 'Has it']) {
      await t.rx.firstValueFrom(app.injector.get(t.parley.DialogService).alert(message).afterOpened());
      const looks = [...document.querySelectorAll('style')].filter((style) =>
        /dialog-spin/.test(style.textContent),
      );
      seen.push(looks.map((style) => style.textContent.startsWith('@layer components')));
    }
    return seen;
  });
  expect(layered).toEqual([[false], [false], [true]]);
});
