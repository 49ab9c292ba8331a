// One gesture does one thing.
import { APP_PAGE, expect, OUTSIDE, test } from '../support/test';
import { SAVE } from './open';

test.use({ hasTouch: true });

for (const way of ['click', 'tap']) {
  const twice = async ({ user, page }, selector: string) => {
    const { x, y } = await user.point(selector);
    if (way === 'click') return user.doubleClick({ x, y });
    for (let i = 0; i < 2; i++) await page.touchscreen.tap(x, y);
  };

  for (const height of [300, 20]) {
    test(`a double ${way} on Next goes one step, to one of ${height} px`, async ({ user, page }) => {
      await user.run(
        (page, height) => {
          t.mount(page);
          t.step = t.core.signal(1);
          const action = () => (t.step.update((step) => step + 1), t.app.tick(), t.parley.KEEP_OPEN);
          const content = `<p [style.height.px]="step() === 1 ? 300 : ${height}">Step</p>`;
          const buttons = [{ label: 'Next', kind: 'primary', action }];
          t.refs.push(t.dialogs.open(t.component(content, { step: t.step }), { title: 'Wizard', buttons }));
        },
        APP_PAGE,
        height,
      );
      await user.opened();
      await twice({ user, page }, SAVE);
      await user.pause();
      expect(await user.run(() => [t.step(), t.refs[0].state()])).toEqual([2, 'open']);
    });
  }

  for (const button of [SAVE, '#own']) {
    test(`a double ${way} on ${button} submits once`, async ({ user, page }) => {
      const own = button === SAVE ? '' : '<button id="own">Save</button>';
      await user.run((own) => {
        const form = `<form (ngSubmit)="log.push('request')"><input name="a" ngModel>${own}</form>`;
        const content = t.component(form, { log: t.log });
        t.dialogs.open(content, {
          title: 'Form',
          checkForms: false,
          buttons: [{ label: 'Save', kind: 'primary' }],
        });
      }, own);
      await user.opened();
      await twice({ user, page }, button);
      await user.pause();
      expect(await user.run(() => t.log)).toEqual(['request']);
    });
  }
}

test("a double click on the content's own button never reaches the backdrop", async ({ user }) => {
  const button = '<button id="own" (click)="gap.remove()">Less</button>';
  await user.open('modal', `<p #gap style="height: 400px"></p> ${button}`);
  await user.doubleClick('#own');
  await user.pause();
  await user.opened();
  await user.click(OUTSIDE);
  await user.closed();
});

for (const service of ['DialogService', 'LazyDialogService']) {
  test(`a double click on an opener opens one dialog while ${service} waits`, async ({ user }) => {
    await user.run(async (service) => {
      const config = new Promise((resolve) => (t.arrive = () => resolve({ default: {} })));
      const app = await t.createApplication({ providers: [t.lazy.provideDialogs(() => config)] });
      const dialogs = app.injector.get(t.parley[service] ?? t.lazy[service]);
      t.mount('<button id="ask" (click)="ask()">Ask</button>', { ask: () => void dialogs.confirm('Sure?') });
    }, service);
    await user.doubleClick('#ask');
    await user.run(() => t.arrive());
    await user.opened();
    await user.pause();
    await user.opened();
  });
}

test('progress that appears while the user types is cancelled by no key of the text', async ({ user }) => {
  await user.run((page) => void t.mount(page), APP_PAGE);
  await user.click('#search');
  await user.type('to');
  await user.run(() => void t.rx.NEVER.pipe(t.dialogs.withProgress({ cancellable: true })).subscribe());
  await user.opened();
  await user.press(...' be ', 'Enter');
  await user.pause();
  await user.opened();
});

test('a question that appears while the user types is not answered by a space', async ({ user }) => {
  await user.run((page) => {
    t.mount(page);
    $('#search').addEventListener('input', () => t.refs.push(t.dialogs.confirm('Stay?')), { once: true });
  }, APP_PAGE);
  await user.click('#search');
  await user.type('a b ');
  await user.opened();
  await user.press('Shift+Tab', ' ');
  expect(await user.run(() => t.refs[0].result)).toBe(false);
});

test('a key between two clicks makes them two gestures', async ({ user, page }) => {
  await user.open('modal', 'Text');
  await user.press('Escape');
  await user.closed();
  // Browsers count it as the second of a series if it comes soon enough.
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
  await user.opened();
});
