import { expect, expectAccessible, OUTSIDE, PANEL, test } from '../support/test';
import type { User } from '../support/user';

const FORM = '<input id="title" name="title" aria-label="Title"> <button id="save">Save</button>';
const BUTTON = '<button id="anchor" #anchor>Rename</button>';

async function show(
  user: User,
  { options = '', anchor = BUTTON, content = FORM, at = 'left: 470px; top: 300px' } = {},
) {
  const html = `<button id="before">Before</button> <div id="place" style="position: absolute; ${at}">${anchor}</div>
    <form *tooltipDialog="anchor; label: 'Rename'; showDelay: 50; hideDelay: 50; onSubmit: save; onCancel: cancel; ${options}">${content}</form>
    <button id="after">After</button> <div style="height: 680px"></div>`;
  await user.run((html) => {
    t.placement = t.core.signal('bottom');
    t.mount(html, {
      t,
      save: (data) => void t.log.push(data.get('title')),
      cancel: (reason) => t.log.push(reason),
    });
  }, html);
}

async function stays(user: User, count: number) {
  await user.pause(200);
  await user.opened(count);
}

test.describe('opening', () => {
  test('hover shows it without moving focus, and the pointer can travel to it slowly and diagonally', async ({
    user,
    page,
  }) => {
    await show(user, { options: "placement: 'bottom-start'; offset: 60" });
    await page.focus('#before');
    await user.hover('#anchor');
    await user.opened();
    const [from, to] = [await user.point('#anchor'), await user.point('#save')];
    for (let i = 1; i <= 8; i++) {
      await user.hover({ x: from.x + ((to.x - from.x) * i) / 8, y: from.y + ((to.y - from.y) * i) / 8 });
      await user.pause(80);
    }
    await stays(user, 1);
    await user.hasFocusOn('before');
    await user.hover(OUTSIDE);
    await user.closed();
    expect(await user.run(() => t.log)).toEqual([]);
  });

  test('Escape hides a hovered one, which stays hidden under the resting pointer', async ({ user }) => {
    await show(user);
    await user.hover('#anchor');
    await user.opened();
    await user.press('Escape');
    await stays(user, 0);
  });

  test(
    'keyboard focus shows it, Shift+Tab leaves it, and Tab moves in and is held',
    { tag: '@engines' },
    async ({ user }) => {
      await show(user);
      await user.run(() => $('#before').focus());
      await user.press('Tab');
      await user.opened();
      await user.hasFocusOn('anchor');
      await user.press('Shift+Tab');
      await user.closed();
      expect(await user.tabs(4)).toEqual(['anchor', 'title', 'save', 'title']);
    },
  );

  for (const [anchor, key] of [
    [BUTTON, 'Enter'],
    [BUTTON, 'Space'],
    ['<span id="anchor" #anchor role="button" tabindex="0">A</span>', 'Space'],
  ]) {
    test(`${key} on a ${anchor.slice(1, anchor.indexOf(' '))} moves focus in; Enter submits, and returning focus does not reopen it`, async ({
      user,
      page,
    }) => {
      await show(user, { anchor });
      await page.press('#anchor', key);
      await user.press('a', 'Enter');
      await user.hasFocusOn('anchor');
      await stays(user, 0);
      expect([await user.run(() => t.log), await user.tabs(1)]).toEqual([['a'], ['after']]);
    });
  }

  for (const modal of [false, true]) {
    test(
      `a click pins it, and a second click closes it once (modal: ${modal})`,
      { tag: '@engines' },
      async ({ user }) => {
        await show(user, { options: `modal: ${modal}` });
        await user.hover('#anchor');
        await user.opened();
        await user.click('#anchor');
        await user.hasFocusOn('title');
        await user.hover(OUTSIDE);
        await stays(user, 1);
        const mark = 'aria-hidden';
        expect(await user.run((mark) => $('test-root').hasAttribute(mark), mark)).toBe(modal);
        await user.pause(500);
        await user.click('#anchor');
        await stays(user, 0);
        expect(await user.run(() => t.log)).toEqual([modal ? 'outside' : 'cancel']);
      },
    );
  }

  test('starting to use a hovered one pins it', async ({ user }) => {
    await show(user);
    await user.hover('#anchor');
    await user.opened();
    await user.click('#title');
    await user.hover(OUTSIDE);
    await stays(user, 1);
  });

  test('an outside click on a control cancels, and leaves focus on that control', async ({ user }) => {
    await show(user);
    await user.click('#anchor');
    await user.click('#after');
    await user.closed();
    await user.hasFocusOn('after');
  });

  test('a text field as the anchor keeps its typing, Enter and Space', async ({ user, page }) => {
    await show(user, {
      anchor: `<input id="anchor" #anchor aria-label="Search" (keydown.enter)="t.log.push('enter')">`,
    });
    await user.click('#anchor');
    await user.opened();
    await user.press('a', 'Space', 'b', 'Enter');
    expect(await user.run(() => [$('#anchor').value, t.log])).toEqual(['a b', ['enter']]);
    await expectAccessible(page);
    expect(await user.tabs(1)).toEqual(['title']);
  });

  test('`on` narrows what opens it', async ({ user, page }) => {
    await show(user, { options: "on: 'click'" });
    await user.hover('#anchor');
    await page.press('#before', 'Tab');
    await stays(user, 0);
  });

  test.describe('by touch', () => {
    test.use({ hasTouch: true });

    test('a tap opens it, and a tap outside closes it', async ({ user, page }) => {
      await show(user);
      await page.tap('#anchor');
      await stays(user, 1);
      await page.touchscreen.tap(OUTSIDE.x, OUTSIDE.y);
      await user.closed();
    });
  });

  test('works inside a dialog and inside another, closing one level at a time', async ({ user }) => {
    const inner = `<button id="two">Two</button> <p *tooltipDialog="''; label: 'Two'"><button id="three">Three</button></p>`;
    await user.open(
      'modal',
      `<button id="one">One</button> <div *tooltipDialog="''; label: 'One'; on: 'click'">${inner}</div>`,
    );
    for (const id of ['#one', '#two']) {
      await user.click(id);
      await user.pause();
    }
    await user.click('#three');
    await user.opened(3);
    for (const focus of ['two', 'one', 'opener']) {
      await user.press('Escape');
      await user.hasFocusOn(focus);
    }
  });
});

