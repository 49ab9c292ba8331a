import { expect, test } from '../support/test';
import type { User } from '../support/user';

const path = () => location.pathname + location.search + location.hash;
const back = (user: User) => user.run(() => history.back());
const go = (user: User, url: string) => user.run((url) => void t.router.navigateByUrl(url), url);
const reasons = () => t.refs.map((ref) => ref.closeReason() ?? 'open');

/** Gives the app its routes, and goes to /home and then /edit, which asks before it is left while `t.dirty`. */
async function start(user: User, guard = {}) {
  await user.run(async (options) => {
    const { confirmGuard, dialogRoute } = t.parleyRouter;
    const page = (name) => t.component(`<h1>${name}</h1><button>Stay</button><router-outlet />`, { name });
    const save = options.save && (() => (t.log.push('save') < 2 ? Promise.reject('Offline') : undefined));
    const leave = confirmGuard({
      when: async () => t.dirty,
      title: ({ name }) => `Leave ${name}?`,
      ...options,
      save,
    });
    const enter = confirmGuard({ title: (route) => `Enter ${route.path ?? route.routeConfig.path}?` });
    const user = t.component(
      'User {{ id }}, tab {{ tab }} <input id="draft"> <button [dialogClose]="id">Pick</button>',
      { tab: 'none', name: 'user' },
      { inputs: ['id', 'tab'] },
    );
    const routed = {
      options: ({ params }) => ({ title: `User ${params.id}` }),
      canDeactivate: [leave],
      onClosed: (result) => t.log.push(result),
    };
    t.router.resetConfig([
      {
        path: 'edit',
        component: page('edit'),
        canDeactivate: [leave],
        children: [{ path: 'inner', component: page('inner'), canDeactivate: [leave] }],
      },
      { path: 'admin', component: page('admin'), canActivate: [enter] },
      { path: 'beta', component: page('beta'), canMatch: [enter] },
      {
        path: 'users',
        component: page('users'),
        children: [dialogRoute({ path: ':id', loadComponent: async () => user, ...routed })],
      },
      { path: '**', component: page('other') },
    ]);
    t.open = (options) =>
      t.refs.push(t.dialogs.open(t.component('<input id="text">'), { title: 'Form', ...options }));
    for (const url of ['/home', '/edit']) await t.router.navigateByUrl(url);
  }, guard);
}

for (const resolution of ['computed', 'replace']) {
  test.describe(`navigation, with ${resolution} resolution`, () => {
    test.use({ path: `/?${resolution}` });

    test('closes dialogs only when it completes at another path', async ({ user }) => {
      await start(user);
      await user.run(() => void (t.open(), t.open({ closeOnNavigation: false })));
      for (const url of ['/edit?page=2', '/edit#part']) {
        await go(user, url);
        await user.sees(path).toBe(url);
      }
      await user.sees(reasons).toEqual(['open', 'open']);
      await go(user, '/other');
      await user.sees(reasons).toEqual(['navigation', 'open']);
      await user.run(() => void t.open());
      await back(user);
      await user.sees(reasons).toEqual(['navigation', 'open', 'navigation']);
    });

    test('leaves a dialog and its text when it is refused, Back included', async ({ user, page }) => {
      await start(user);
      await user.run(() => void ((t.dirty = true), t.open({ dirty: false })));
      await user.type('ab');
      for (const leave of [() => go(user, '/other'), () => back(user)]) {
        await leave();
        await page.getByRole('button', { name: 'Cancel' }).click();
        await user.opened(1);
        await user.sees(path).toBe('/edit');
      }
      await user.sees(() => [$('#text').value, t.refs[0].state()]).toEqual(['ab', 'open']);
    });
  });
}

test('a dialog that the next page opens as it arrives stays', async ({ user }) => {
  await start(user);
  await user.run(async () => {
    t.router.resetConfig([{ path: '**', component: t.component('', () => void t.open()) }]);
    await t.router.navigateByUrl('/next');
  });
  await user.pause();
  await user.sees(reasons).toEqual(['open']);
});

test('an anchored dialog closes when its cached route is left, even if it would outlast a navigation', async ({
  user,
}) => {
  await user.run(async () => {
    const tip = `<button id="anchor">A</button><p *tooltipDialog="''; label: 'Tip'; options: { closeOnNavigation: false }">Tip</p>`;
    Object.assign(t.app.injector.get(t.routing.RouteReuseStrategy), {
      shouldDetach: () => true,
      store: (_, handle) => t.log.push(handle),
    });
    t.router.resetConfig([
      { path: 'a', component: t.component(tip) },
      { path: 'b', component: t.component('B') },
    ]);
    await t.router.navigateByUrl('/a');
    t.app.tick();
  });
  await user.click('#anchor');
  await user.opened();
  await go(user, '/b');
  await user.closed();
  expect(await user.run(() => t.log[0].componentRef.hostView.destroyed)).toBe(false);
});

