// A navigation loses no edit, with no feature or import.
import { expect } from '../support/test';
import { DISCARD, KEEP, QUESTION, test } from './test';
import type { Visitor } from './visitor';

const text = () => $('#text')?.value;
const SAVE = '[data-default]';

/** Opens an editor over /jobs, plain or at /jobs/1, and types in it. Its Save is `t.save`. */
async function edit(visitor: Visitor, kind: string, { claims = false, isGuarded = false } = {}) {
  await visitor.run(
    (claims, isGuarded) => {
      t.editor = t.component('<input id="text" aria-label="Text"><router-outlet />', (self) => {
        t.ref = self.ref;
        if (claims) t.parleyRouter.confirmDiscard(() => !!$('#text').value);
      });
      t.options = { title: 'Job', buttons: [{ label: 'Save', kind: 'primary', action: () => t.save() }] };
      const guard = () => !!t.log.push('guard');
      const route = { path: ':id', component: t.editor, options: t.options };
      const [jobs, other] = t.router.config;
      const children = [
        t.parleyRouter.dialogRoute({ ...route, canDeactivate: isGuarded ? [guard, guard] : [] }),
      ];
      t.router.resetConfig([
        { path: 'jobs', component: jobs.component, children },
        { path: 'alias', redirectTo: 'jobs' },
        other,
      ]);
    },
    claims,
    isGuarded,
  );
  await visitor.follow('/jobs');
  if (kind === 'routed') await visitor.follow('/jobs/1');
  else await visitor.act(() => void t.dialogs.open(t.editor, t.options));
  await visitor.opened();
  await visitor.type('ab');
  return ['/home', '/jobs', ...(kind === 'routed' ? ['/jobs/1'] : [])];
}

test.use({ path: '/?replace' });

for (const kind of ['plain', 'routed']) {
  test.describe(kind, () => {
    test('Back asks, and then answers the question', { tag: '@firefox' }, async ({ visitor }) => {
      const entries = await edit(visitor, kind);
      await visitor.go('back');
      await visitor.isAt(entries, ['Job', QUESTION]);
      await visitor.go('back');
      await visitor.isAt(entries, ['Job']);
      await visitor.opened();
      await visitor.sees(text).toBe('ab');
      await visitor.go('back');
      await visitor.answer(DISCARD);
      await visitor.isAt(['/home', '/jobs']);
    });

    test('a Save that fails after Back stays, with its error', { tag: '@firefox' }, async ({ visitor }) => {
      const entries = await edit(visitor, kind);
      await visitor.run(() => void (t.save = () => new Promise((_, reject) => (t.fail = reject))));
      await visitor.click(SAVE);
      await visitor.go('back');
      await visitor.run(() => t.fail(new Error('Offline')));
      await visitor.sees(() => $('[role=alert]')?.textContent).toBe('Offline');
      await visitor.pause();
      await visitor.sees(() => [$('#text').value, t.dialogs.openDialogs().length]).toEqual(['ab', 1]);
      if (kind === 'routed') await visitor.sees(() => location.pathname).toBe(entries.at(-1));
    });

    test('text that is typed during a slow navigation is asked about', async ({ visitor }) => {
      await edit(visitor, kind);
      await visitor.press('Backspace', 'Backspace');
      await visitor.run(
        () => void (t.router.config[2].resolve = { x: () => new Promise((go) => (t.arrive = go)) }),
      );
      await visitor.follow('/next');
      await visitor.sees(() => !!t.arrive).toBe(true);
      await visitor.type('cd');
      await visitor.run(() => t.arrive(1));
      await visitor.answer(KEEP);
      await visitor.sees(text).toBe('cd');
      await visitor.press('Escape');
      await visitor.answer(DISCARD);
      await visitor.closed();
      await visitor.sees(() => location.pathname).toBe('/next');
    });

    test('a Save that navigates asks nothing', async ({ visitor }) => {
      await edit(visitor, kind, { claims: true, isGuarded: true });
      await visitor.run(() => void (t.save = () => t.router.navigateByUrl('/done')));
      await visitor.click(SAVE);
      await visitor.closed();
      await visitor
        .sees(() => [location.pathname, t.log, t.ref.closeReason()])
        .toEqual(['/done', [], 'result']);
    });

    for (const when of ['in its action', 'on its result']) {
      test(`a Save that loads a page ${when} gets there, unasked`, async ({ visitor, page }) => {
        const asked = [];
        page.on('dialog', (dialog) => (asked.push(dialog.type()), dialog.dismiss()));
        await page.route('**/checkout', async (route) => {
          await new Promise((resolve) => setTimeout(resolve, 300));
          await route.fulfill({ contentType: 'text/html', body: '<h1>Checkout</h1>' });
        });
        await edit(visitor, kind, { claims: true });
        await visitor.run((inAction) => {
          const leave = () => location.assign('/checkout');
          t.save = async () => inAction && leave();
          if (!inAction) t.ref.result.then(leave);
        }, when === 'in its action');
        await visitor.click(SAVE);
        await expect(page.locator('h1')).toHaveText('Checkout');
        expect(asked).toEqual([]);
      });
    }
  });
}

