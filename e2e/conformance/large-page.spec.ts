// The page is not made inert or clipped until something tests the seal. A user must not be able to tell.
import { accessibilityTree, expect, onSurfaces, OUTSIDE, PANEL, test, times } from '../support/test';
import type { User } from '../support/user';

const PAGE = `OPENER <input id="plain" aria-label="Plain" accesskey="p"> <p role="status">Live</p> ${times(600, '<p>Secret</p>')}`;
const CONTENT = '<input id="a" aria-label="a"> <button id="ok">OK</button>';
const isRestyled = () =>
  [$('test-root').closest('[inert]') || $('#opener').inert, $('[data-dialog-clipped]')].map(Boolean);
const open = (user: User, kind = 'modal', content = CONTENT) => user.open(kind, content, { page: PAGE });

onSurfaces(['modal', 'drawer', 'modal tooltip'], (kind) => {
  test('ordinary use makes nothing inert, and in Chromium keeps the scrollbar', async ({ user, page }) => {
    const width = () => document.documentElement.clientWidth;
    await user.hover(OUTSIDE);
    await user.prepare(kind, CONTENT, { page: PAGE, options: { dirty: false } });
    const before = await user.run(width);
    await user.click('#opener');
    await user.opened();
    await user.press('h', ' ', 'ArrowLeft', 'Home', 'Tab', 'Tab', 'Shift+Tab');
    await user.hasFocusOn('ok');
    await user.hover({ x: 300, y: 660 });
    await user.wheel(400);
    await user.pause(250);
    expect([await user.run(isRestyled), await user.run(width), await user.run(() => scrollY)]).toEqual([
      // Only Chromium contains the wheel and the keys. The others hide the overflow.
      [false, !page],
      page ? before : expect.any(Number),
      0,
    ]);
    if (page) {
      const tree = (await accessibilityTree(page)).join();
      expect(tree).toContain('Live');
      expect(tree).not.toMatch(/Secret|Plain/);
    }
    await user.press('Escape');
    await user.hasFocusOn('opener');
    await user.closed();
    expect(
      await user.run(() => document.querySelectorAll('[aria-hidden], [inert], [data-dialog-locked]').length),
    ).toBe(0);
  });

  test('no page control keeps focus, or gets a key', async ({ user }) => {
    await open(user, kind);
    await user.run(() => $('#plain').focus());
    await user.type('hi');
    expect(await user.run(() => [$('#plain').value, $('#a').value])).toEqual(['', 'hi']);
  });

  test('no key scrolls the page', async ({ user }) => {
    for (const [from, key] of [
      ['#a', 'PageDown'],
      ['#ok', 'End'],
      ['#ok', 'ArrowDown'],
      [PANEL, ' '],
    ]) {
      await user.visit();
      await open(user, kind);
      await user.run((from) => $(from).focus(), from);
      await user.press(key);
      await user.pause(200);
      expect(await user.run(() => scrollY), key).toBe(0);
    }
  });
});

test('the wheel scrolls long content, and stops at its end', { tag: '@engines' }, async ({ user }) => {
  await open(user, 'modal', '<p>Text</p>'.repeat(30));
  await user.hover(PANEL);
  await user.wheelsUntil(400, () => $('[data-dialog-part=body]').scrollTop).toBeGreaterThan(100);
  for (let i = 0; i < 3; i++) {
    await user.wheel(400);
    await user.pause(300);
  }
  expect(await user.run(() => [$('[data-dialog-part=body]').scrollTop > 100, scrollY])).toEqual([true, 0]);
});

test("the page's scrollbar cannot be dragged", { tag: '@engines' }, async ({ user }) => {
  await user.open('modal', CONTENT, { page: PAGE, options: { closeOnOutsideClick: false } });
  const x = await user.run(() => innerWidth - 5);
  await user.drag({ x, y: 25 }, { x, y: 400 });
  await user.click({ x, y: 600 });
  await user.pause(250);
  expect(await user.run(() => scrollY)).toBe(0);
});

test('select all and find leave the page out', async ({ user, page }) => {
  await open(user, 'modal', 'Own text');
  await page.keyboard.press('Control+a');
  expect(await user.run(() => `${getSelection()}`)).not.toContain('Secret');
  await user.visit();
  await open(user);
  await page.keyboard.press('Control+f');
  expect(await user.run(() => window['find']('Secret'))).toBe(false);
});

test.describe('with a MatDialog', () => {
  test.use({ path: '/?material' });

  for (const [first, last] of [
    ['ours', 'ours'],
    ['ours', 'theirs'],
    ['theirs', 'ours'],
    ['theirs', 'theirs'],
  ]) {
    test(`the page stays hidden until both have closed (${first} opens first, ${last} closes last)`, async ({
      user,
      page,
    }) => {
      const other = (name) => (name === 'ours' ? 'theirs' : 'ours');
      await user.run((html) => void t.mount(html), PAGE.replace('role="status"', ''));
      for (const name of [first, other(first)]) {
        await user.run((name) => {
          const service = name === 'ours' ? t.dialogs : t.app.injector.get(t.mat.MatDialog);
          t[name] = service.open(t.component('<button>B</button>'), { ariaLabel: name });
        }, name);
        await user.pause(300);
      }
      await user.run((name) => t[name].close(), other(last));
      await user.pause(400);
      expect(await accessibilityTree(page)).not.toContain('textbox: Plain');
      await user.run((name) => t[name].close(), last);
      await expect.poll(() => accessibilityTree(page)).toContain('textbox: Plain');
    });
  }
});