test.describe('confirmGuard', () => {
  test('survives repeated refused Backs', async ({ user, page }) => {
    await start(user);
    await user.run(() => void (t.dirty = true));
    for (const [answer, url] of [
      ['Cancel', '/edit'],
      ['Cancel', '/edit'],
      ['Cancel', '/edit'],
      ['OK', '/home'],
    ]) {
      await back(user);
      await page
        .getByRole('alertdialog', { name: 'Leave edit?' })
        .getByRole('button', { name: answer })
        .click();
      await user.closed();
      await user.sees(path).toBe(url);
    }
  });

  for (const [url, refusedAt] of [
    ['admin', 'edit'],
    ['beta', 'other'],
  ]) {
    test(`guards the way into /${url}`, async ({ user, page }) => {
      await start(user);
      for (const [answer, heading] of [
        ['Cancel', refusedAt],
        ['OK', url],
      ]) {
        await go(user, `/${url}?${answer}`);
        await page
          .getByRole('alertdialog', { name: `Enter ${url}?` })
          .getByRole('button', { name: answer })
          .click();
        await expect(page.locator('h1')).toHaveText(heading);
      }
    });
  }

  test('offers Save, Discard and Cancel, and stays while saving fails', async ({ user, page }) => {
    await start(user, { save: true });
    await user.run(() => void (t.dirty = true));
    const choose = (name) => page.getByRole('button', { name }).click();
    await go(user, '/one');
    await choose('Save');
    await expect(page.getByRole('alert')).toHaveText('Offline');
    await choose('Save');
    await user.sees(path).toBe('/one');

    await user.run(() => t.router.navigateByUrl('/edit'));
    for (const [answer, url] of [
      ['Cancel', '/edit'],
      ['Discard', '/two'],
    ]) {
      await go(user, '/two');
      await choose(answer);
      await user.closed();
      await user.sees(path).toBe(url);
    }
    expect(await user.run(() => t.log)).toEqual(['save', 'save']);
  });

  test('never stacks two questions, and drops one whose navigation is superseded', async ({ user, page }) => {
    await start(user);
    await user.run(async () => void (await t.router.navigateByUrl('/edit/inner'), (t.dirty = true)));
    for (const url of ['/one', '/two']) {
      await go(user, url);
      await user.pause();
      await user.opened(1);
    }
    await page.getByRole('alertdialog', { name: 'Leave inner?' }).getByRole('button', { name: 'OK' }).click();
    await page
      .getByRole('alertdialog', { name: 'Leave edit?' })
      .getByRole('button', { name: 'Cancel' })
      .click();
    await go(user, '/one');
    await user.opened(1);
    await go(user, '/edit/inner?stay=1');
    await user.closed();
    await user.sees(path).toBe('/edit/inner?stay=1');
  });

  test('confirmUnload has the browser ask only while its condition holds', async ({ user, page }) => {
    const asked = [];
    page.on('dialog', (dialog) => (asked.push(dialog.type()), dialog.accept()));
    for (const dirty of [false, true]) {
      await user.run(
        (dirty) => void t.mount('<button id="b">B</button>', () => t.parleyRouter.confirmUnload(() => dirty)),
        dirty,
      );
      await user.click('#b');
      await user.visit();
      expect(asked).toEqual(dirty ? ['beforeunload'] : []);
    }
  });
});

