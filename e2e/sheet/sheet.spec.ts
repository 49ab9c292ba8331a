import type { Page } from '@playwright/test';
import { reasons } from '../support/popups';
import { APP_PAGE, expect, expectAccessible, PANEL, swipe, test } from '../support/test';
import type { User } from '../support/user';

const part = (name: string) => `[data-dialog-part=${name}]`;
const [HANDLE, BODY, FOOTER] = ['sheet-handle', 'body', 'footer'].map(part);
const ROWS = `<input id="a" aria-label="a"> ${'<p>Row</p>'.repeat(60)} <input id="last" aria-label="last">`;
const POINTS = [0.25, 0.5, 0.9];

async function open(
  user: User,
  {
    content = ROWS,
    snap = 0.5 as number | string,
    sheet = { snapPoints: POINTS } as object,
    options = {},
  } = {},
) {
  await user.run(
    (page, content, snap, sheet, options) => {
      t.mount(page.replace('OPENER', ''));
      t.snap = t.core.signal(snap);
      const features = [t.parley.sheet({ ...sheet, snap: sheet.snapPoints && t.snap })];
      t.refs.push(
        t.dialogs.open(t.component(content), {
          title: 'Filters',
          buttons: [{ label: 'Apply' }],
          features,
          ...options,
        }),
      );
    },
    APP_PAGE,
    content,
    snap,
    sheet,
    options,
  );
  await user.opened();
}

/** Waits until it rests on the bottom edge with that height, and with its footer in view. */
async function restsAt(user: User, height: number, bottom = 700) {
  await user.opened();
  const [panel, footer] = [await user.box(PANEL), await user.box(FOOTER)];
  expect([panel.height, panel.bottom, footer.bottom].map(Math.round)).toEqual([height, bottom, bottom]);
}

/** Drags with the mouse, and rests before letting go. */
async function drag(
  user: User,
  from: string | { x: number; y: number },
  dy: number,
  during?: () => Promise<unknown>,
) {
  const { x, y } = await user.point(from);
  await user.hover({ x, y });
  await user.engine.button(true, 'left');
  for (const share of [0.3, 0.6, 1]) await user.hover({ x, y: Math.round(y + dy * share) });
  await user.pause(150);
  await during?.();
  await user.engine.button(false, 'left');
}

/** A short, fast stroke. It has its own times, so that a slow machine makes no difference. */
async function flick(page: Page, { x, y }: { x: number; y: number }, dy: number) {
  const session = await page.context().newCDPSession(page);
  const start = Date.now() / 1000;
  for (const [i, type] of (['touchStart', 'touchMove', 'touchMove', 'touchEnd'] as const).entries()) {
    const touchPoints = type === 'touchEnd' ? [] : [{ x, y: y + (dy * i) / 2 }];
    await session.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp: start + i * 0.016 });
  }
}

test.describe('with the mouse', { tag: '@engines' }, () => {
  test('it follows, keeps its footer in view, and rests at the nearest point', async ({ user }) => {
    await open(user);
    await restsAt(user, 350);
    await drag(user, HANDLE, -100, async () => {
      expect([(await user.box(PANEL)).top, (await user.box(FOOTER)).bottom].map(Math.round)).toEqual([
        250, 700,
      ]);
    });
    await restsAt(user, 350);
    await drag(user, part('title'), -200);
    await restsAt(user, 630);
    expect(await user.run(() => t.snap())).toBe(0.9);
  });

  test('it resists past its top', async ({ user }) => {
    await open(user, { sheet: { snapPoints: [0.25, 0.5] } });
    await drag(user, HANDLE, -250, async () => expect(350 - (await user.box(PANEL)).top).toBeCloseTo(30, -1));
    await restsAt(user, 350);
  });

  test('a stroke off the bottom dismisses, and a refusal leaves it at its lowest point', async ({ user }) => {
    await open(user, { options: { canClose: false } });
    await drag(user, HANDLE, 300);
    await user.sees(() => t.snap()).toBe(0.25);
    await user.opened();
    await user.hasFocusOn('a');
    await user.run(() => t.refs[0].update({ canClose: true }));
    await drag(user, HANDLE, 150);
    await user.closed();
    expect(await user.run(reasons)).toEqual(['swipe']);
  });

  test('text is selected, and a slider and a marked pad keep their strokes', async ({ user }) => {
    const pad = 'style="display: block; height: 60px"';
    await open(user, {
      content: `<p id="text">Some words</p><p>More words</p><input id="range" type="range" aria-label="r"><div id="pad" ${pad} data-dialog-ignore-swipe></div>`,
    });
    const { x, y } = await user.box('#text');
    for (const from of ['#range', '#pad', { x: x + 2, y: y + 10 }])
      await drag(user, from, 45, async () => expect((await user.box(PANEL)).top).toBe(350));
    expect(await user.run(() => `${getSelection()}`)).toContain('words');
  });

  test('text is selected from just beside it', async ({ user }) => {
    await open(user, { content: `<ul>${'<li><span>Some words</span></li>'.repeat(5)}</ul>` });
    const { right, y } = await user.box(`${BODY} span`);
    await drag(user, { x: right + 6, y: y + 8 }, 60);
    expect(await user.run(() => `${getSelection()}`)).toContain('words');
  });

  test('the handle takes the arrow keys and a click, and the signal goes both ways', async ({ user }) => {
    await open(user);
    await user.click(HANDLE);
    await restsAt(user, 630);
    await user.press('ArrowDown');
    await restsAt(user, 350);
    expect(
      await user.run(
        (handle) => [
          t.snap(),
          ...['role', 'aria-label', 'aria-valuetext'].map((name) => $(handle).getAttribute(name)),
        ],
        HANDLE,
      ),
    ).toEqual([0.5, 'slider', 'Sheet height', '50%']);
    await user.run(() => t.snap.set('20rem'));
    await user.pause(50);
    await restsAt(user, 320);
  });
});

