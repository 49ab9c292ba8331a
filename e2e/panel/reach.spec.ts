// The panel and what is in it stay where the user can get at them.
import { APP_PAGE, expect, PANEL, test } from '../support/test';

const BODY = '[data-dialog-part=body]';
const LINES = '<p>Line</p>'.repeat(80);
const SCROLLER = `<div id="list" style="height: 100%; overflow: auto">${LINES}</div>`;

test('an offset holds while the panel has room, and gives way on a small screen', async ({ user, page }) => {
  const options = { position: { start: 740, top: 600 }, width: 200 };
  await user.open('modal', 'Note', { page: APP_PAGE, options });
  await user.pause(30);
  const wide = await user.box(PANEL);
  expect([wide.x, wide.y, wide.width]).toEqual([740, 600, 200]);
  await page.setViewportSize({ width: 390, height: 500 });
  await user.pause();
  const { right, bottom, width, height } = await user.box(PANEL);
  expect([right, bottom, width, height].map(Math.round)).toEqual([375, 500, 200, Math.round(wide.height)]);
  await user.run(() => t.refs[0].update({ position: { end: -900, bottom: '0' } }));
  await user.pause();
  expect((await user.box(PANEL)).right).toBe(375);
});

test.describe('in a panel with a height', { tag: '@engines' }, () => {
  const spare = (body) => $(body).scrollHeight - $(body).clientHeight;

  for (const options of [{ height: 400 }, { drawer: 'end' }]) {
    test(`a box of 100% fills the body (${JSON.stringify(options)})`, async ({ user }) => {
      await user.open('modal', SCROLLER, { page: APP_PAGE, options });
      await user.pause(30);
      expect((await user.box('#list')).height).toBe((await user.box(BODY)).height - 48);
      expect(await user.run(spare, BODY)).toBe(0);
    });
  }

  test('long content keeps its last padding and its sticky head, and may give way to such a box', async ({
    user,
  }) => {
    const long = `<div id="head" style="position: sticky; top: 0">Head</div>${LINES}<div id="last">Last</div>`;
    await user.open('modal', long, { page: APP_PAGE, options: { height: 400 } });
    await user.pause(30);
    await user.run((body) => $(body).scrollTo(0, 9999), BODY);
    const [body, head, last] = [await user.box(BODY), await user.box('#head'), await user.box('#last')];
    expect([head.top - body.top, body.bottom - last.bottom].map(Math.round)).toEqual([0, 24]);
    await user.run((html) => void ($('#head').parentElement.innerHTML = html), `<h3>Title</h3>${SCROLLER}`);
    await user.sees(() => $('#list').offsetHeight).toBe(body.height - 48);
  });
});

test('a smooth scroll goes on while the panel is restyled', { tag: '@engines' }, async ({ user }) => {
  await user.open('modal', LINES, { page: APP_PAGE });
  await user.run((panel) => {
    const restyle = () => ($(panel).classList.toggle('odd'), requestAnimationFrame(restyle));
    restyle();
  }, PANEL);
  await user.press('PageDown');
  await user.sees((body) => $(body).scrollTop, BODY).toBeGreaterThan(500);
});

test('an anchored panel keeps its side while that has room', async ({ user }) => {
  await user.open('tooltip', '<input id="a"><div id="hits" style="height: 400px"></div>', {
    page: '<div style="height: 520px"></div>OPENER',
  });
  await user.run(() => void ($('#hits').style.height = '20px'));
  await user.pause();
  expect((await user.box(PANEL)).bottom).toBeLessThan((await user.box('#opener')).top);
});

test("a window leaves the page's video in fullscreen", async ({ user }) => {
  const page = `OPENER <button id="play" onclick="$('video').requestFullscreen()">Play</button><video></video>`;
  await user.open('window', 'Notes', { page });
  await user.click('#play');
  await user.pause(300);
  expect(await user.run(() => document.fullscreenElement?.localName)).toBe('video');
  await user.run(() => document.exitFullscreen());
});

test('a click on a dialog that is leaving leaves focus in the one below', async ({ user }) => {
  await user.open('modal', '<input id="a">', { page: APP_PAGE });
  await user.run(
    () => void t.refs.push(t.dialogs.open(t.component('<p id="text">Upper</p>'), { title: 'T' })),
  );
  await user.opened(2);
  await user.run(() => {
    document.body.style.setProperty('--dialog-duration', '1500ms');
    t.refs[1].close();
  });
  await user.click('#text');
  expect(await user.focused()).toBe('a');
});

test('Tab wraps past a details with a negative tabindex', { tag: '@engines' }, async ({ user }) => {
  const details = '<details tabindex="-1" open><summary id="s">More</summary><input id="in"></details>';
  await user.open('modal', `${details}<input id="a"><input id="b">${details}`);
  await user.hasFocusOn('a');
  expect([...(await user.tabs(2)), ...(await user.tabs(2, 'Shift+Tab'))]).toEqual(['b', 'a', 'b', 'a']);
});

test('closeAll() of a deep stack gives the page and its focus back, and seals it no more often', async ({
  user,
}) => {
  await user.open('modal', '<input id="a">', { page: APP_PAGE });
  await user.run(() => [...Array(9)].forEach(() => t.dialogs.prompt('Name')));
  await user.opened(10);
  await user.run(() => {
    addEventListener('focusin', ({ target }) => t.log.push(target['id']), true);
    t.dialogs.closeAll();
    t.log.push(document.querySelectorAll('[data-dialog-sealed]').length);
  });
  expect(await user.run(() => t.log)).toEqual(['opener', 0]);
});

test('rows that a list drops while nothing is painted are let go, and so is an escaped dialog', async ({
  user,
  page,
}) => {
  const alive = async () => {
    for (let i = 0; i < 3; i++) await page.requestGC();
    return user.run(() => t.weak.filter((ref) => ref.deref()).length);
  };
  await user.open('modal', '<div id="rows"></div>', { page: APP_PAGE });
  await user.run(() => {
    const data = {};
    t.weak = [new WeakRef(data)];
    t.dialogs.open(t.component('Upper'), { title: 'T', data });
  });
  await user.opened(2);
  await user.press('Escape');
  await user.opened();
  // The CDK remembers where the latest key was pressed.
  await user.press('x');
  await expect.poll(alive).toBe(0);

  await user.run(async () => {
    window.requestAnimationFrame = () => 1;
    for (let i = 0; i < 50; i++) {
      const row = $('#rows').appendChild(document.createElement('p'));
      t.weak.push(new WeakRef(row));
      row.append('Row');
      await new Promise((resolve) => setTimeout(resolve));
      row.remove();
    }
  });
  await expect.poll(alive).toBeLessThan(3);
});
