// What comes over a modal and what stays behind it, on a page as large and furnished as an app's.
import { add, expectBelow, expectUsable, isOnTop, ITEM, PLACE, reasons, SAVE } from '../support/popups';
import { accessibilityTree, APP_PAGE, expect, test } from '../support/test';
import type { User } from '../support/user';

const FIELD = '<input id="a" aria-label="a">';
const FIXED = `position: fixed; ${PLACE}`;
const VEIL = 'position: fixed; inset: 0; z-index: 9999; background: #fff8';
const open = (user: User, html = '', setup = {}) =>
  user.open('modal', FIELD, { page: `${APP_PAGE}<div id="app">${html}</div>`, ...setup });
const restyle = (user: User, selector: string, css: string) =>
  user.run((selector, css) => void ($(selector).style.cssText += css), selector, css);

test.describe('stays behind', { tag: '@engines' }, () => {
  for (const usePopover of [true, false]) {
    test(`a CDK drawer that opens the dialog and then renders more (popover: ${usePopover})`, async ({
      user,
    }) => {
      await user.run(
        (page, item, field, usePopover) => {
          t.mount(page);
          const positionStrategy = t.overlay.createGlobalPositionStrategy(t.app.injector).right('0');
          const drawer = t.overlay.createOverlayRef(t.app.injector, {
            hasBackdrop: true,
            positionStrategy,
            usePopover,
          });
          const ask = () => t.refs.push(t.dialogs.open(t.component(field), { title: 'T' }));
          const content = t.component(
            `<div id="drawer" style="width: 300px; background: white"><button id="opener" (click)="ask()">Open</button></div>`,
            { ask },
          );
          drawer.attach(new t.portal.ComponentPortal(content));
          t.app.tick();
          $('#drawer').insertAdjacentHTML('beforeend', item);
        },
        APP_PAGE,
        ITEM,
        FIELD,
        usePopover,
      );
      await user.click('#opener');
      await user.opened();
      await add(user, '#drawer', '<p role="status">Working</p>');
      await expectBelow(user);
      expect(await user.run(isOnTop, '#a')).toBe(true);
    });
  }

  for (const [name, bar] of Object.entries({
    'beside its live region': `<div id="bar" style="${FIXED}"><span aria-live="polite">3 selected</span> OPENER</div>`,
    'in its live region': `<div id="bar" role="status" style="${FIXED}">3 selected OPENER</div>`,
  })) {
    test(`a bar with the opener ${name}`, async ({ user }) => {
      await user.prepare('modal', FIELD, { page: APP_PAGE.replace('OPENER', '') + bar });
      await add(user, '#bar', ITEM);
      await user.click('#opener');
      await user.opened();
      await expectBelow(user);
      await user.run(() => void t.dialogs.open(t.component('<input id="a">'), { title: 'Upper' }));
      await user.opened(2);
      await expectBelow(user);
    });
  }

  test('a floating toolbar whose status changes, or appears', async ({ user }) => {
    await open(
      user,
      `<div id="bar" style="${FIXED}"><span id="status" role="status"></span></div>`.replace(
        '</div>',
        `<button>Edit</button></div>`,
      ),
    );
    await add(user, '#bar', ITEM);
    await user.run(() => void ($('#status').textContent = '2 selected'));
    await add(user, '#bar', '<p role="status">Saved</p>');
    await expectBelow(user);
  });

  for (const [name, parent, html] of [
    [
      "a table's loading mask",
      '#app',
      `<div style="position: relative; height: 90px"><div role="status" style="position: absolute; inset: 0; z-index: 99999">${ITEM}</div></div>`,
    ],
    [
      'a fixed header that is rendered again',
      '#app',
      `<div style="position: fixed; inset: 0 0 auto; z-index: 1030"><i role="status">On</i>${ITEM}</div>`,
    ],
    [
      'a header on the body',
      'body',
      `<header style="position: fixed; inset: 0 0 auto; z-index: 1030">${ITEM}</header>`,
    ],
    ['a side bar on the body', 'body', `<div style="${FIXED}"><nav><a href="#">Home</a></nav>${ITEM}</div>`],
    ['a side panel on the body', 'body', `<aside style="position: fixed; inset: 0 0 0 auto">${ITEM}</aside>`],
    ['a section in the flow', 'body', `<section>${ITEM}</section>`],
    ['a fixed background', '#app', `<div style="position: fixed; inset: 0">${ITEM}</div>`],
    ['a full-screen view', '#app', `<div style="${VEIL}"><main>${ITEM}</main></div>`],
  ]) {
    test(name, async ({ user }) => {
      await open(user);
      await add(user, parent, html);
      await expectBelow(user);
      expect(await user.run(isOnTop, '#a')).toBe(true);
    });
  }

  for (const [name, parent, css] of [
    ['a chat window on the body', 'body', FIXED],
    ['a veil deep in the app', 'test-root', VEIL],
  ]) {
    test(`${name} that was showing, and only changes`, async ({ user }) => {
      await user.prepare('modal', FIELD, { page: APP_PAGE });
      await add(user, parent, `<div id="box" style="${css}">${ITEM}</div>`);
      await user.run(() => $('#opener').click());
      await user.opened();
      await restyle(user, '#box', 'color: red');
      await add(user, '#box', '<p>More</p>');
      await expectBelow(user);
    });
  }

  test('a grid in the flow takes neither Enter nor Escape', async ({ user }) => {
    for (const [key, reason] of [
      ['Enter', 'result'],
      ['Escape', 'escape'],
    ]) {
      await user.visit();
      await open(user, '', SAVE);
      await add(user, 'body', '<section role="grid"><div role="row">Row</div></section>');
      await user.press(key);
      await user.sees(reasons).toEqual([reason]);
    }
  });
});