test.describe('on a phone', () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 700 } });
  const scrollTop = (body) => Math.round($(body).scrollTop);

  test('a flick goes on to the next point, and off the bottom from the lowest', async ({ user, page }) => {
    await open(user, { sheet: { snapPoints: [0.9, 0.3, 0.5] } });
    for (const [dy, height] of [
      [-40, 630],
      [40, 350],
      [40, 210],
    ]) {
      await flick(page, await user.point(part('title')), dy);
      await restsAt(user, height);
    }
    await flick(page, await user.point(part('title')), 40);
    await user.sees(reasons).toEqual(['swipe']);
  });

  test('on its way up the sheet goes first, and then the content scrolls', async ({ user, page }) => {
    await open(user);
    await swipe(page, { x: 200, y: 560 }, 0, -380);
    await restsAt(user, 630);
    expect(await user.run(scrollTop, BODY)).toBe(100);
    await swipe(page, { x: 200, y: 560 }, 0, -200);
    await restsAt(user, 630);
    expect(await user.run(scrollTop, BODY)).toBeGreaterThan(250);
  });

  test('on its way down the content goes first, and hands over at its top', async ({ user, page }) => {
    await open(user, { snap: 0.9 });
    await user.run((body) => $(body).scrollTo(0, 300), BODY);
    await swipe(page, { x: 200, y: 200 }, 0, 200);
    await restsAt(user, 630);
    await swipe(page, { x: 200, y: 180 }, 0, 450);
    await restsAt(user, 350);
    expect(await user.run(scrollTop, BODY)).toBe(0);
  });

  test('a short drag leaves the content scrolled as it was', async ({ user, page }) => {
    await open(user);
    await user.run((body) => $(body).scrollTo(0, 9999), BODY);
    const before = await user.run(scrollTop, BODY);
    await swipe(page, await user.point(part('title')), 0, 30);
    await restsAt(user, 350);
    expect(await user.run(scrollTop, BODY)).toBe(before);
  });

  test('a stroke goes on when what is under the finger is removed', async ({ user, page }) => {
    await open(user, { content: '<div id="wait" style="height: 150px">Loading</div>' });
    await user.run(() => addEventListener('touchmove', () => $('#wait')?.remove()));
    await swipe(page, await user.point('#wait'), 0, -260);
    await restsAt(user, 630);
  });

  for (const [width, height, snap] of [
    [390, 700, 0.15],
    [640, 360, 0.9],
  ]) {
    test(`the content's own buttons are in view at ${snap} of ${height} px`, async ({ user, page }) => {
      await page.setViewportSize({ width, height });
      await open(user, {
        content: `<h2 dialogTitle>Edit</h2><div dialogContent>${ROWS}</div><div dialogActions><button id="ok">Save</button></div>`,
        snap,
        sheet: { snapPoints: [0.15, 0.9] },
        options: { title: '', buttons: [] },
      });
      await user.sees(() => $('#ok').getBoundingClientRect().bottom).toBeLessThan(height);
    });
  }

  test('a click on the handle skips a point that is no higher', async ({ user, page }) => {
    await page.setViewportSize({ width: 640, height: 320 });
    await open(user, { snap: 0.25 });
    await user.click(HANDLE);
    await restsAt(user, 288, 320);
  });

  test('a map keeps its strokes', async ({ user, page }) => {
    await open(user, { content: '<div id="map" style="height: 150px; touch-action: none"></div>' });
    await swipe(page, await user.point('#map'), 0, -250);
    await restsAt(user, 350);
  });

  test('at a very low point the header and the buttons are in view, and the content can be reached', async ({
    user,
  }) => {
    await open(user, { snap: 0.1, sheet: { snapPoints: [0.1, 0.9] } });
    await user.run(() => $('#last').focus());
    const [title, last, button] = await Promise.all(
      [part('title'), '#last', part('button')].map((selector) => user.box(selector)),
    );
    expect([title.bottom <= last.top, last.bottom <= button.top, button.bottom <= 700]).toEqual([
      true,
      true,
      true,
    ]);
  });

  test('with no points it is as tall as its content, and passes axe', async ({ user, page }) => {
    await open(user, { content: '<div style="height: 100px">Text</div>', sheet: {} });
    const { height, width } = await user.box(PANEL);
    expect([width, height > 200 && height < 280]).toEqual([375, true]);
    await swipe(page, await user.point(BODY), 0, 40);
    await restsAt(user, Math.round(height));
    await user.visit();
    await open(user);
    await expectAccessible(page);
  });

  test('it follows a rotation, and keeps a focused field above the keyboard', async ({ user, page }) => {
    await open(user);
    await page.setViewportSize({ width: 700, height: 380 });
    await user.pause();
    await restsAt(user, 190, 380);
    await page.setViewportSize({ width: 390, height: 700 });
    await user.run(() => {
      t.snap.set(0.9);
      $('#last').focus();
    });
    await user.pause(400);
    await user.run(() => {
      Object.defineProperty(visualViewport, 'height', { value: 400 });
      visualViewport.dispatchEvent(new Event('resize'));
    });
    await user.pause();
    await restsAt(user, 400, 400);
    expect((await user.box('#last')).bottom).toBeLessThan((await user.box(FOOTER)).top);
  });

  test('with reduced motion it goes to a point at once', async ({ user, page }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await open(user, { options: { direction: 'rtl' } });
    expect(
      await user.run(
        (handle, panel) => ($(handle).click(), [$(panel).offsetHeight, $(panel).getAnimations().length]),
        HANDLE,
        PANEL,
      ),
    ).toEqual([630, 0]);
  });

  test('with modal: false the page stays usable', async ({ user }) => {
    await open(user, { options: { modal: false } });
    await user.click('#search');
    await user.type('hi');
    expect(await user.run(() => $('#search').value)).toBe('hi');
    await restsAt(user, 350);
  });

  test('onSmall changes live, and keeps text and focus', async ({ user, page }) => {
    await user.run(
      () =>
        void t.dialogs.prompt({
          title: 'Name',
          width: 300,
          position: { top: 10 },
          features: [t.parley.sheet({ onSmall: true })],
        }),
    );
    await user.opened();
    await user.type('hi');
    const state = async () => {
      await user.pause();
      const { width, bottom } = await user.box(PANEL);
      return [
        width,
        bottom === 700,
        await user.run((handle) => [document.activeElement['value'], !!$(handle)], HANDLE),
      ];
    };
    expect(await state()).toEqual([390, true, ['hi', true]]);
    await page.setViewportSize({ width: 1000, height: 700 });
    expect(await state()).toEqual([300, false, ['hi', false]]);
    await page.setViewportSize({ width: 390, height: 700 });
    expect(await state()).toEqual([390, true, ['hi', true]]);
  });

  test('onSmall leaves a drawer and an anchored dialog as they are', async ({ user }) => {
    await user.run(() => {
      const features = [t.parley.sheet({ onSmall: true })];
      t.dialogs.alert({ title: 'T', drawer: 'end', features });
      t.dialogs.alert({ title: 'T', features: [...features, t.parley.anchorTo({ x: 99, y: 99 })] });
    });
    await user.opened(2);
    expect(await user.run((handle) => !!$(handle), HANDLE)).toBe(false);
  });

  test('a flow stays a sheet between its steps, and stops with a step that is none', async ({ user }) => {
    await user.run(() => {
      const features = [t.parley.sheet()];
      t.dialogs.flow(async (step) => {
        for (const own of [features, features, []]) {
          await step.alert({ title: 'Step', features: own });
          await new Promise((resolve) => (t.next = resolve));
        }
      });
    });
    const handles = (handle) => document.querySelectorAll(handle).length;
    for (const expected of [1, 0]) {
      await user.opened();
      await user.click('[data-default]');
      expect(await user.run(handles, HANDLE)).toBe(1);
      await user.run(() => t.next());
      await user.pause();
      expect(await user.run(handles, HANDLE)).toBe(expected);
    }
  });
});
