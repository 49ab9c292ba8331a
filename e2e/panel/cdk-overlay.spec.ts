// Code that knows the CDK knows our dialogs.
import { APP_PAGE, expect, OUTSIDE, PANEL, SURFACES, test } from '../support/test';
import type { User } from '../support/user';

const BODY = '[data-dialog-part=body]';
const box = async (user: User, selector = PANEL) => {
  const { left, top, width, height } = await user.box(selector);
  return [left, top, width, height].map((length) => Math.round(length) || 0);
};

/** Records the overlays that are attached from now on. */
function spyOnCdk() {
  const { prototype } = t.overlay.OverlayRef;
  const { attach } = prototype;
  t.overlays = [];
  prototype.attach = function (...args) {
    t.overlays.push(this);
    return attach.apply(this, args);
  };
}

for (const kind of SURFACES) {
  test(`a ${kind} is an attached overlay, whose pane is the panel's box`, async ({ user }) => {
    await user.run(spyOnCdk);
    await user.open(kind, '<input aria-label="a">', { page: APP_PAGE });
    const state = (panel) =>
      t.overlays.map((ref) => ref.hasAttached() && ref.overlayElement.contains($(panel)));
    expect(await user.run(state, PANEL)).toEqual([true]);
    expect(await user.run(() => !!$('.cdk-focus-trap-anchor'))).toBe(kind !== 'window');
    const [pane, panel] = [await box(user, '.cdk-overlay-pane'), await box(user)];
    pane.forEach((length, i) => expect(Math.abs(length - panel[i])).toBeLessThanOrEqual(1));
    await user.press('Escape');
    await user.closed();
    expect(await user.run(state, PANEL)).toEqual([false]);
  });
}

test("an app's own layer is an overlay, stays in its place, and is no outside for those below", async ({
  user,
}) => {
  await user.run(spyOnCdk);
  await user.run(() => {
    t.mount('<p id="home"><button id="popover">Popover</button></p>');
    const below = t.overlay.createOverlayRef(t.app.injector);
    below.attach(new t.portal.ComponentPortal(t.component('')));
    below.outsidePointerEvents().subscribe(() => t.log.push('outside'));
    t.app.injector
      .get(t.parley.DialogLayers)
      .add({ element: $('#popover'), close: () => t.log.push('closed') });
  });
  await user.click('#popover');
  const state = () => [t.overlays.map((ref) => ref.hasAttached()), $('#popover').parentElement.id, t.log];
  expect(await user.run(state)).toEqual([[true, true], 'home', []]);
  await user.click({ x: 500, y: 25 });
  expect(await user.run(state)).toEqual([[true, false], 'home', ['closed', 'outside']]);
});

test('a trap holds Tab in a form whose fields are named like the members that the CDK reads', async ({
  user,
}) => {
  await user.run(() => {
    t.mount('<input> <div id="slot"></div> <input>');
    $('#slot').innerHTML = '<form><input id="a" name="parentNode"><input id="b" name="nextSibling"></form>';
    t.focus.trapFocus($('form'));
  });
  expect(await user.tabs(3)).toEqual(['b', 'a', 'b']);
});

test.describe('scrolling', () => {
  const LIST = `<div cdkDropList (cdkDropListDropped)="log.push($event.currentIndex)">
    @for (row of rows; track row) { <div cdkDrag [id]="'row' + row" style="height: 40px">{{ row }}</div> }</div>`;

  /** Opens a list, and holds its third row over the fifth. */
  async function openList(user: User, template: string) {
    await user.run(
      (template, page) => {
        t.mount(page);
        const content = t.component(template, { rows: [...Array(60).keys()], log: t.log });
        t.dialogs.open(content, { title: 'T', height: 500 });
      },
      template,
      APP_PAGE,
    );
    await user.opened();
    const { x, y } = await user.point('#row2');
    await user.hover({ x, y });
    await user.engine.button(true, 'left');
    for (const dy of [10, 40, 80]) await user.hover({ x, y: y + dy });
    return { x, y: y + 80 };
  }

  test("a row that is held at the viewport's edge leaves the page where it is", async ({ user }) => {
    const { x } = await openList(user, LIST);
    await user.hover({ x, y: 695 });
    await user.pause(500);
    await user.engine.button(false, 'left');
    await user.pause();
    expect(await user.run(() => scrollY)).toBe(0);
  });

  for (const [name, template, scroller] of [
    ['the body', LIST, BODY],
    ['a section', `<div dialogContent>${LIST}</div>`, '[dialogContent]'],
    [
      'a section that the app has marked too',
      `<div dialogContent cdkScrollable>${LIST}</div>`,
      '[dialogContent]',
    ],
  ]) {
    test(`a drop list in ${name} follows the wheel`, async ({ user }) => {
      const { x, y } = await openList(user, template);
      await user.wheel(400);
      await user.sees((scroller) => $(scroller).scrollTop, scroller).toBe(400);
      await user.pause();
      await user.hover({ x, y: y + 2 });
      await user.engine.button(false, 'left');
      await user.sees(() => t.log).toEqual([14]);
    });

    test(`a drop list in ${name} scrolls at its edge`, async ({ user }) => {
      const { x } = await openList(user, template);
      await user.hover({ x, y: (await user.box(scroller)).bottom - 5 });
      await user.sees((scroller) => $(scroller).scrollTop, scroller).toBeGreaterThan(50);
      await user.engine.button(false, 'left');
    });

    test(`${name} is one CdkScrollable while it is open`, async ({ user }) => {
      await openList(user, template);
      await user.engine.button(false, 'left');
      await user.run((scroller) => {
        t.heard = [];
        t.dispatcher = t.app.injector.get(t.tokens.ScrollDispatcher);
        t.dispatcher
          .scrolled(0)
          .subscribe((source) =>
            t.heard.push([source instanceof t.tokens.CdkScrollable, source.measureScrollOffset('top')]),
          );
        $(scroller).scrollTop = 120;
      }, scroller);
      await user.pause(400);
      expect(await user.run(() => t.heard)).toEqual([[true, 120]]);
      await user.press('Escape');
      await user.closed();
      await user.sees(() => t.dispatcher.scrollContainers.size).toBe(0);
    });
  }
});