test.describe('a part of the page stays behind', () => {
  const CORNER = 'position: fixed; right: 20px; bottom: 20px';
  const ICON = ITEM.replace('Item', '<svg width="20" height="20"></svg>');
  const SPINNER = '<i role="status"><b>Loading</b></i>';
  const showBefore = async (user: User, html: string) => {
    await user.prepare('modal', FIELD, { page: `${APP_PAGE}<div id="app"></div>` });
    await add(user, '#app', html);
    await user.run(() => $('#opener').click());
    await user.opened();
  };

  for (const [name, html] of Object.entries({
    'a selection bar': `<div style="${CORNER}"><span aria-live="polite">3 selected</span>${ITEM}</div>`,
    'a full-screen panel': `<div style="${VEIL}"><h2>Report</h2>${ITEM}</div>`,
  })) {
    test(`when ${name} is rendered again`, async ({ user }) => {
      await showBefore(user, html);
      await user.run((html) => void ($('#app').innerHTML = html), html);
      await expectBelow(user);
    });
  }

  for (const [name, html] of Object.entries({
    'a narrow header with a status': `<header style="${CORNER}"><span role="status">Online</span>${ITEM}</header>`,
    'a full-screen editor': `<div style="${VEIL}"><h1>Editor</h1>${ITEM}</div>`,
    'a full-screen search': `<div style="${VEIL}"><input>${ITEM}</div>`,
  })) {
    test(`when ${name} comes`, async ({ user }) => {
      await open(user);
      await add(user, '#app', html);
      await expectBelow(user);
    });
  }

  for (const [name, html, parent] of [
    ['a bar of icons', `<div id="bar" style="${CORNER}">${ICON}</div>`, '#bar'],
    ['a floating button', ICON.replace('<button', `$& style="${CORNER}"`), '#item'],
  ]) {
    test(`when ${name} gets a spinner`, async ({ user }) => {
      await showBefore(user, html);
      await add(user, parent, SPINNER);
      await expectBelow(user);
    });
  }

  for (const [name, html] of Object.entries({
    'a cookie dialog': `<div role="dialog" aria-live="polite" style="${CORNER}">Cookies ${ITEM}</div>`,
    'a cookie region': `<div role="region" aria-live="polite" style="${CORNER}">Cookies ${ITEM}</div>`,
    'a cookie bar': `<div role="alert" style="position: fixed; inset: auto 0 0">Cookies ${ITEM}</div>`,
    'a chat log': `<div style="${CORNER}"><div role="log" aria-live="polite">Hello ${ITEM}</div></div>`,
    'a button': ITEM.replace('<button', `$& aria-live="polite" style="${CORNER}"`),
  })) {
    test(`when it is ${name} that is a live region`, async ({ user }) => {
      await showBefore(user, html);
      await expectBelow(user);
    });
  }

  test("when it is a card in one of the CDK's overlays", async ({ user }) => {
    await user.prepare('modal', FIELD, { page: APP_PAGE });
    await user.run(() => {
      const positionStrategy = t.overlay.createGlobalPositionStrategy(t.app.injector).right('0');
      const card = t.component('<div id="card"><h3>Order 7</h3><p>Paid</p></div>');
      t.overlay
        .createOverlayRef(t.app.injector, { positionStrategy })
        .attach(new t.portal.ComponentPortal(card));
    });
    await user.click('#opener');
    await user.opened();
    await user.pause();
    expect(await user.run(isOnTop, '#card')).toBe(false);
  });
});

