import type { Page } from '@playwright/test';
import { add, reasons } from '../support/popups';
import { APP_PAGE, expect, PANEL, swipe, test } from '../support/test';
import type { User } from '../support/user';

const part = (name: string) => `[data-dialog-part=${name}]`;
const [HANDLE, TITLE] = ['sheet-handle', 'title'].map(part);
const LINES = '<p>Line</p>'.repeat(60);
const BUTTONS = [
  { label: 'Cancel', cancel: true },
  { label: 'Save', kind: 'primary' },
];

test.use({ hasTouch: true, viewport: { width: 390, height: 700 } });

async function open(user: User, content: string, options = {}, features: object = { sheet: {} }) {
  await user.run(
    (page, content, options, given) => {
      t.mount(page.replace('OPENER', ''));
      const features = Object.entries(given).map(([name, own]) => t.parley[name](own));
      t.refs.push(t.dialogs.open(t.component(content), { title: 'Title', features, ...options }));
    },
    APP_PAGE,
    content,
    options,
    features,
  );
  await user.opened();
}

async function finger(page: Page) {
  const session = await page.context().newCDPSession(page);
  return (type, ...touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
}

async function expectUnmoved(user: User, act: () => Promise<unknown>) {
  const { top } = await user.box(PANEL);
  await act();
  await user.sees((panel) => $(panel)?.getBoundingClientRect().top, PANEL).toBe(top);
  expect((await user.run(reasons))[0]).toBe('open');
}

test('a swipe down on a reversed list scrolls it', async ({ user, page }) => {
  await open(
    user,
    `<div id="chat" style="display: flex; flex-direction: column-reverse; height: 300px; overflow: auto">${LINES}</div>`,
  );
  await expectUnmoved(user, () => swipe(page, { x: 200, y: 400 }, 0, 250));
  expect(await user.run(() => $('#chat').scrollTop)).toBeLessThan(-100);
});

test.describe('with a Material select', () => {
  test.use({ path: '/?material' });

  test("a stroke on its list is the list's", async ({ user, page }) => {
    const select = `<mat-select aria-label="s">${'<mat-option>Option</mat-option>'.repeat(30)}</mat-select>`;
    await open(user, select, {}, { sheet: { snapPoints: [0.6, 0.9] } });
    await user.click('mat-select');
    await user.pause(300);
    const at = await user.point('[role=listbox]');
    await expectUnmoved(user, () => swipe(page, at, 0, 250));
    await expectUnmoved(user, () => swipe(page, at, 0, -200));
    expect(await user.run(() => $('[role=listbox]').scrollTop)).toBeGreaterThan(50);
  });
});

test('a stroke is taken at its first move, by a listener that was there, and a shaky tap moves nothing', async ({
  user,
}) => {
  await open(user, '<p id="text">Text</p>');
  // Chromium tells of no move this small, so these events are made here, as iOS would make them.
  const shake = () => {
    const target = $('#text');
    const { addEventListener } = EventTarget.prototype;
    EventTarget.prototype.addEventListener = () => undefined;
    const send = (type, clientY) => {
      const touches = [new Touch({ identifier: 1, target, clientX: 99, clientY })];
      return target.dispatchEvent(new TouchEvent(type, { touches, bubbles: true, cancelable: true }));
    };
    addEventListener.call(document.body, 'touchmove', (move) => t.log.push(move.defaultPrevented));
    send('touchstart', 650);
    EventTarget.prototype.addEventListener = addEventListener;
    send('touchmove', 653);
    send('touchend', 653);
  };
  await expectUnmoved(user, () => user.run(shake));
  expect(await user.run(() => t.log)).toEqual([true]);
});

test('a modal that opens in mid-stroke ends the stroke', async ({ user, page }) => {
  await open(user, '<div style="height: 200px"></div>');
  const touch = await finger(page);
  const { x, y } = await user.point(TITLE);
  await expectUnmoved(user, async () => {
    await touch('touchStart', { x, y });
    for (const dy of [30, 120, 230]) await touch('touchMove', { x, y: y + dy });
    await user.run(() => void t.dialogs.confirm('Sure?'));
  });
  await touch('touchEnd');
  await user.opened(2);
  expect(await user.run(reasons)).toEqual(['open']);
});

for (const [name, options] of Object.entries({ sheet: {}, swipeToClose: { drawer: 'bottom' } })) {
  test(`with ${name}(), a flow that goes on after a swipe is in view`, async ({ user, page }) => {
    await user.run(
      (name, options) =>
        void t.dialogs.flow(
          async (step) => {
            t.log.push(await step.confirm({ title: 'First', message: 'Text' }));
            await new Promise((resolve) => (t.next = resolve));
            await step.confirm({ title: 'Second', message: 'Text' });
          },
          { ...options, features: [t.parley[name]()] },
        ),
      name,
      options,
    );
    await user.opened();
    const bottom = (panel) => Math.round($(panel).getBoundingClientRect().bottom);
    await swipe(page, await user.point(TITLE), 0, 130);
    await user.sees(() => t.log).toEqual([false]);
    await user.sees(bottom, PANEL).toBe(700);
    await user.run(() => t.next());
    await user.sees((title) => $(title).textContent, TITLE).toBe('Second');
    await user.sees(bottom, PANEL).toBe(700);
  });
}

/** Opens a dialog that has no X, and ignores Escape and outside clicks, in an app whose default is a sheet. */
async function openByDefault(user: User, content: string) {
  await user.visit('/?late');
  await user.run(async (content) => {
    const providers = [
      t.lazy.provideDialogs({ defaults: { features: [t.parley.sheet({ onSmall: true })] } }),
    ];
    const dialogs = (await t.createApplication({ providers })).injector.get(t.parley.DialogService);
    const options = { title: 'Terms', closeButton: false, escape: 'ignore', closeOnOutsideClick: false };
    t.refs.push(dialogs.open(t.component(`<div style="height: 200px">${content}</div>`), options));
  }, content);
  await user.opened();
}

test('a sheet from the defaults can be swiped away if the content has a Cancel', async ({ user, page }) => {
  await openByDefault(user, '<button [dialogButton]="{ cancel: true }">Cancel</button>');
  await swipe(page, await user.point(TITLE), 0, 230);
  await user.sees(reasons).toEqual(['swipe']);
});

test('a sheet from the defaults adds no way out, and has no idle handle', async ({ user, page }) => {
  await openByDefault(user, '');
  const hasHandle = (handle) => !!$(handle);
  expect(await user.run(hasHandle, HANDLE)).toBe(false);
  await expectUnmoved(user, async () => swipe(page, await user.point(TITLE), 0, 230));
  await user.run(() => t.refs[0].update({ closeButton: true }));
  await user.sees(hasHandle, HANDLE).toBe(true);
  await swipe(page, await user.point(TITLE), 0, 230);
  await user.sees(reasons).toEqual(['swipe']);
});

for (const [drawer, direction, dx, dy] of [
  ['end', 'ltr', -50, 0],
  ['end', 'rtl', 50, 0],
  ['start', 'ltr', 50, 0],
  ['bottom', 'ltr', 0, -50],
] as const) {
  test(`a drawer at the ${drawer} is resized by its inner edge (${direction})`, async ({ user, page }) => {
    const size = dx ? { width: 250 } : { height: 250 };
    await open(user, 'Text', { drawer, direction, ...size }, { resizable: {}, swipeToClose: {} });
    const edges = ({ left, right, top, bottom }) => [left, right, top, bottom].map(Math.round);
    const [left, right, top, bottom] = edges(await user.box(PANEL));
    await swipe(page, await user.point(part('resize-handle')), dx, dy);
    expect(edges(await user.box(PANEL))).toEqual([
      left + Math.min(dx, 0),
      right + Math.max(dx, 0),
      top + dy,
      bottom,
    ]);
  });
}

test('every control of the frame is large enough for a finger, and no field makes iOS zoom', async ({
  user,
  page,
}) => {
  await page.addStyleTag({ content: 'html { font-size: 13px }' });
  await user.run(() => {
    const { draggable, resizable, maximizable, sheet } = t.parley;
    t.dialogs.prompt({ title: 'Name', features: [draggable(), resizable(), maximizable()] });
    t.dialogs.alert({ title: 'Sheet', features: [sheet({ snapPoints: [0.3, 0.6] })] });
  });
  await user.opened(2);
  const sizes = await user.run(() =>
    [...document.querySelectorAll<HTMLElement>(':is(button, input)[data-dialog-part]')].map((control) =>
      Math.min(control.offsetWidth, control.offsetHeight) >= 44 ? 'large' : control.dataset['dialogPart'],
    ),
  );
  expect(sizes).toEqual(Array(10).fill('large'));
  expect(await user.run(() => getComputedStyle($('[data-dialog-part=field]')).fontSize)).toBe('16px');
});

test("a sheet's buttons share its width under a line, and a panelClass keeps its padding", async ({
  user,
  page,
}) => {
  await page.addStyleTag({ content: '.roomy { padding: 0 6px }' });
  await open(user, LINES, { buttons: BUTTONS, panelClass: 'roomy' });
  const [panel, cancel, save] = await Promise.all(
    [PANEL, '[data-cancel]', '[data-default]'].map((one) => user.box(one)),
  );
  expect(
    [cancel.left - panel.left, panel.right - save.right, cancel.width - save.width].map(Math.round),
  ).toEqual([30, 30, 0]);
  const { top } = await user.box(part('footer'));
  const row = (y) => page.screenshot({ clip: { x: 10, y: Math.round(y), width: 8, height: 1 } });
  expect(await row(top - 1)).not.toEqual(await row(top + 3));
});

test('wide headerContent goes under the title, and a small one stays beside it', async ({ user }) => {
  await user.run(() => {
    t.mount(
      '<ng-template #extra><div id="extra" style="width: 230px">Extra</div></ng-template> <button id="go" (click)="go(extra)">Go</button>',
      {
        go: (headerContent) => t.dialogs.alert({ title: 'Notification settings', headerContent }),
      },
    );
  });
  await user.click('#go');
  await user.opened();
  const layout = (title) => [$(title).offsetHeight, $('#extra').offsetTop > $(title).offsetTop + 20];
  await user.sees(layout, TITLE).toEqual([24, true]);
  await user.run(() => void ($('#extra').style.width = '40px'));
  await user.sees(layout, TITLE).toEqual([24, false]);
});

test('a dialog fits above the keyboard when iOS has zoomed in on its field, and not for zoom alone', async ({
  user,
}) => {
  await open(user, `<input aria-label="a">${LINES}`, {}, {});
  const report = (height) => {
    for (const [name, value] of Object.entries({ scale: 1.25, height }))
      Object.defineProperty(visualViewport, name, { value, configurable: true });
    visualViewport.dispatchEvent(new Event('resize'));
  };
  await user.run(report, 300);
  expect((await user.box(PANEL)).bottom).toBeLessThanOrEqual(300);
  await user.run(report, 560);
  expect((await user.box(PANEL)).bottom).toBeGreaterThan(600);
});

test('aria-modal is off while a list is open outside the panel, and on under a toast', async ({ user }) => {
  await open(user, '<input aria-label="a">', {}, {});
  const isModal = (panel) => $(panel).getAttribute('aria-modal');
  await add(user, 'body', '<div role="status" style="position: fixed; top: 0">Saved</div>');
  await user.pause();
  expect(await user.run(isModal, PANEL)).toBe('true');
  await add(
    user,
    'body',
    '<ul role="listbox" style="position: fixed; top: 99px"><li role="option">One</li></ul>',
  );
  await user.sees(isModal, PANEL).toBe(null);
  await user.run(() => $('ul').remove());
  await user.sees(isModal, PANEL).toBe('true');
});
