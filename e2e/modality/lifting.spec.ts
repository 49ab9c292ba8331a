// Lifting changes nothing but the layer: each popup is compared with itself on the plain page.
import { add, isOnTop, reasons } from '../support/popups';
import { APP_PAGE, expect, test } from '../support/test';
import type { User } from '../support/user';

const FIELD = '<input id="a" aria-label="a" style="anchor-name: --field">';
const BODY = '[data-dialog-part=body]';
const looks = () => {
  const { backgroundColor, color, padding, borderTopWidth } = getComputedStyle($('#popup'));
  const { x, y, width, height } = $('#popup').getBoundingClientRect();
  return [backgroundColor, color, padding, borderTopWidth, ...[x, y, width, height].map(Math.round)];
};

/** Runs the steps on the plain page and then over a dialog, and expects the same after each. */
async function expectAsOnPage(user: User, body: string, steps: (() => unknown)[]) {
  const seen = [];
  for (const withDialog of [false, true]) {
    await user.visit();
    await user.run((css) => void (document.body.style.cssText += css), body);
    await user[withDialog ? 'open' : 'prepare']('modal', FIELD, { page: APP_PAGE });
    const states = [];
    for (const step of steps) {
      await user.run(step);
      await user.pause(60);
      states.push(await user.run(looks));
    }
    seen.push(states);
  }
  expect(seen[1]).toEqual(seen[0]);
  expect(await user.run(isOnTop, '#popup')).toBe(true);
}

test.describe('a lifted popup', { tag: '@engines' }, () => {
  for (const [name, body] of Object.entries({
    plain: '',
    positioned: 'position: relative; margin: 30px',
    transformed: 'transform: translateX(10px); margin: 30px',
  })) {
    test(`goes where it is put later, in a ${name} body`, ({ user }) =>
      expectAsOnPage(user, body, [
        () =>
          document.body.insertAdjacentHTML(
            'beforeend',
            '<ul id="popup" style="position: absolute; width: 30%; margin: 0">List</ul>',
          ),
        () => void ($('#popup').style.cssText += 'top: 400px; left: 350px'),
        () => void ($('#popup').style.cssText += 'transform: translate(20px, -50px); width: 120px'),
        () => $('#popup').insertAdjacentHTML('beforeend', '<li>One</li><li>Two</li>'),
        () => void ($('#popup').style.cssText += 'left: auto; right: 40%'),
      ]));
  }

  test('keeps the styles that it has from a cascade layer, as they change', ({ user }) =>
    expectAsOnPage(user, '', [
      () => {
        const css =
          '@layer theme, utilities; @layer utilities { .box { position: fixed; top: 40%; padding: 9px } .gold { background: gold } }';
        document.head.insertAdjacentHTML('afterbegin', `<style>${css}</style>`);
        document.body.insertAdjacentHTML(
          'beforeend',
          '<div id="popup" class="box" style="left: 40%">List</div>',
        );
      },
      () => $('#popup').classList.add('gold'),
    ]));

  for (const mode of ['open', 'closed']) {
    test(`keeps the styles of its :host, in a shadow root that is ${mode}`, async ({ user }) => {
      const step = `() => {
        const popup = Object.assign(document.createElement('x-popup'), { id: 'popup' });
        popup.attachShadow({ mode: '${mode}' }).innerHTML = '<style>:host { position: fixed; top: 300px; left: 40%; height: 150px; padding: 9px; border: 2px solid; background: gold; color: navy }</style>Text';
        document.body.append(popup);
      }`;
      await expectAsOnPage(user, '', [step as never]);
    });
  }
});

test('a popup is placed by CSS at its anchor in the dialog', async ({ user }) => {
  for (const css of [
    'position-anchor: --field; position-area: bottom span-right',
    'top: anchor(--field bottom); left: anchor(--field left)',
  ]) {
    await user.visit();
    await user.open('modal', FIELD, { page: APP_PAGE });
    await add(user, 'body', `<div id="popup" style="position: fixed; ${css}">List</div>`);
    await user.pause();
    const [popup, field] = [await user.box('#popup'), await user.box('#a')];
    expect([popup.x, popup.y]).toEqual([field.x, field.bottom]);
  }
});

