// The router's features in the ways that apps set it up.
import { expect, test } from '../support/test';
import type { User } from '../support/user';

const url = () => t.app.injector.get(t.tokens.Location).path(true);
const reasons = () => t.refs.map((ref) => ref.closeReason() ?? 'open');
const go = (user: User, url: string) => user.run((url) => t.router.navigateByUrl(url), url);
const back = (user: User) => user.run(() => history.back());

/** Gives the app its routes, and goes to /home and then to the long page /users. */
function start(user: User) {
  return user.run(async () => {
    const { dialogRoute } = t.parleyRouter;
    const token = new t.core.InjectionToken('store');
    const outlets = '<div style="height: 4000px"></div><router-outlet /><router-outlet name="side" />';
    const users = t.component(outlets, {}, { providers: [{ provide: token, useValue: 'from the parent' }] });
    const content = t.component(
      '<p id="store">{{ store }}</p><button id="ok" dialogClose>OK</button>',
      (self) => {
        t.ref = self.ref;
        self.ref.addCloseGuard(() => !t.dirty);
        return { store: t.core.inject(token, { optional: true }) };
      },
    );
    const options = { title: 'User' };
    const children = [
      dialogRoute({ path: 'loaded', component: content, options: { ...options, load: async () => ({}) } }),
      dialogRoute({ path: ':id', component: content, options }),
      dialogRoute({ path: 'help', outlet: 'side', component: content, options }),
    ];
    t.router.resetConfig([
      { path: 'users', component: users, children },
      { path: 'people', redirectTo: 'users' },
      { path: '**', component: t.component('<div style="height: 4000px"></div>') },
    ]);
    t.open = (...features) =>
      t.refs.push(t.app.injector.get(t.parley.DialogService).confirm({ title: 'Sure?', features }));
    for (const url of ['/home', '/users']) await t.router.navigateByUrl(url);
  });
}

async function scrollDown(user: User) {
  await user.pause(350);
  await user.run(() => scrollTo(0, 900));
}

async function expectAt(user: User, expected: string) {
  await user.sees(url).toBe(expected);
  await user.pause(350);
  expect(await user.run(() => scrollY)).toBe(900);
}

for (const setup of ['scrolling', 'scrolling&hash', 'scrolling&transitions&base', 'scrolling&platform']) {
  test.describe(setup, { tag: setup.includes('transitions') ? '@repeat' : [] }, () => {
    test.use({ path: `/?${setup}`, ownPage: true });
    test.beforeEach(({ user }) => start(user));

    test('only another path closes a dialog', async ({ user }) => {
      await user.run(() => void t.open());
      for (const same of ['/users#fees', '/users?page=2', '/people']) await go(user, same);
      await user.pause();
      expect(await user.run(reasons)).toEqual(['open']);
      await go(user, '/users;sort=name');
      await user.sees(reasons).toEqual(['navigation']);
      await user.run(() => void t.open());
      await back(user);
      await user.sees(reasons).toEqual(['navigation', 'navigation']);
    });

    test('closeOnBack keeps the place, and leaves no entry', async ({ user }) => {
      await scrollDown(user);
      for (const close of [() => user.press('Escape'), () => user.press('Enter'), () => back(user)]) {
        await user.run(() => void t.open(t.parleyRouter.closeOnBack()));
        await user.opened();
        await close();
        await user.closed();
        await expectAt(user, '/users');
      }
      expect(await user.run(reasons)).toEqual(['escape', 'result', 'back']);
      await back(user);
      await user.sees(url).toBe('/home');
    });

    test('dialogRoute keeps the place as it opens and closes, and other pages start at their top', async ({
      user,
    }) => {
      await scrollDown(user);
      for (const [to, close] of [
        ['/users/7', () => user.press('Escape')],
        ['/users/(side:help)', () => user.press('Enter')],
        ['/users/8', () => back(user)],
      ] as const) {
        await go(user, to);
        await user.opened();
        await expectAt(user, to);
        await user.run(() => $('#ok').focus());
        await close();
        await user.closed();
        await expectAt(user, '/users');
      }
      await go(user, '/home');
      await scrollDown(user);
      await go(user, '/users/7');
      await user.sees(() => scrollY).toBe(0);
    });
  });
}

