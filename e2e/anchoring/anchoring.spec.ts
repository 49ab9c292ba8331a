import { expect, expectAccessible, OUTSIDE, PANEL, test } from '../support/test';
import type { User } from '../support/user';

const AT = 'position: absolute; left: 400px; top: 200px';
const reasons = () => t.refs.map((ref) => ref.closeReason() ?? 'open');
const mount = (user: User, html: string) => user.run((html) => void t.mount(html, { t }), html);

/** From the middle of the box's lower edge to the middle of the panel's upper one. */
async function gapBelow(user: User, { left, width, bottom }: Pick<DOMRect, 'left' | 'width' | 'bottom'>) {
  const panel = await user.box(PANEL);
  return [panel.left + panel.width / 2 - left - width / 2, panel.top - bottom].map((length) =>
    Math.abs(Math.round(length)),
  );
}

test.describe('anchorTo', { tag: '@engines' }, () => {
  test('puts a confirm at a button, undimmed, and an outside press cancels it', async ({ user, page }) => {
    await user.run((at) => {
      const ask = async (button) =>
        t.log.push(await t.dialogs.confirm({ title: 'Remove?', features: [t.parley.anchorTo(button)] }));
      t.mount(`<button id="b" #b style="${at}" (click)="ask(b)">Delete</button>`, { ask });
    }, AT);
    for (const answer of [OUTSIDE, '[data-default]']) {
      await user.click('#b');
      await user.opened();
      expect(await gapBelow(user, await user.box('#b'))).toEqual([0, 10]);
      expect(
        await user.run(() => [!!$('[data-clear]'), !!$('[aria-modal]'), !!$('[data-dialog-part=arrow]')]),
      ).toEqual([true, true, true]);
      if (page) await expectAccessible(page);
      await user.click(answer);
      await user.closed();
      await user.hasFocusOn('b');
    }
    expect(await user.run(() => t.log)).toEqual([false, true]);
  });

  test('puts a prompt at the selection, which comes back with focus', async ({ user }) => {
    await mount(user, `<p id="editor" contenteditable style="${AT}">Some linked text</p>`);
    const selected = await user.run(() => {
      $('#editor').focus();
      getSelection().setBaseAndExtent($('#editor').firstChild, 5, $('#editor').firstChild, 11);
      const range = getSelection().getRangeAt(0);
      const box = range.getBoundingClientRect().toJSON();
      t.dialogs.prompt({ title: 'Link', features: [t.parley.anchorTo(range)] });
      return box;
    });
    await user.opened();
    expect(await gapBelow(user, selected)).toEqual([0, 10]);
    await user.press('x', 'Enter');
    await user.hasFocusOn('editor');
    expect(await user.run(() => `${getSelection()}`)).toBe('linked');
  });

  test('follows a target that scrolls, and closes when it goes', async ({ user }) => {
    await mount(
      user,
      `<div id="list" style="${AT}; height: 200px; overflow: auto"><p id="cell" style="margin: 100px 0 900px">Cell</p></div>`,
    );
    await user.run(
      () =>
        void t.refs.push(
          t.dialogs.open(t.component('<input aria-label="a">'), {
            ariaLabel: 'Edit',
            modal: false,
            features: [t.parley.anchorTo($('#cell'))],
          }),
        ),
    );
    await user.opened();
    await user.run(() => void ($('#list').scrollTop = 60));
    await expect.poll(async () => gapBelow(user, await user.box('#cell'))).toEqual([0, 10]);
    await user.run(() => $('#cell').remove());
    await user.sees(reasons).toEqual(['anchor']);
  });
});

test('anchorTo takes a mouse event, and the options of the call win', async ({ user }) => {
  await user.run(() => {
    const options = { title: 'Here', backdrop: true, closeOnOutsideClick: false, width: 600 };
    addEventListener(
      'click',
      (event) =>
        t.refs.push(t.dialogs.alert({ ...options, features: [t.parley.anchorTo(event, { offset: 20 })] })),
      { once: true },
    );
  });
  await user.click({ x: 450, y: 100 });
  await user.opened();
  await user.click(OUTSIDE);
  expect(await gapBelow(user, { left: 450, width: 0, bottom: 100 })).toEqual([0, 20]);
  expect([
    (await user.box(PANEL)).width,
    await user.run(() => !!$('[data-clear]')),
    await user.run(reasons),
  ]).toEqual([600, false, ['open']]);
});

test('a step of a flow may be anchored, and the next one not', async ({ user }) => {
  await user.run(() => {
    t.dialogs.flow(async (step) => {
      await step.confirm({ title: 'One', features: [t.parley.anchorTo({ x: 200, y: 50 })] });
      await step.alert({ title: 'Two', height: 200 });
    });
  });
  await user.opened();
  expect(await gapBelow(user, { left: 200, width: 0, bottom: 50 })).toEqual([0, 10]);
  await user.press('Enter');
  await expect.poll(() => user.box(PANEL)).toMatchObject({ left: 300, top: 250 });
  expect(await user.run(() => !!$('[data-dialog-part=arrow]'))).toBe(false);
});