test('an exempt chat window takes no Escape that is pressed in the dialog', async ({ user }) => {
  await open(
    user,
    `<div role="dialog" data-dialog-exempt style="position: fixed; right: 0; bottom: 0">Chat</div>`,
  );
  await user.press('Escape');
  await user.sees(reasons).toEqual(['escape']);
});

test('a modal comes over when only its children are fixed', async ({ user }) => {
  await open(user);
  const parts = `<div style="position: fixed; inset: 0"></div><div style="${FIXED}">${ITEM}</div>`;
  await add(
    user,
    '#app',
    `<div role="dialog" aria-modal="true" style="position: relative; z-index: 10">${parts}</div>`,
  );
  await expectUsable(user);
});

for (const attribute of ['data-state', 'data-show', 'data-open']) {
  test(`a popup comes over when ${attribute} shows it`, async ({ user }) => {
    await add(user, 'head', `<style>#box:not([${attribute}]) { display: none }</style>`);
    await add(user, 'body', `<div id="box" style="${FIXED}">${ITEM}</div>`);
    await open(user);
    await user.pause();
    await user.run((attribute) => $('#box').setAttribute(attribute, 'open'), attribute);
    await expectUsable(user);
  });
}

test("a live region's controls are hidden, and a live table is hidden whole", async ({ user, page }) => {
  await open(
    user,
    `<table aria-live="polite"><tr><td><b>Price</b> <button>Edit</button><i role="status">Inner</i></td></tr></table>
     <div id="live" aria-live="polite">Failed <button>Retry</button></div>`,
  );
  await add(user, '#live', '<p>Again <a href="#">Help</a></p>');
  await user.pause();
  const tree = (await accessibilityTree(page)).join();
  for (const heard of ['Failed', 'Again', 'Inner']) expect(tree).toContain(heard);
  expect(tree).not.toMatch(/Price|Edit|Retry|Help/);
});

test.describe('comes over', { tag: '@engines' }, () => {
  const MODAL = `<div role="dialog" aria-modal="true" style="${PLACE}"><nav><a href="#">Tab</a></nav>${ITEM}</div>`;
  for (const [name, html] of Object.entries({
    'a veil': `<div id="box" style="${VEIL}; HIDE">${ITEM}</div>`,
    'a veil in a component': `<x-veil id="box" style="HIDE"><div style="${VEIL}">${ITEM}</div></x-veil>`,
    'a modal': `<div id="box" style="position: fixed; inset: 0; HIDE">${MODAL}</div>`,
    'an alert dialog': `<div id="box" role="alertdialog" style="${FIXED}; HIDE">${ITEM}</div>`,
    'a toast with a button beside its message': `<div id="box" style="${FIXED}; HIDE"><p role="status">Sent</p>${ITEM}</div>`,
  })) {
    test(`${name} that is added`, async ({ user }) => {
      await open(user);
      await add(user, '#app', html.replace('HIDE', ''));
      await expectUsable(user);
    });

    test(`${name} that a style shows`, async ({ user }) => {
      await user.prepare('modal', FIELD, { page: `${APP_PAGE}<div id="app"></div>` });
      await add(user, '#app', html.replace('HIDE', 'display: none'));
      await user.click('#opener');
      await user.opened();
      await user.run(() => void ($('#box').style.display = ''));
      await expectUsable(user);
    });
  }

  for (const hidden of ['opacity: 0; pointer-events: none', 'visibility: hidden', 'left: -9999px']) {
    test(`a popup on the body that had ${hidden}`, async ({ user }) => {
      await add(user, 'body', `<div id="box" style="${FIXED}; transition: 50ms; ${hidden}">${ITEM}</div>`);
      await open(user);
      await restyle(user, '#box', 'opacity: 1; pointer-events: auto; visibility: visible; left: 300px');
      await user.pause();
      await expectUsable(user);
    });
  }

  test('the first toast of a stack that was empty', async ({ user }) => {
    await open(user, `<div id="stack" style="${FIXED}"></div>`);
    await add(user, '#stack', `<div><b>Mail</b><p role="alert">Sent</p>${ITEM}</div>`);
    await expectUsable(user);
  });

  test('a toast that joins an earlier one', async ({ user }) => {
    await open(
      user,
      `<div id="stack" style="${FIXED}"><div><p role="alert">Earlier</p><button>X</button></div></div>`,
    );
    await add(user, '#stack', `<div><p role="alert">Sent</p>${ITEM}</div>`);
    await expectUsable(user);
  });

  test("an extension's widget beside the body, which can be typed in", async ({ user }) => {
    await open(user);
    await add(user, 'html', `<x-helper><input id="helper" style="${FIXED}"></x-helper>`);
    await user.sees(isOnTop, '#helper').toBe(true);
    await user.click('#helper');
    await user.type('hi');
    expect(await user.run(() => $('#helper').value)).toBe('hi');
  });
});

