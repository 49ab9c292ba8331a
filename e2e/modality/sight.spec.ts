// What an element says of itself, and whether it can be seen, decide what it is to a dialog.
import { add, expectBelow, expectUsable, isOnTop, ITEM, PLACE, reasons } from '../support/popups';
import { accessibilityTree, APP_PAGE, expect, PANEL, test } from '../support/test';
import type { User } from '../support/user';

const FIELD = '<input id="a" aria-label="a">';
const open = (user: User, html = '') =>
  user.open('modal', FIELD, { page: `${APP_PAGE}<div id="app">${html}</div>` });

const DRAWER = 'position: fixed; inset: 0 auto 0 0; width: 400px; background: white';
const drawer = (css = '') =>
  `<div id="drawer" role="dialog" aria-modal="true" style="${DRAWER}; ${css}"><p>Basket</p>${ITEM}</div>`;

for (const [name, parent, html] of [
  ['off the screen', '#app', drawer('translate: -100%')],
  ["under the page's scrollbar", 'body', drawer('inset: 0 0 0 auto; translate: 100%')],
  ['of no width', '#app', drawer('width: 0; overflow: hidden')],
  [
    'in a box of no width',
    'body',
    `<div style="${DRAWER}; width: 0; overflow: hidden">${drawer('position: static')}</div>`,
  ],
  ['transparent, on the body', 'body', drawer('opacity: 0; pointer-events: none')],
  ['in a transparent box', '#app', `<div style="opacity: 0">${drawer()}</div>`],
  [
    'off the screen in a frame',
    'body',
    `<div style="position: fixed; inset: 0; pointer-events: none">${drawer('translate: -100%')}</div>`,
  ],
]) {
  test(`a shut drawer that is ${name} holds nothing`, async ({ user, page }) => {
    await open(user);
    await add(user, parent, html);
    await user.pause();
    expect(`${await accessibilityTree(page)}`).not.toMatch(/Basket|Home/);
    await expect(page.locator(PANEL)).toHaveAttribute('aria-modal', 'true');
    await user.press('Escape');
    await user.sees(reasons).toEqual(['escape']);
  });
}

test("a shut drawer holds nothing in the hidden scrollbar's room", { tag: '@engines' }, async ({ user }) => {
  await user.open('modal', FIELD, { page: APP_PAGE, options: { backdrop: false } });
  await add(user, 'body', drawer('inset: 0 0 0 auto; translate: 100%'));
  await user.pause();
  await user.press('Escape');
  await user.sees(reasons).toEqual(['escape']);
});

test('a modal comes over from a box of no size, which does not clip what is fixed', async ({ user }) => {
  await open(user);
  await add(
    user,
    'body',
    `<div style="position: absolute; width: 0; overflow: hidden"><div>${drawer()}</div></div>`,
  );
  await user.pause();
  await expectUsable(user);
});

test('a shut drawer comes over as it opens, and gives Escape back as it shuts', async ({ user }) => {
  const slide = (to) => void ($('#drawer').style.translate = to);
  await open(user);
  await add(user, '#app', drawer('translate: -100%; transition: 50ms'));
  await user.pause();
  await user.run(slide, '0%');
  await user.pause();
  await expectUsable(user);
  await user.run(slide, '-100%');
  await user.pause();
  await user.click('#a');
  await user.press('Escape');
  await user.sees(reasons).toEqual(['escape']);
});

const COVER = 'position: fixed; inset: 0; z-index: 10';
for (const [name, skeleton, background] of [
  ['a skeleton', `<div class="skeleton" style="${COVER}"></div>`, '#fff8'],
  ['a line of text', 'Loading', 'white'],
]) {
  test(`a full-screen view with buttons stays behind in the place of ${name}`, async ({ user }) => {
    await user.prepare('modal', FIELD, { page: `${APP_PAGE}<div id="app">${skeleton}</div>` });
    await user.run(() => $('#opener').click());
    await user.opened();
    await user.run(
      (html) => void ($('#app').innerHTML = html),
      `<section style="${COVER}; background: ${background}">Map ${ITEM}</section>`,
    );
    await expectBelow(user);
  });
}