test.describe('a tooltip dialog', () => {
  const tip = (anchor: string, content = '<input id="text" aria-label="a">') =>
    `${anchor} <form *tooltipDialog="anchor; label: 'Tip'; on: 'click'">${content}</form>`;

  for (const [name, anchor] of Object.entries({
    'a label around its control': '<label #anchor><input type="checkbox"> <span id="hit">Text</span></label>',
    'a label beside its control':
      '<input id="box" type="checkbox"> <label #anchor for="box"><span id="hit">Text</span></label>',
    'a host with display: contents':
      '<span #anchor style="display: contents"><button id="hit">Text</button></span>',
  })) {
    test(`opens and closes on ${name}`, { tag: '@engines' }, async ({ user }) => {
      await mount(user, `<div style="${AT}">${tip(anchor)}</div>`);
      await user.click('#hit');
      await user.pause(200);
      await user.opened();
      await user.hasFocusOn('text');
      expect((await gapBelow(user, await user.box('#hit')))[1]).toBeLessThan(14);
      await user.pause(500);
      await user.click('#hit');
      await user.pause(200);
      await user.closed();
    });
  }

  test('points at a line of a link that wraps', async ({ user }) => {
    const link = '<a #anchor id="hit" tabindex="0">first second</a>';
    await mount(
      user,
      `<div style="${AT}; width: 400px; font: 20px monospace; text-indent: 320px">${tip(link)}</div>`,
    );
    const lines = await user.run(
      () => ($('#hit').click(), [...$('#hit').getClientRects()].map((line) => line.toJSON())),
    );
    await user.opened();
    expect([lines.length, await gapBelow(user, lines[1])]).toEqual([2, [0, 10]]);
  });

  for (const zoomed of ['body', 'html']) {
    test(`is at its anchor with a zoom on ${zoomed}`, async ({ user }) => {
      await user.run((zoomed) => void ($(zoomed).style.zoom = 0.8), zoomed);
      await mount(user, `<div style="${AT}">${tip('<button #anchor id="hit">A</button>')}</div>`);
      await user.click('#hit');
      await user.opened();
      expect(await gapBelow(user, await user.box('#hit'))).toEqual([0, 8]);
      expect(
        Math.abs((await user.point('[data-dialog-part=arrow]')).x - (await user.point('#hit')).x),
      ).toBeLessThan(1.5);
    });
  }
});

test.describe('a tooltip dialog in a list', () => {
  const ROW = `<button #anchor class="row" style="display: block; height: 30px">{{ row.name }}</button>
    <form *tooltipDialog="anchor; label: 'Tip'; on: 'click'; onSubmit: saver(row)"><input name="text" aria-label="a"></form>`;

  async function typeInFirstRow(user: User, list: string) {
    await user.run(
      (list) => {
        t.rows = t.core.signal(Array.from({ length: 100 }, (_, i) => ({ key: i, name: `Row ${i}` })));
        const saver = (row) => (data) => void t.log.push(`${row.key}: ${data.get('text')}`);
        const savers = new WeakMap();
        t.mount(list, {
          rows: t.rows,
          byKey: (_, row) => row.key,
          saver: (row) => savers.get(row) ?? savers.set(row, saver(row)).get(row),
        });
      },
      list.replace('ROW', ROW),
    );
    await user.sees(() => !!$('.row')).toBe(true);
    await user.click('.row');
    await user.opened();
    await user.type('hi');
  }
  const virtual = (more = '') =>
    `<cdk-virtual-scroll-viewport itemSize="30" style="height: 300px"><div *cdkVirtualFor="let row of rows()${more}">ROW</div></cdk-virtual-scroll-viewport>`;

  for (const [name, list, change] of [
    ['a virtual list scrolls', virtual(), () => void ($('cdk-virtual-scroll-viewport').scrollTop = 600)],
    [
      'a list with track $index is sorted',
      '@for (row of rows(); track $index) { ROW }',
      () => t.rows.update((rows) => rows.toReversed()),
    ],
    [
      'the row around an inner list is replaced',
      '@for (row of rows(); track $index) { @for (n of [1]; track n) { @if (n) { ROW } } }',
      () => t.rows.update((rows) => rows.slice(1)),
    ],
  ] as const) {
    test(`never takes its text to another item when ${name}`, async ({ user }) => {
      await typeInFirstRow(user, list);
      await user.run(change);
      await user.closed();
      expect(await user.run(() => t.log)).toEqual([]);
    });
  }

  for (const [name, list] of Object.entries({
    '@for': '@for (row of rows(); track row.key) { ROW }',
    cdkVirtualFor: virtual('; trackBy: byKey'),
  })) {
    test(`keeps its text when ${name} gets a fresh copy of the item`, async ({ user }) => {
      await typeInFirstRow(user, list);
      await user.run(() => t.rows.update((rows) => rows.map((row) => ({ ...row, name: 'Fresh' }))));
      await user.pause();
      await user.press('Enter');
      await user.sees(() => t.log).toEqual(['0: hi']);
    });
  }
});

test('a panel can be as wide as its anchor, and follows it', async ({ user }) => {
  const width = () => $('[data-dialog-part=panel]').offsetWidth;
  await user.run(() => {
    t.mount(`<button id="wide" style="width: 500px">Pick</button>
      <div *tooltipDialog="''; label: 'Pick'; options: { width: 'var(--dialog-anchor-width)' }">Text</div>`);
  });
  await user.click('#wide');
  await user.sees(width).toBe(500);
  await user.run(() => void ($('#wide').style.width = '200px'));
  await user.sees(width).toBe(200);
});
