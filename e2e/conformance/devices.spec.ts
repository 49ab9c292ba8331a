// What only Chromium lets a test do for real: key repeat, input methods, touch, small screens, print and fullscreen.
import { expect, MODAL, OUTSIDE, PANEL, SURFACES, swipe, test } from '../support/test';

const reasons = () => t.refs.map((ref) => ref.closeReason() ?? 'open');
const LONG = '<p>A paragraph of the agreement.</p>'.repeat(120);

for (const kind of SURFACES) {
  test(`${kind}: Enter held on the opener gives one dialog, unanswered`, async ({ user, page }) => {
    await user.prepare(kind, '<button (click)="ref.close()">OK</button>');
    await page.focus('#opener');
    for (let i = 0; i < 6; i++) await page.keyboard.down('Enter');
    await page.keyboard.up('Enter');
    await user.opened();
    await user.sees(reasons).toEqual(['open']);

    // Nor does Enter held on the answer open it again.
    for (let i = 0; i < 6; i++) await page.keyboard.down('Enter');
    await page.keyboard.up('Enter');
    await user.closed();
    await user.sees(reasons).toEqual(['result']);
  });

  test(`${kind}: Escape and Enter of an input method do nothing`, async ({ user, page }) => {
    await user.open(kind, '<input aria-label="a">', {
      options: { buttons: [{ label: 'Save', kind: 'primary' }] },
    });
    const session = await page.context().newCDPSession(page);
    const press = (key, code) =>
      session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, windowsVirtualKeyCode: code });
    // Safari's order: composition has ended, and only the key code tells.
    await press('Enter', 229);
    await press('Escape', 229);
    await session.send('Input.imeSetComposition', { text: 'に', selectionStart: 1, selectionEnd: 1 });
    await press('Enter', 13);
    await press('Escape', 27);
    await user.sees(reasons).toEqual(['open']);
  });

  test(`${kind}: is wholly reachable at 320 x 256, with no sideways scrolling`, async ({ user, page }) => {
    await page.setViewportSize({ width: 320, height: 256 });
    const buttons = ['Save all the changes', 'Discard them', 'Go back'].map((label) => ({ label }));
    const options = { title: 'A rather long title that has to wrap', buttons, minWidth: 600 };
    await user.open(
      kind,
      `<p>${'W'.repeat(90)}</p> <input aria-label="a"> <p>${'word '.repeat(80)}</p> <button>Last</button>`,
      { options },
    );
    for (let i = 0; i < 6; i++) {
      await user.press('Tab');
      if ((await user.focused()) === 'body' || !(await page.locator(`${PANEL} :focus`).count())) continue;
      await expect(page.locator(`${PANEL} :focus`)).toBeInViewport({ ratio: 0.9 });
    }
    const sideways = () =>
      [...document.querySelectorAll('html, [data-dialog-part=body]')].filter(
        (e) => e.scrollWidth > e.clientWidth,
      ).length;
    expect(await user.run(sideways)).toBe(0);
    await expect(page.locator(PANEL)).toBeInViewport({ ratio: 1 });
  });

  test(`${kind}: shows over a fullscreen element, and can be answered`, async ({ user, page }) => {
    const stage =
      '<div id="stage" #stage style="background: white"><button id="full" (click)="stage.requestFullscreen()">Full</button> OPENER</div>';
    await user.prepare(kind, '<button id="ok" (click)="ref.close()">OK</button>', { page: stage });
    await user.click('#full');
    await user.sees(() => document.fullscreenElement?.id).toBe('stage');
    await user.click('#opener');
    await user.opened();
    await page.click('#ok');
    await user.sees(reasons).toEqual(['result']);
  });
}

test('a dialog stays usable when fullscreen ends, and ends the fullscreen of a video', async ({
  user,
  page,
}) => {
  await user.run(
    () =>
      void t.mount(
        '<div #a id="a" (click)="a.requestFullscreen()">a</div> <video #b id="b" (click)="b.requestFullscreen()"></video>',
      ),
  );
  for (const id of ['#a', '#b']) {
    await user.click(id);
    await user.sees(() => !!document.fullscreenElement).toBe(true);
    await user.run(() => void t.dialogs.alert('Hello'));
    if (id === '#a') await user.run(() => $('#a').remove());
    await user.sees(() => !!document.fullscreenElement).toBe(false);
    await page.getByRole('button', { name: 'OK' }).click();
    await user.closed();
  }
});