test.describe('dialogRoute', () => {
  test.beforeEach(({ user }) => start(user));

  test("gives its content the providers of the parent's component", async ({ user, page }) => {
    await go(user, '/users/7');
    await expect(page.locator('#store')).toHaveText('from the parent');
    await user.press('Escape');
    await user.sees(() => t.ref.closeReason()).toBe('escape');
  });

  for (const closesFirst of [true, false]) {
    test(`leaves its URL when it closes around a change of query (closes first: ${closesFirst})`, async ({
      user,
    }) => {
      await go(user, '/users/7');
      await user.opened();
      await user.run((closesFirst) => {
        if (closesFirst) t.ref.close();
        t.router.navigate([], { queryParams: { saved: 1 } });
        t.ref.close();
      }, closesFirst);
      await user.sees(url).toBe('/users?saved=1');
    });
  }

  test('opens anew when it closes on the way to other parameters', async ({ user }) => {
    await go(user, '/users/7');
    await user.opened();
    await user.run(() => void (t.router.navigateByUrl('/users/8'), t.ref.close()));
    await user.pause(400);
    await user.opened();
    expect(await user.run(url)).toBe('/users/8');
  });

  test('asks a guard that loaded content adds before it navigates', async ({ user }) => {
    await go(user, '/users/loaded');
    await user.hasFocusOn('ok');
    await user.run(() => void (t.dirty = true));
    await user.press('Escape');
    await user.pause();
    expect([await user.run(url), await user.run(() => t.ref.state())]).toEqual(['/users/loaded', 'open']);
  });
});

test.describe('a service that is first injected late', () => {
  test.use({ path: '/?late' });

  test('still sees the next navigation after Location.replaceState', async ({ user }) => {
    await start(user);
    await user.run(
      () => void (t.app.injector.get(t.tokens.Location).replaceState('/users?page=2'), t.open()),
    );
    await go(user, '/home');
    await user.sees(reasons).toEqual(['navigation']);
  });
});

for (const setup of ['scrolling', 'scrolling&platform']) {
  test.describe(`an app's NavigationExtras (${setup})`, () => {
    test.use({ path: `/?${setup}`, ownPage: true });
    test.beforeEach(({ user }) => start(user));

    test('may be frozen', async ({ user }) => {
      await scrollDown(user);
      await user.run(() => t.router.navigateByUrl('/users/7', Object.freeze({})));
      await user.opened();
      await expectAt(user, '/users/7');
    });

    test('may be used twice', async ({ user }) => {
      await user.run(() => void t.open(t.parleyRouter.closeOnBack()));
      await user.opened();
      const extras = await user.run(async () => {
        const extras = {};
        for (const url of ['/first', '/second']) await t.router.navigateByUrl(url, extras);
        return extras;
      });
      expect(extras).toEqual({});
      for (const expected of ['/first', '/users']) {
        await back(user);
        await user.sees(url).toBe(expected);
      }
    });
  });
}

for (const setup of ['computed', 'hash', 'platform']) {
  test.describe(`a dialogRoute with no canDeactivate (${setup})`, () => {
    test.use({ path: `/?${setup}`, ownPage: true });

    for (const [name, leave, destination] of [
      ['Back', back, '/users'],
      ['a link', (user: User) => user.run(() => void t.router.navigateByUrl('/home')), '/home'],
    ] as const) {
      test(`asks its content's guard about ${name}`, async ({ user }) => {
        await start(user);
        await go(user, '/users/7');
        await user.opened();
        await user.run(() => void t.ref.addCloseGuard(() => t.dialogs.confirm('Discard?')));
        await user.press('a');
        await leave(user);
        await user.opened(2);
        await user.press('Escape');
        await user.opened(1);
        await user.sees(url).toBe('/users/7');

        await user.pause();
        await leave(user);
        await user.opened(2);
        await user.press('Enter');
        await user.closed();
        await user.sees(url).toBe(destination);
      });
    }
  });
}

test.describe("a dialogRoute's guard is asked once", () => {
  test.beforeEach(async ({ user }) => {
    await start(user);
    await go(user, '/users/7');
    await user.opened();
    await user.run(
      () => void t.ref.addCloseGuard((reason) => t.log.push(reason) && t.dialogs.confirm('Discard?')),
    );
  });

  for (const way of ['escape', 'back']) {
    test(`for ${way}`, async ({ user }) => {
      await (way === 'back' ? back(user) : user.press('Escape'));
      await user.opened(2);
      await user.press('Enter');
      await user.closed();
      await user.sees(url).toBe('/users');
      expect(await user.run(() => t.log)).toEqual([way]);
    });
  }

  test('and not at all for the navigation of its own action', async ({ user }) => {
    await user.run(() =>
      t.ref.update({
        buttons: [
          {
            label: 'Save',
            kind: 'primary',
            cancellable: true,
            action: () => t.router.navigateByUrl('/home'),
          },
        ],
      }),
    );
    await user.click('[data-default]');
    await user.closed();
    expect([await user.run(url), await user.run(() => t.log)]).toEqual(['/home', []]);
  });
});
