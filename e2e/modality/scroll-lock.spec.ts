import type { Page } from '@playwright/test';
import { add, reasons, SAVE } from '../support/popups';
import { APP_PAGE, expect, OUTSIDE, swipe, test, times } from '../support/test';
import type { User } from '../support/user';

const BODY = '[data-dialog-part=body]';
const LINES = '<p>Line</p>'.repeat(60);
const CHAT = `<div id="chat" style="display: flex; flex-direction: column-reverse; height: 200px; overflow: auto">${LINES}</div>`;
const open = (user: User, content: string, options = {}) =>
  user.open('modal', content, { page: APP_PAGE, options });
const scrolled = (selector) => $(selector).scrollTop;

async function expectHeld(user: User, ...targets: Parameters<User['hover']>[0][]) {
  for (const target of targets) {
    await user.hover(target);
    await user.pause(30);
    await user.wheel(400);
  }
  await user.press('PageDown', 'End');
  await user.pause(250);
  expect(await user.run(() => scrollY)).toBe(0);
}

test('the wheel scrolls a reversed list up', { tag: '@engines' }, async ({ user }) => {
  await open(user, CHAT);
  await user.hover('#chat');
  await user.wheelsUntil(-200, scrolled, '#chat').toBeLessThan(-50);
});

test('no wheel turn and no key is cancelled', { tag: '@engines' }, async ({ user }) => {
  await open(user, '<div id="plain" tabindex="0">Text</div>');
  await user.run(() => {
    for (const type of ['wheel', 'keydown'])
      addEventListener(type, (event) => t.log.push(event.defaultPrevented));
  });
  await user.press(' ');
  await expectHeld(user, '#plain', OUTSIDE);
  expect(await user.run(() => [t.log.length >= 5, t.log.includes(true)])).toEqual([true, false]);
});

test("the wheel scrolls a select's own list, and not the page at its end", async ({ user, page }) => {
  await page.addStyleTag({ content: 'select, ::picker(select) { appearance: base-select }' });
  await open(user, `<select aria-label="s">${'<option>Option</option>'.repeat(80)}</select>`);
  await user.click('select');
  await user.hover('option:nth-child(3)');
  const { top } = await user.box('option');
  await user.wheelsUntil(300, () => $('option').getBoundingClientRect().top).toBeLessThan(top - 100);
  for (let i = 0; i < 3; i++) {
    await user.wheel(5000);
    await user.pause(200);
  }
  expect(await user.run(() => scrollY)).toBe(0);
});

test('an editor on EditContext takes a space and Enter', async ({ user }) => {
  await open(
    user,
    '<div id="editor" role="textbox" tabindex="0" aria-label="e" style="height: 40px"></div>',
    SAVE.options,
  );
  await user.run(() => void ($('#editor').editContext = new window['EditContext']()));
  await user.click('#editor');
  await user.press('a', ' ', 'b', 'Enter');
  expect(await user.run(() => $('#editor').editContext.text)).toBe('a b');
  expect(await user.run(reasons)).toEqual(['open']);
});

const FLOATING =
  '<div id="box" style="position: fixed; top: 60px; z-index: 9"><button>In a box</button></div>';
for (const [name, parent] of Object.entries({ 'a popup': 'body', 'a fixed part of the content': BODY })) {
  test(`the page is held under ${name}`, async ({ user }) => {
    await open(user, '<button>OK</button>');
    await add(user, parent, FLOATING);
    await user.run(() => $('#box button').focus());
    await expectHeld(user);
    await user.visit();
    await open(user, '<button>OK</button>');
    await add(user, parent, FLOATING);
    await expectHeld(user, '#box');
  });
}

for (const options of [{ container: 'header' }, { modal: false, lockScroll: true }, { unstyled: true }]) {
  test(`the page is held with ${JSON.stringify(options)}`, async ({ user }) => {
    await open(user, '<button>OK</button>', options);
    await expectHeld(user, OUTSIDE);
  });
}

test('with lockScroll: false the page scrolls', async ({ user }) => {
  await open(user, '<button>OK</button>', { lockScroll: false });
  await user.hover(OUTSIDE);
  await user.wheelsUntil(400, () => scrollY).toBeGreaterThan(0);
});

test.describe('as on iOS', () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 700 } });

  async function openOnIos(user: User, page: Page, content: string) {
    await open(user, content, { maxHeight: 400 });
    await page.addStyleTag({
      content: `html > body[data-dialog-locked] { overflow: visible !important }
        * { overscroll-behavior: auto !important; touch-action: auto !important }`,
    });
    await user.run(() => scrollTo(0, 500));
  }

  for (const [name, content, target, dy] of [
    ['at the top of long content', LINES, BODY, 150],
    ['on a field', '<input id="a" aria-label="a">', '#a', 150],
    ['on a short text area', '<textarea id="a" aria-label="a"></textarea>', '#a', -150],
    [
      'on a row that scrolls sideways',
      '<pre id="a" style="overflow: auto">' + 'wide '.repeat(99) + '</pre>',
      '#a',
      -150,
    ],
    ['at the end of a reversed list', CHAT, '#chat', -90],
  ] as const) {
    test(`a swipe ${name} does not move the page`, async ({ user, page }) => {
      await openOnIos(user, page, content);
      await swipe(page, await user.point(target), 0, dy);
      expect(await user.run(() => scrollY)).toBe(500);
    });
  }

  test('a swipe scrolls a reversed list, and moves a slider', async ({ user, page }) => {
    await openOnIos(user, page, `${CHAT} <input id="a" type="range" aria-label="a">`);
    await swipe(page, await user.point('#chat'), 0, 150);
    await swipe(page, await user.point('#a'), 90, 0);
    expect(await user.run(() => [$('#chat').scrollTop < -50, $('#a').value, scrollY])).toEqual([
      true,
      '100',
      500,
    ]);
  });
});

test('the wheel leaves the page alone while the pointer rests on its scrollbar', async ({ user }) => {
  await user.prepare('modal', '<button>OK</button>', { page: `OPENER ${times(100, '<p>Text</p>')}` });
  await user.hover({ x: 994, y: 300 });
  await user.run(() => $('#opener').focus());
  await user.press('Enter');
  await user.opened();
  await user.wheel(400);
  await user.pause(300);
  expect(await user.run(() => scrollY)).toBe(0);
});

test.describe('a finger scrolls a list in a closed shadow root', () => {
  test.use({ hasTouch: true });

  for (const [name, tag, light] of [
    ['with rows of its own', 'div', ''],
    ['with slotted rows', 'closed-list', '<p style="height: 2000px">Rows</p>'],
  ]) {
    test(name, async ({ user, page }) => {
      await user.open('modal', '<div id="place"></div>');
      await user.run(
        (tag, light) => {
          customElements.define('closed-list', class extends HTMLElement {});
          const host = Object.assign(document.createElement(tag), { innerHTML: light });
          const root = $('#place').appendChild(host).attachShadow({ mode: 'closed' });
          root.innerHTML =
            '<div style="height: 200px; overflow: auto"><slot></slot><p style="height: 2000px">Rows</p></div>';
          t.list = root.firstChild;
        },
        tag,
        light,
      );
      await swipe(page, await user.point('#place'), 0, -80);
      await user.sees(() => t.list.scrollTop).toBeGreaterThan(20);
    });
  }
});