test('a hover card that was open stays behind', async ({ user }) => {
  await user.prepare('modal', FIELD, { page: APP_PAGE });
  await user.run(() => {
    const positionStrategy = t.overlay
      .createFlexibleConnectedPositionStrategy(t.app.injector, $('#search'))
      .withPositions([{ originX: 'start', originY: 'bottom', overlayX: 'start', overlayY: 'top' }]);
    const card = t.component('<div id="card" style="width: 700px; height: 400px">Ada Lovelace</div>');
    t.overlay
      .createOverlayRef(t.app.injector, { positionStrategy })
      .attach(new t.portal.ComponentPortal(card));
  });
  await user.click('#opener');
  await user.opened();
  await user.pause();
  expect([await user.run(isOnTop, '#card'), await user.run(isOnTop, '#a')]).toEqual([false, true]);
});

const NAV = '<nav><a href="#">Documents</a></nav>';
for (const [name, parent, html] of [
  ['a menu deep in the app', '#app', `<div role="menu" style="position: fixed; ${PLACE}">${ITEM}</div>`],
  [
    'a list box in a wrapper',
    '#app',
    `<div style="position: absolute; ${PLACE}"><ul role="listbox">${ITEM}</ul></div>`,
  ],
  [
    'a file picker with a nav',
    'body',
    `<div role="dialog" style="position: fixed; ${PLACE}">${NAV}${ITEM}</div>`,
  ],
]) {
  test(`${name} comes over`, async ({ user }) => {
    await open(user);
    await add(user, parent, html);
    await expectUsable(user);
  });
}

test('a menu stays behind if it was there, is in the flow, or is a part of a view or a nav', async ({
  user,
}) => {
  const menu = `<div role="menu">${ITEM}</div>`;
  const floating = `style="position: fixed; ${PLACE}"`;
  await open(user, `<div ${floating}>${menu.replace(/onclick="[^"]*"/, '')}</div>`);
  await expectBelow(user);
  for (const html of [
    menu,
    `<section ${floating}>Report ${menu}</section>`,
    `<nav ${floating}>${menu}</nav>`,
  ]) {
    await user.run((html) => void ($('#app').innerHTML = html), html);
    await expectBelow(user);
  }
});

test('Escape in a floating list that has focus is left to the close watcher', async ({ user }) => {
  await open(user);
  await user.run(() => {
    const host = $('#a').parentElement.appendChild(document.createElement('x-select'));
    host.innerHTML = '<div id="option" role="option" tabindex="0">One</div>';
    const root = host.attachShadow({ mode: 'open' });
    root.innerHTML =
      '<div style="position: absolute; z-index: 900"><div role="listbox"><slot></slot></div></div>';
    $('#option').focus();
    new window['CloseWatcher']().onclose = () => (host.remove(), $('#a').focus(), t.log.push('shut'));
  });
  await user.press('Escape');
  await user.sees(() => [t.log, t.refs[0].state()]).toEqual([['shut'], 'open']);
  await user.press('Escape');
  await user.sees(reasons).toEqual(['escape']);
});

test("Escape that leads from an editor's toolbar back to its text closes nothing", async ({ user }) => {
  await user.open(
    'modal',
    `<button id="tool" aria-haspopup="true" aria-expanded="false">Style</button>${FIELD}`,
  );
  await user.run(() =>
    $('#tool').addEventListener('keydown', (event) => {
      $('#a').focus();
      event.preventDefault();
      event.stopPropagation();
    }),
  );
  await user.press('Escape');
  await user.pause();
  expect([await user.focused(), await user.run(reasons)]).toEqual(['a', ['open']]);
});

test(
  'a list that is placed by important rules is lifted in its place',
  { tag: '@engines' },
  async ({ user }) => {
    await add(
      user,
      'head',
      '<style>.below { top: 100% !important } .wide { width: 100% !important }</style>',
    );
    const list = (id) =>
      `<div id="${id}" class="below wide" style="position: absolute; height: 90px">List</div>`;
    await user.open(
      'modal',
      `<div id="select" style="position: relative"><input role="combobox" aria-expanded="true" aria-controls="inner">${list('inner')}</div>`,
      {
        page: `${APP_PAGE}<div id="shell" style="position: absolute; top: 250px; left: 300px; width: 200px"></div>`,
      },
    );
    await add(user, '#shell', list('outer').replace('<div', '$& role="menu"'));
    await user.pause();
    for (const [id, around] of [
      ['#inner', '#select'],
      ['#outer', '#shell'],
    ]) {
      const [box, { x, bottom, width }] = [await user.box(id), await user.box(around)];
      expect([box.x, box.y, box.width].map(Math.round)).toEqual([x, bottom, width].map(Math.round));
      expect(await user.run((id) => $(id).matches(':popover-open'), id)).toBe(true);
    }
  },
);