test('a link leaves a dirty dialog open and asks, also after resetConfig()', async ({ visitor }) => {
  await edit(visitor, 'plain');
  await visitor.run(() => t.router.resetConfig(t.router.config));
  await visitor.follow('/next');
  await visitor.answer(KEEP);
  await visitor.isAt(['/home', '/jobs', '/next'], ['Job']);
  await visitor.follow('/last');
  await visitor.answer(DISCARD);
  await visitor.sees(() => t.ref.closeReason()).toBe('navigation');
});

test('a second Back with no input between loses no text', async ({ visitor }) => {
  await edit(visitor, 'plain');
  await visitor.go('back');
  await visitor.go('back', { afterInput: false });
  await visitor.isAt(['/home'], ['Job', QUESTION]);
  await visitor.answer(KEEP);
  await visitor.sees(text).toBe('ab');
});

test('a second Back does not walk on under the question of a routed dialog', async ({ visitor }) => {
  await edit(visitor, 'routed');
  await visitor.go('back');
  await visitor.go('back', { afterInput: false });
  await visitor.opened();
  await visitor.sees(() => [location.pathname, $('#text').value]).toEqual(['/jobs/1', 'ab']);
});

for (const way of ['Escape', 'Back', 'a link']) {
  test(`one Discard is enough for ${way}, whatever guards the route has`, async ({ visitor }) => {
    await edit(visitor, 'routed', { claims: true, isGuarded: true });
    if (way === 'Escape') await visitor.press(way);
    else await (way === 'Back' ? visitor.go('back') : visitor.follow('/jobs'));
    await visitor.answer(DISCARD);
    await visitor.closed();
    await visitor.sees(() => [location.pathname, t.log]).toEqual(['/jobs', ['guard', 'guard']]);
  });
}

test('confirmDiscard holds no link that redirects to the same page', async ({ visitor }) => {
  await edit(visitor, 'plain', { claims: true });
  await visitor.follow('/alias');
  await visitor.pause();
  await visitor.isAt(['/home', '/jobs'], ['Job']);
});

test('confirmDiscard asks before its tab is changed', async ({ visitor }) => {
  await visitor.run(() => {
    const tab = t.component('<input id="text">', () => t.parleyRouter.confirmDiscard(() => true));
    const children = [
      { path: 'a', component: tab },
      { path: 'b', component: t.component('B') },
    ];
    const component = t.component('<router-outlet />');
    t.router.resetConfig([
      t.parleyRouter.dialogRoute({ path: 'job', component, children, options: { title: 'Job' } }),
    ]);
  });
  await visitor.follow('/job/a', '/job/b');
  await visitor.answer(KEEP);
  await visitor.isAt(['/home', '/job/a'], ['Job']);
  await visitor.follow('/job/b');
  await visitor.answer(DISCARD);
  await visitor.isAt(['/home', '/job/a', '/job/b'], ['Job']);
});

test("on the app's first page, a close request is Back, and Escape is as ever", async ({ user }) => {
  await user.run(() => {
    const Real = window['CloseWatcher'];
    window['CloseWatcher'] = class extends Real {
      constructor() {
        super();
        t.watcher = this;
      }
    };
    const options = { title: 'Form', escape: 'ignore' };
    t.ref = t.dialogs.open(
      t.component('<input id="text" (keydown.escape)="$event.stopPropagation()">'),
      options,
    );
  });
  await user.opened();
  await user.type('a');
  await user.sees(() => !!t.watcher).toBe(true);
  await user.press('Escape');
  await user.pause();
  await user.opened(1);
  await user.run(() => t.watcher.requestClose());
  await user.opened(2);
  await user.click(DISCARD);
  await user.sees(() => t.ref.closeReason()).toBe('back');
});