for (const kind of MODAL) {
  test(`${kind}: prints whole`, async ({ user, page }) => {
    await user.open(kind, `${LONG}<p id="end">The end</p>`);
    const pages = (await page.pdf()).toString('latin1').match(/\/Type\s*\/Page\b/g).length;
    expect(pages).toBeGreaterThanOrEqual(4);
    await page.emulateMedia({ media: 'print' });
    expect((await user.box('#end')).bottom).toBeLessThanOrEqual((await user.box(PANEL)).bottom);
    await expect(page.locator('#opener')).toBeHidden();
  });
}

test('stacked dialogs dim the page once', async ({ user, page }) => {
  const corner = () => page.screenshot({ clip: { x: 5, y: 600, width: 10, height: 10 } });
  const bright = await corner();
  await user.run(() => void t.refs.push(t.dialogs.alert('1')));
  await user.opened();
  await user.pause(200);
  const dimmed = await corner();
  expect(dimmed).not.toEqual(bright);

  await user.run(() => void t.refs.push(t.dialogs.alert('2'), t.dialogs.alert('3')));
  expect(await corner()).toEqual(dimmed);
  for (const index of [2, 0]) {
    await user.run((index) => t.refs[index].close(), index);
    expect(await corner()).toEqual(dimmed);
  }
});

test('a dialog fits the part of the viewport that a virtual keyboard leaves', async ({ user }) => {
  await user.open('modal', `<input aria-label="a">${LONG}`, { options: { buttons: [{ label: 'Save' }] } });
  // No desktop browser has such a keyboard, so this reports one as iOS does.
  await user.run(() => {
    Object.defineProperties(visualViewport, { height: { value: 260 }, offsetTop: { value: 40 } });
    visualViewport.dispatchEvent(new Event('resize'));
  });
  const { top, bottom } = await user.box(PANEL);
  expect(top).toBeGreaterThanOrEqual(40);
  expect(bottom).toBeLessThanOrEqual(300);
});

test.describe('by touch', () => {
  test.use({ hasTouch: true });

  for (const kind of SURFACES) {
    test(`${kind}: does not raise the keyboard`, async ({ user, page }) => {
      await user.prepare(kind, '<input aria-label="a" autofocus>');
      await page.tap('#opener');
      await user.opened();
      await user.hasFocusOn('panel');
    });
  }

  test('a prompt does', async ({ user, page }) => {
    await user.run(
      () => void t.mount('<button (click)="ask()">Ask</button>', { ask: () => t.dialogs.prompt('Name') }),
    );
    await page.tap('button');
    await user.hasFocusOn('field');
  });

  for (const [device, userAgent] of [
    ['Android', 'Mozilla/5.0 (Linux; Android 15)'],
    ['iOS', 'Mozilla/5.0 (iPhone; CPU iPhone OS 18_0 like Mac OS X)'],
  ]) {
    test.describe(device, () => {
      test.use({ userAgent });

      test('a finger scrolls the dialog and not the page', async ({ user, page }) => {
        await user.open('modal', LONG, {
          page: 'OPENER <div style="height: 5000px"></div>',
          options: { maxHeight: 400, buttons: [{ label: 'OK' }] },
        });
        // As on iOS once the toolbar has collapsed.
        if (device === 'iOS')
          await page.addStyleTag({
            content: 'html > body[data-dialog-locked] { overflow: visible !important }',
          });
        for (const start of [
          OUTSIDE,
          await user.point('[data-dialog-part=footer]'),
          await user.point(PANEL),
        ]) {
          await swipe(page, start, 0, -150);
        }
        await user.sees(() => $('[data-dialog-part=body]').scrollTop).toBeGreaterThan(50);
        expect(await user.run(() => scrollY)).toBe(0);
      });
    });
  }
});