test.describe('placement', () => {
  const geometry = (panel) => {
    const [a, p, arrow] = ['#anchor', panel, '[data-dialog-part=arrow]'].map((selector) =>
      $(selector)?.getBoundingClientRect(),
    );
    const near = (x, y) => Math.abs(x - y) <= 1.5;
    const middle = (box, axis) => (axis === 'x' ? box.left + box.width / 2 : box.top + box.height / 2);
    const gaps = {
      top: a.top - p.bottom,
      bottom: p.top - a.bottom,
      left: a.left - p.right,
      right: p.left - a.right,
    };
    const side = Object.keys(gaps).find((key) => near(gaps[key], 10));
    const axis = side === 'top' || side === 'bottom' ? 'x' : 'y';
    const edge = (axis === 'x' ? ['left', 'right'] : ['top', 'bottom']).find((key) => near(a[key], p[key]));
    const { clientWidth, clientHeight } = document.documentElement;
    return {
      at: `${side} ${edge ?? (near(middle(a, axis), middle(p, axis)) ? 'centre' : 'shifted')}`,
      pointing: !!arrow && Math.abs(middle(arrow, axis) - middle(a, axis)) <= 6,
      inView: p.left >= 0 && p.top >= 0 && p.right <= clientWidth && p.bottom <= clientHeight,
    };
  };
  const at = (place) => ({ at: place, pointing: true, inView: true });

  for (const [dir, start, end] of [
    ['ltr', 'left', 'right'],
    ['rtl', 'right', 'left'],
  ]) {
    test(`has twelve logical placements, with the arrow on the anchor (${dir})`, async ({ user }) => {
      await show(user, { options: `placement: t.placement(); options: { direction: '${dir}' }` });
      await user.click('#anchor');
      const alignments = {
        top: ['start', 'end'],
        bottom: ['start', 'end'],
        start: ['top', 'bottom'],
        end: ['top', 'bottom'],
      };
      for (const placement of Object.entries(alignments).flatMap(([side, aligns]) => [
        side,
        ...aligns.map((align) => `${side}-${align}`),
      ])) {
        await user.run((placement) => t.placement.set(placement), placement);
        const [side, align = 'centre'] = placement.split('-').map((word) => ({ start, end })[word] ?? word);
        await user.sees(geometry, PANEL).toEqual(at(`${side} ${align}`));
        expect(await user.run((panel) => $(panel).dataset.placement, PANEL)).toBe(placement);
      }
    });
  }

  test('flips and shifts in a corner', async ({ user }) => {
    await show(user, { at: 'right: 20px; top: 660px' });
    await user.click('#anchor');
    await user.sees(geometry, PANEL).toEqual(at('top shifted'));
  });

  test('flips when its content grows', async ({ user }) => {
    await show(user, { at: 'left: 470px; top: 500px' });
    await user.click('#anchor');
    await user.sees(geometry, PANEL).toEqual(at('bottom centre'));
    await user.run(() => void ($('#title').style.height = '250px'));
    await user.sees(geometry, PANEL).toEqual(at('top centre'));
  });

  test('takes CDK positions, or a function', async ({ user }) => {
    await show(user, { options: 'placement: t.placement()' });
    await user.run(() =>
      t.placement.set([{ originX: 'end', originY: 'top', overlayX: 'start', overlayY: 'top', offsetX: 10 }]),
    );
    await user.click('#anchor');
    await user.sees(geometry, PANEL).toEqual(at('right top'));
    await user.run(() =>
      t.placement.set((anchor, panel) => ({ left: anchor.left, top: anchor.top - panel.height - 10 })),
    );
    await user.sees(geometry, PANEL).toEqual(at('top left'));
  });

  test(
    'follows its anchor in a plain scroller, hides while that is out of view, and closes when it is removed',
    { tag: '@engines' },
    async ({ user }) => {
      const anchor = `<div id="list" style="height: 120px; overflow: auto"><div style="padding: 60px 0 600px">${BUTTON}</div></div>`;
      await show(user, { anchor });
      await user.click('#anchor');
      await user.type('ab');
      await user.run(() => void ($('#list').scrollTop = 40));
      await user.sees(geometry, PANEL).toEqual(at('bottom centre'));

      const opacity = (panel) => getComputedStyle($(panel)).opacity;
      await user.run(() => void ($('#list').scrollTop = 300));
      await user.sees(opacity, PANEL).toBe('0');
      await user.type('c');
      await user.sees(opacity, PANEL).toBe('1');
      expect(await user.run(() => $('#title').value)).toBe('abc');

      await user.run(() => $('#anchor').remove());
      await user.closed();
      expect(await user.focused()).not.toBe('body');
    },
  );
});

test('focus stays with its anchor when the row is sorted to another place', async ({ user }) => {
  await user.run(() => {
    t.rows = t.core.signal(['a', 'b', 'c']);
    t.mount(
      `@for (row of rows(); track row) { <div><button [id]="row">Edit</button> <p *tooltipDialog="''; label: 'L'"><input></p></div> }`,
      { rows: t.rows },
    );
  });
  await user.click('#c');
  await user.opened();
  await user.press('Enter');
  await user.closed();
  await user.run(() => t.rows.set(['c', 'a', 'b']));
  await user.pause();
  await user.hasFocusOn('c');
});
