// resizable(), maximizable(), headerContent and footerContent.
import { expect, expectAccessible, PANEL, test } from '../support/test';
import type { User } from '../support/user';

const part = (name: string) => `[data-dialog-part=${name}]`;

test('content with a height of 100% follows a resize', { tag: '@engines' }, async ({ user }) => {
  await user.run(() => {
    const { resizable } = t.parley;
    const content = t.component('<p id="a" style="height: 100%; margin: 0">Text</p>');
    t.dialogs.open(content, { title: 'Notes', features: [resizable()] });
  });
  await user.opened();
  await user.drag(part('resize-handle'), { x: 750, y: 650 });
  await user.sees(() => $('#a').offsetHeight).toBeGreaterThan(200);
});

test.describe('maximizable', { tag: '@engines' }, () => {
  const FULL = { x: 0, y: 0, width: 1000, height: 700 };
  async function open(user: User, options = {}) {
    await user.run((options) => {
      t.maximized = t.core.signal(false);
      const { maximizable, draggable, resizable } = t.parley;
      const features = [maximizable({ maximized: t.maximized }), draggable(), resizable()];
      t.refs.push(
        t.dialogs.open(t.component('<input aria-label="a">'), { title: 'Notes', features, ...options }),
      );
    }, options);
    await user.opened();
  }
  const state = (button) => [t.maximized(), $(button).ariaLabel];

  for (const direction of ['ltr', 'rtl']) {
    test(`fills the viewport, and gives a dragged size and place back (${direction})`, async ({ user }) => {
      await open(user, { direction, modal: false, position: { top: 40, end: 40 } });
      await user.drag(part('title'), { x: 450, y: 200 });
      await user.drag(part('resize-handle'), { x: 500, y: 500 });
      const before = await user.box(PANEL);
      await user.click(part('maximize'));
      await user.drag(part('title'), { x: 300, y: 300 });
      expect(await user.box(PANEL)).toMatchObject(FULL);
      expect(await user.run(state, part('maximize'))).toEqual([true, 'Restore size']);
      await user.click(part('maximize'));
      await user.pause();
      expect(await user.box(PANEL)).toEqual(before);
    });
  }

  test('follows a double click on the header, and its signal', async ({ user }) => {
    await open(user);
    await user.doubleClick(part('title'));
    await user.sees(state, part('maximize')).toEqual([true, 'Restore size']);
    await user.run(() => t.maximized.set(false));
    await user.sees((panel) => $(panel).offsetWidth, PANEL).toBe(512);
  });

  test("gives the room to the content's own section", async ({ user }) => {
    await user.run((rows) => {
      const content = t.component(
        `<div dialogContent>${rows}</div><div dialogActions><button id="ok">OK</button></div>`,
      );
      t.dialogs.open(content, { title: 'Notes', height: 300, features: [t.parley.maximizable()] });
    }, '<p>Row</p>'.repeat(60));
    await user.opened();
    await user.pause();
    await user.run((button) => $(button).click(), part('maximize'));
    await user.sees(() => $('#ok').getBoundingClientRect().bottom).toBeGreaterThan(650);
  });

  test('stays before the X as the header comes and goes', async ({ user }) => {
    await open(user, { title: '', ariaLabel: 'Notes' });
    await user.click(part('maximize'));
    expect(await user.box(PANEL)).toMatchObject(FULL);
    await user.run(() => t.refs[0].update({ title: 'Notes' }));
    await user
      .sees((header) => [...$(header).children].map(({ dataset }) => dataset.dialogPart), part('header'))
      .toEqual(['title', 'maximize', 'close']);
  });
});

test('a helper draws headerContent before the X and footerContent before its buttons', async ({
  user,
  page,
}) => {
  await user.run(() => {
    const template = `<button id="opener" (click)="ask(head, foot)">Ask</button> <output>{{ quiet }}</output>
      <ng-template #head let-ref><button id="help" (click)="ref.update({ title: 'Help' })">?</button></ng-template>
      <ng-template #foot><label><input id="box" type="checkbox" (change)="quiet = true"> Don't ask again</label></ng-template>`;
    const ask = (headerContent, footerContent) =>
      t.dialogs.confirm({ title: 'Delete?', closeButton: true, size: 'md', headerContent, footerContent });
    t.mount(template, { ask, quiet: false });
  });
  await user.click('#opener');
  await user.opened();
  await user.hasFocusOn('OK');
  await expectAccessible(page);
  expect(await user.tabs(5)).toEqual(['help', 'close', 'box', 'Cancel', 'OK']);
  await user.click('#help');
  await user.click('#box');
  await user.sees(() => [$('h2').textContent, $('output').textContent]).toEqual(['Help', 'true']);
  expect((await user.point('#box')).y).toBeCloseTo((await user.point('[data-default]')).y, -1);
});

test('on a phone, the title keeps its share of the header, and the buttons their row', async ({
  user,
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 700 });
  await user.run(() => {
    const template = `<button id="opener" (click)="ask(head, foot)">Ask</button>
      <ng-template #head><input type="search" size="10"> <button>Filter the list</button></ng-template>
      <ng-template #foot><label><input type="checkbox"> Don't ask me again</label></ng-template>`;
    const ask = (headerContent, footerContent) =>
      t.dialogs.confirm({ title: 'Choose a customer', closeButton: true, headerContent, footerContent });
    t.mount(template, { ask });
  });
  await user.click('#opener');
  await user.opened();
  expect((await user.box(part('title'))).height).toBeLessThan(75);
  expect((await user.box('[data-cancel]')).y).toBe((await user.box('[data-default]')).y);
});