test.describe('a list inside the dialog', { tag: '@engines' }, () => {
  const ROWS = '<div style="height: 30px" role="option">Row</div>'.repeat(5);
  const LIST = `<div id="list" hidden style="position: absolute; top: 100%; left: 0; width: 100%; background: white">${ROWS}<button id="last">Last</button></div>`;
  const CONTROLS = {
    named: '<input id="a" role="combobox" aria-controls="list" aria-label="a"> <i></i>',
    'next to its control': '<button id="a" aria-haspopup="menu">Menu</button>',
  };
  const toggle = (user: User, isOpen: boolean) =>
    user.run((isOpen) => void (($('#list').hidden = !isOpen), ($('#a').ariaExpanded = `${isOpen}`)), isOpen);
  async function open(user: User, content: string, options = {}) {
    await user.open('modal', content, { page: APP_PAGE, options: { title: 'T', ...options } });
    await toggle(user, true);
    await user.pause();
  }
  const select = (control = CONTROLS.named) =>
    `<div id="select" style="position: relative">${control}${LIST}</div>`;
  async function offsets(user: User) {
    const [list, around] = [await user.box('#list'), await user.box('#select')];
    return [list.x - around.x, list.y - around.bottom, list.width - around.width].map((n) =>
      Math.abs(Math.round(n)),
    );
  }

  for (const [name, control] of Object.entries(CONTROLS)) {
    test(`that is ${name} shows whole, and is put back`, async ({ user }) => {
      await open(user, select(control));
      expect([await user.run(isOnTop, '#last'), await offsets(user)]).toEqual([true, [0, 0, 0]]);
      await user.click('#last');
      expect(await user.run((body) => $(body).scrollHeight - $(body).clientHeight, BODY)).toBe(0);
      await toggle(user, false);
      await user
        .sees(() => [$('#list').popover ?? null, $('#list').getAnimations().length])
        .toEqual([null, 0]);
      expect(await user.run(reasons)).toEqual(['open']);
    });
  }

  test('follows its control as the body scrolls, and hides with it', async ({ user }) => {
    await open(user, `<div style="height: 150px"></div>${select()}<div style="height: 900px"></div>`, {
      height: 300,
    });
    await user.run((body) => $(body).scrollBy(0, 40), BODY);
    await user.pause();
    expect([await user.run(isOnTop, '#last'), await offsets(user)]).toEqual([true, [0, 0, 0]]);
    await user.run((body) => $(body).scrollBy(0, 170), BODY);
    await user.sees(isOnTop, '#last').toBe(false);
  });

  test('opens upwards at the foot of the viewport', async ({ user }) => {
    await open(user, select(), { drawer: 'bottom' });
    expect(await user.run(isOnTop, '#last')).toBe(true);
    expect((await user.box('#list')).bottom).toBeCloseTo((await user.box('#select')).top, 0);
  });

  for (const [name, content] of Object.entries({
    'after an arrow': select('<button id="a" aria-haspopup="menu">Menu</button><i>v</i>'),
    'named inside its box': select(CONTROLS.named.replace('"list"', '"rows"')).replace(
      ROWS,
      `<div id="rows" role="listbox">${ROWS}</div>`,
    ),
    'centred by translate': select().replace('left: 0', 'left: 50%; translate: -50%'),
  })) {
    test(`that is ${name} shows whole`, async ({ user }) => {
      await open(user, content);
      expect([await user.run(isOnTop, '#last'), await offsets(user)]).toEqual([true, [0, 0, 0]]);
    });
  }

  test('grows with its content', async ({ user }) => {
    await open(user, select().replace('width: 100%', 'white-space: nowrap'));
    await add(user, '#list', '<div>Alexandra Montgomery, accounts payable</div>');
    await user.sees(() => $('#list').scrollWidth - $('#list').clientWidth).toBe(0);
  });

  test('is not the next row of a virtual tree', async ({ user }) => {
    const row = (id, top) =>
      `<div id="${id}" role="treeitem" style="position: absolute; top: ${top}px; height: 30px">Row</div>`;
    await open(
      user,
      `<div role="tree" style="position: relative; height: 40px; overflow: auto">${row('a', 0)}${row('list', 30)}</div>`,
    );
    expect(await user.run(() => $('#list').popover ?? null)).toBe(null);
  });

  test('that has room is left alone', async ({ user }) => {
    await open(user, `${select()}<div style="height: 300px"></div>`);
    expect(await user.run(() => $('#list').popover ?? null)).toBe(null);
  });
});