test.describe('selectors in provideDialogs', () => {
  test.use({ path: `/?config=${encodeURIComponent('{"below":".banner","exempt":".chat"}')}` });

  test('keep a popup below', async ({ user }) => {
    await open(user);
    await add(user, 'body', `<div class="banner" style="${FIXED}">${ITEM}</div>`);
    await expectBelow(user);
  });

  test('keep a part of the page usable', async ({ user }) => {
    await user.prepare('modal', FIELD, { page: APP_PAGE });
    await add(user, 'main', `<div class="chat" style="${FIXED}"><input aria-label="Chat">${ITEM}</div>`);
    await user.click('#opener');
    await user.opened();
    await expectUsable(user);
  });
});

test('an app in a frame lets the page around it have focus', async ({ user, page }) => {
  await user.open('modal', FIELD);
  await page.setContent(`<input id="outer"><iframe width="800" height="500" src="${page.url()}"></iframe>`);
  const app = page.frameLocator('iframe');
  await page.frames()[1].waitForFunction(() => window['t']);
  await page.frames()[1].evaluate(() => void t.dialogs.prompt('Name'));
  await app.getByRole('textbox').click();
  await page.click('#outer');
  await user.pause();
  await page.keyboard.type('x');
  await expect(page.locator('#outer')).toHaveValue('x');
});

test.describe('the sealed page', { tag: '@engines' }, () => {
  for (const [size, page] of Object.entries({
    large: APP_PAGE,
    small: 'OPENER <input id="search" aria-label="Search">',
  })) {
    test(`keeps its text on undo (${size})`, async ({ user }) => {
      await user.prepare('modal', '<button>OK</button>', { page });
      await user.click('#search');
      await user.type('hi');
      await user.click('#opener');
      await user.opened();
      await user.press('Control+z');
      await user.pause();
      expect(await user.run(() => $('#search').value)).toBe('hi');
    });

    test(`runs no handler when a script focuses a field (${size})`, async ({ user }) => {
      await user.open('modal', FIELD, { page });
      await user.run(() => {
        for (const type of ['focus', 'focusin', 'blur', 'focusout'])
          $('#search').addEventListener(type, () => t.log.push(type));
        $('#search').focus();
      });
      await user.hasFocusOn('a');
      expect(await user.run(() => t.log)).toEqual([]);
    });

    test(`gives focus back when a frame of it takes that (${size})`, async ({ user }) => {
      await user.open('modal', FIELD, { page: `${page}<iframe title="Frame"></iframe>` });
      await user.run(() => {
        const { body } = $('iframe').contentDocument;
        body.innerHTML = '<input id="framed">';
        body.firstChild.focus();
      });
      await user.hasFocusOn('a');
      await user.type('x');
      expect(await user.run(() => $('#a').value)).toBe('x');
    });

    test(`answers no access key, while the dialog does (${size})`, async ({ user, page: tab }, {
      project,
    }) => {
      const button = (key) => `<button accesskey="${key}" (click)="log.push('${key}')">${key}</button>`;
      await user.run(
        (content, page) => void t.surface('modal', content, { page, members: { log: t.log } }),
        FIELD + button('j'),
        page + button('k'),
      );
      await user.click('#opener');
      await user.opened();
      for (const key of ['k', 'j']) {
        // Playwright leaves out the text that Chromium matches an access key by.
        const session = await tab?.context().newCDPSession(tab);
        const typed = { key, text: key, unmodifiedText: key, modifiers: 1 };
        if (session) await session.send('Input.dispatchKeyEvent', { type: 'keyDown', ...typed });
        else await user.press(`${project.name === 'firefox' ? 'Alt+Shift' : 'Alt'}+${key}`);
      }
      await user.sees(() => t.log).toEqual(['j']);
    });
  }

  test('lets a label in the dialog work its control', async ({ user }) => {
    await user.open('modal', '<label id="label" for="box">Box</label>', {
      page: `${APP_PAGE}<input id="box" type="checkbox">`,
    });
    await user.click('#label');
    await user.sees(() => $('#box').checked).toBe(true);
  });
});