test.describe('dialogRoute', () => {
  test('loads lazily, follows its parameters, and returns to the parent with the result', async ({
    user,
    page,
  }) => {
    await start(user);
    await go(user, '/users/7');
    await expect(page.getByRole('dialog', { name: 'User 7' })).toContainText('User 7, tab none');
    await go(user, '/users/8?tab=roles');
    await expect(page.getByRole('dialog', { name: 'User 8' })).toContainText('User 8, tab none');
    await page.getByRole('button', { name: 'Pick' }).click();
    await user.sees(() => [location.pathname, t.log]).toEqual(['/users', ['8']]);
    await go(user, '/users/7');
    await user.opened(1);
    await go(user, '/home');
    await user.closed();
    await user.sees(path).toBe('/home');
  });

  test('loads again only for other parameters, and follows the query through its options', async ({
    user,
    page,
  }) => {
    await user.run(async () => {
      const component = t.component(
        '{{ name }} {{ admin }} {{ tab }} {{ route.snapshot.params.id }} <input id="draft">',
        () => ({ route: t.core.inject(t.routing.ActivatedRoute) }),
        { inputs: ['name', 'admin', 'tab'] },
      );
      const options = ({ params, queryParams }) => ({
        title: 'User',
        providers: [],
        inputs: { admin: 'no', tab: queryParams.tab },
        load: async () => (t.log.push(params.id), { name: `User ${params.id}` }),
      });
      t.router.resetConfig([t.parleyRouter.dialogRoute({ path: 'users/:id', component, options })]);
      await t.router.navigateByUrl('/users/7?admin=yes&tab=a');
    });
    await page.locator('#draft').fill('typed');
    await go(user, '/users/7?admin=1&tab=b');
    await expect(page.getByRole('dialog')).toContainText('User 7 no b 7');
    await expect(page.locator('#draft')).toHaveValue('typed');
    await go(user, '/users/8?tab=c');
    await page.getByRole('button', { name: 'Discard' }).click();
    await expect(page.getByRole('dialog')).toContainText('User 8 no c 8');
    expect(await user.run(() => t.log)).toEqual(['7', '8']);
  });

  for (const url of ['/users/new', '/users/(side:help)', '/users/(side:lazy)']) {
    test(`is dismissed to the parent from ${url}`, async ({ user }) => {
      await user.run(async (url) => {
        const dialog = (route) =>
          t.parleyRouter.dialogRoute({ component: t.component('Text'), options: { title: 'T' }, ...route });
        const children = [
          { path: 'new', loadChildren: () => [dialog({ path: '' })] },
          dialog({ path: 'help', outlet: 'side' }),
          { path: 'lazy', outlet: 'side', loadChildren: () => [dialog({ path: '' })] },
        ];
        const component = t.component('<router-outlet /><router-outlet name="side" />');
        t.router.resetConfig([{ path: 'users', component, children }]);
        await t.router.navigateByUrl(url);
      }, url);
      await user.opened();
      await user.press('Escape');
      await user.closed();
      await user.sees(path).toBe('/users');
    });
  }

  test('a dismissal asks canDeactivate, and a refusal keeps the text', async ({ user, page }) => {
    await start(user);
    await user.run(async () => void (await t.router.navigateByUrl('/users/7'), (t.dirty = true)));
    await user.opened();
    await user.press('a', 'Escape');
    await page
      .getByRole('alertdialog', { name: 'Leave user?' })
      .getByRole('button', { name: 'Cancel' })
      .click();
    await user.opened(1);
    await user.sees(() => [location.pathname, $('#draft').value]).toEqual(['/users/7', 'a']);
    await user.press('Escape');
    await page.getByRole('button', { name: 'OK' }).click();
    await user.closed();
    await user.sees(path).toBe('/users');
  });
});

test.describe('closeOnBack', () => {
  const open = (user: User, options = {}) =>
    user.run((options) => void t.open({ ...options, features: [t.parleyRouter.closeOnBack()] }), options);

  async function expectNextBackToReach(user: User, url: string) {
    await user.pause(200);
    await back(user);
    await user.sees(path).toBe(url);
  }

  test('Back closes the top dialog, one at a time, and respects canClose', async ({ user }) => {
    await start(user);
    await open(user, { canClose: false });
    await open(user);
    for (let i = 0; i < 3; i++) {
      await expectNextBackToReach(user, '/edit');
      await user.sees(reasons).toEqual(['open', 'back']);
    }
    await user.run(() => t.refs[0].update({ canClose: true }));
    await expectNextBackToReach(user, '/edit');
    await user.sees(reasons).toEqual(['back', 'back']);
    await expectNextBackToReach(user, '/home');
  });

  test('leaves no entry after Escape, or after Forward', async ({ user }) => {
    await start(user);
    await open(user);
    await user.press('Escape');
    await user.pause(200);
    await user.run(() => history.forward());
    await expectNextBackToReach(user, '/home');
  });

  for (const closesFirst of [true, false]) {
    test(`leaves no entry after a navigation, and a refused Back still works (closes first: ${closesFirst})`, async ({
      user,
      page,
    }) => {
      await start(user);
      await user.run(() => t.router.navigateByUrl('/list'));
      await open(user);
      await user.run(
        (closesFirst) =>
          void (closesFirst && t.refs[0].close(), t.router.navigateByUrl('/edit'), (t.dirty = true)),
        closesFirst,
      );
      await user.closed();
      for (const [answer, url] of [
        ['Cancel', '/edit'],
        ['OK', '/list'],
      ]) {
        await user.pause(200);
        await back(user);
        await page.getByRole('button', { name: answer }).click();
        await user.closed();
        await user.sees(path).toBe(url);
      }
      await expectNextBackToReach(user, '/edit');
    });
  }

  test("never disturbs a guard's own question", async ({ user, page }) => {
    await start(user);
    await user.run(() => {
      const guard = t.parleyRouter.confirmGuard({
        title: 'Leave?',
        features: [t.parleyRouter.closeOnBack()],
      });
      t.router.config[0].canDeactivate.splice(0, 1, guard);
    });
    for (const [answer, url] of [
      ['Cancel', '/edit'],
      ['Cancel', '/edit'],
      ['OK', '/home'],
    ]) {
      await back(user);
      await page.getByRole('alertdialog', { name: 'Leave?' }).getByRole('button', { name: answer }).click();
      await user.closed();
      await user.pause(200);
      expect(await user.run(path)).toBe(url);
    }
  });
});