test.describe('the usual cdkDrag recipe', { tag: '@engines' }, () => {
  const HANDLE = `<h2 id="handle" cdkDrag cdkDragHandle cdkDragRootElement=".cdk-overlay-pane"
    cdkDragBoundary=".cdk-overlay-container">Move me</h2>`;

  async function dragBy(user: User, dx: number, dy: number) {
    const { x, y } = await user.point('#handle');
    await user.hover({ x, y });
    await user.engine.button(true, 'left');
    for (const share of [0.2, 0.5, 1]) await user.hover({ x: x + dx * share, y: y + dy * share });
    await user.engine.button(false, 'left');
  }

  for (const [name, options] of Object.entries({
    centred: { width: 400, height: 200 },
    'sized in shares': { width: '40%', height: '30%' },
    'sized by a class': { panelClass: 'half' },
    'at an offset': { width: 400, height: 200, position: { top: '30%', end: 200 }, modal: false },
  })) {
    test(`moves a panel that is ${name}, as far as the boundary`, async ({ user }) => {
      await user.run(() =>
        document.head.insertAdjacentHTML('beforeend', '<style>.half { width: 50%; height: 50% }</style>'),
      );
      await user.open('modal', HANDLE, { page: APP_PAGE, options });
      const [left, top, width, height] = await box(user);
      await dragBy(user, 100, 50);
      expect(await box(user)).toEqual([left + 100, top + 50, width, height]);
      const { x, y } = await user.point('#handle');
      await dragBy(user, 2 - x, 2 - y);
      expect(await box(user)).toEqual([0, 0, width, height]);
    });
  }

  test('leaves a press beside the moved panel an outside one', async ({ user }) => {
    await user.open('modal', HANDLE, { page: APP_PAGE });
    await dragBy(user, 0, -100);
    await user.click(OUTSIDE);
    await user.closed();
  });
});

test('a panel stays centred in a viewport that shrinks below its margins', async ({ user, page }) => {
  await user.open('modal', 'Text', { options: { width: 200, height: 100 } });
  await page.setViewportSize({ width: 400, height: 300 });
  await expect.poll(() => box(user)).toEqual([100, 100, 200, 100]);
  await expect.poll(() => box(user, '.cdk-overlay-pane')).toEqual([100, 100, 200, 100]);
});

for (const container of ['fullscreen', 'plain']) {
  test.describe(`with a ${container} overlay container`, () => {
    test.use({ path: `/?${container}`, ownPage: true });

    for (const target of ['html', 'body', 'main']) {
      test(`dialogs stay as they are while ${target} enters and leaves fullscreen`, async ({
        user,
        page,
      }) => {
        await user.open('modal', 'Lower', { page: APP_PAGE });
        await user.run((target) => {
          const toggle = () =>
            document.fullscreenElement ? document.exitFullscreen() : $(target).requestFullscreen();
          const template =
            '<button>First</button><p style="height: 900px"></p><button id="full" (click)="toggle()">Full</button>';
          t.refs.push(t.dialogs.open(t.component(template, { toggle }), { title: 'Upper', id: 'upper' }));
        }, target);
        await user.opened(2);
        await user.run((body) => void ($(`#upper ${body}`).scrollTop = 999), BODY);
        const before = (await user.box('#full')).top;

        for (const isFull of [true, false]) {
          await user.click('#full');
          await user.sees(() => !!document.fullscreenElement).toBe(isFull);
          await user.pause(300);
          await user.hasFocusOn('full');
          expect((await user.box('#full')).top).toBe(before);
          await page.click('#full', { trial: true, timeout: 2000 });
        }
        for (const open of [1, 0]) {
          await user.press('Escape');
          await user.opened(open);
        }
        await user.hasFocusOn('opener');
      });
    }
  });
}
