// The rules for other code's popups, on plain markup. The libraries themselves are in e2e/widgets.
import { add, expectBelow, expectUsable, isOnTop, ITEM, PLACE, reasons, SAVE } from '../support/popups';
import { accessibilityTree, expect, OUTSIDE, test } from '../support/test';
import type { User } from '../support/user';

test.describe('over a modal', { tag: '@engines' }, () => {
  const open = (user: User, html = '', content = '') =>
    user.open('modal', `<input id="a" aria-label="a">${content}`, {
      page: `OPENER <div id="app">${html}</div>`,
    });

  test('a popup that was made earlier, and hidden, is usable once it shows', async ({ user }) => {
    await add(
      user,
      'body',
      `<div id="box" style="position: absolute; display: none; ${PLACE}">${ITEM}</div>`,
    );
    await open(user);
    await user.run(() => void (($('#box').style.display = ''), $('#item').focus()));
    await user.hasFocusOn('item');
    await expectUsable(user);
  });

  test('a popup in a portal that was empty is usable', async ({ user }) => {
    await add(user, 'body', '<div id="portal"></div>');
    await open(user);
    await add(user, '#portal', `<x-host><div style="position: absolute; ${PLACE}">${ITEM}</div></x-host>`);
    await expectUsable(user);
  });

  test('a popup that a control names keeps its place in a positioned ancestor', async ({ user }) => {
    const list = `<div id="list" hidden style="position: absolute; width: 50%; ${PLACE}">${ITEM}</div>`;
    await open(user, `<div style="position: relative; margin: 30px; width: 400px">${list}</div>`);
    const before = await user.run(() => {
      $('#list').hidden = false;
      $('#a').setAttribute('aria-controls', 'list');
      $('#a').ariaExpanded = 'true';
      return $('#list').getBoundingClientRect().toJSON();
    });
    await expectUsable(user);
    expect(await user.box('#list')).toEqual(before);
  });

  test("a modal of the page's that opens later is usable, and has Escape", async ({ user }) => {
    await open(user, `<dialog id="native">${ITEM}</dialog>`);
    await user.run(() => $('#native').showModal());
    await expectUsable(user);
    await user.press('Escape');
    await user.sees(() => $('#native').open).toBe(false);
    await user.hasFocusOn('a');
  });

  test("a toast in the app is usable, and a bar's buttons are not", async ({ user }) => {
    const notice = `<p role="status">Saved</p>${ITEM}`;
    await open(user, `<div id="box" style="position: fixed; left: 0; right: 0; top: 100px">${notice}</div>`);
    await expectBelow(user);
    await user.run(() => $('#box').remove());
    await add(user, '#app', `<div style="position: fixed; ${PLACE}">${notice}</div>`);
    await expectUsable(user);
  });

  for (const [name, parent, html] of [
    ['data-dialog-below', 'body', `<div data-dialog-below style="position: fixed; z-index: 9999; ${PLACE}">`],
    ['--dialog-below', 'body', `<div style="--dialog-below: 1; position: fixed; ${PLACE}">`],
    ["a field's hint", '#app', `<div aria-live="polite" style="position: absolute; ${PLACE}">`],
    ['a box deep in the app, however high', '#app', `<div style="position: fixed; z-index: 2000; ${PLACE}">`],
    ["a map's controls", '#app', `<div style="position: absolute; z-index: 1000; ${PLACE}">`],
    [
      'a side panel with a status',
      '#app',
      `<div style="position: fixed; ${PLACE}"><p role="status">Saved</p>${'<a href="#">Link</a>'.repeat(4)}`,
    ],
    ['what the page renders for itself', '#app', `<div role="grid" style="position: absolute; ${PLACE}">`],
  ]) {
    test(`${name} stays down`, async ({ user }) => {
      await open(user);
      await add(user, parent, `${html}${ITEM}</div>`);
      await expectBelow(user);
    });
  }
});

test('popups keep the order of their z-indexes, and are put back as they were', async ({ user }) => {
  const box = (id, z) => `<p id="${id}" style="position: fixed; z-index: ${z}; ${PLACE}">Text</p>`;
  await user.open('modal', 'Text');
  await add(user, 'body', box('high', 9));
  await add(user, 'body', box('low', 1));
  await user.sees(isOnTop, '#high').toBe(true);
  await user.run(() => t.refs[0].close());
  expect(await user.run(() => $('#high').outerHTML + $('#low').outerHTML)).toBe(
    box('high', 9) + box('low', 1),
  );
});

test.describe('Escape', { tag: '@engines' }, () => {
  async function expectToTake(user: User, count: number) {
    for (let i = 0; i < count; i++) {
      expect(await user.run(reasons)).toEqual(['open']);
      await user.press('Escape');
    }
    await user.sees(reasons).toEqual(['escape']);
  }

  test('goes once to a list that ignores it', async ({ user }) => {
    await user.open('modal', '<input aria-label="a">');
    await add(user, 'body', `<ul role="listbox" style="position: fixed; ${PLACE}"><li>One</li></ul>`);
    await expectToTake(user, 2);
  });

  test('goes to a popup with no role that hides on it, without preventing it', async ({ user }) => {
    await user.open('modal', '<input aria-label="a">');
    await add(user, 'body', `<p id="tip" style="position: fixed; ${PLACE}">Tip</p>`);
    await user.run(() => addEventListener('keydown', () => ($('#tip').hidden = true)));
    await expectToTake(user, 2);
  });

  test('outlasts a listener at the document that prevents every key', async ({ user }) => {
    await user.open('modal', '<input aria-label="a">');
    await user.run(() => document.addEventListener('keydown', (event) => event.preventDefault()));
    await expectToTake(user, 2);
  });

  test('is not for an accordion, a toast, a standing list or a shut combobox that stops it', async ({
    user,
  }) => {
    const combobox = `<div role="combobox" aria-expanded="false" tabindex="0" (keydown.escape)="$event.stopPropagation()">C</div>`;
    await user.open(
      'modal',
      `${combobox} <button aria-expanded="true">More</button> <ul role="listbox"><li>One</li></ul>`,
    );
    await add(user, 'body', `<p role="alert" style="position: fixed; ${PLACE}">Saved</p>`);
    await expectToTake(user, 1);
  });

  test('works from a frame of the same origin', async ({ user }) => {
    await user.open('modal', '<button>A</button> <iframe title="Editor"></iframe>');
    await user.run(
      () =>
        void ($('iframe').contentDocument.body.innerHTML = '<textarea style="width: 100%; height: 100%">'),
    );
    await user.click('iframe');
    await user.pause();
    await expectToTake(user, 1);
  });
});

test("Escape closes the browser's own list first", async ({ user }) => {
  await user.open(
    'modal',
    '<select aria-label="a" style="appearance: base-select"><option>One</option></select>',
  );
  await user.click('select');
  await user.sees(() => $('select').matches(':open')).toBe(true);
  await user.press('Escape');
  await user.sees(() => [$('select').matches(':open'), t.refs[0].state()]).toEqual([false, 'open']);
  await user.press('Escape');
  await user.closed();
});

test('Enter in a grid, tree, menu, open list or vanishing editor presses no button', async ({ user }) => {
  const field = '<input class="in" aria-label="a">';
  const widgets = ['grid', 'treegrid', 'tree', 'menu', 'listbox'].map(
    (role) => `<div role="${role}">${field}</div>`,
  );
  const others = `<input class="in" role="combobox" aria-expanded="true" aria-label="a"> <input class="in" #e (keydown.enter)="e.remove()" aria-label="a">`;
  await user.open(
    'modal',
    `<form>${widgets.join('')} ${others} <input id="plain" aria-label="a"></form>`,
    SAVE,
  );
  for (let i = 0; i < 7; i++) {
    await user.run((i) => document.querySelectorAll<HTMLElement>('.in')[i].focus(), i);
    await user.press('Enter');
    expect(await user.run(reasons), `widget ${i}`).toEqual(['open']);
  }
  await user.click('#plain');
  await user.press('Enter');
  await user.sees(reasons).toEqual(['result']);
});

test.describe('other modals', { tag: '@engines' }, () => {
  for (const [name, listen] of Object.entries({ bubbling: false, capturing: true })) {
    for (const how of ['prompt', 'trap']) {
      test(`a ${name} trap never fights a ${how} for long`, async ({ user }) => {
        await user.run(
          (capture, how) => {
            t.mount(
              `<div id="theirs"><button id="b">B</button></div> <p id="ours"><input id="field" aria-label="a"></p>${'<i></i>'.repeat(600)}`,
            );
            $('#b').focus();
            t.moves = 0;
            const takeBack = () => {
              if (++t.moves < 400 && document.activeElement !== $('#b')) $('#b').focus();
            };
            document.addEventListener('focusin', takeBack, capture);
            if (how === 'trap') t.focus.trapFocus($('#ours'));
            else t.dialogs.prompt('Name');
          },
          listen,
          how,
        );
        await user.pause(200);
        await user.type('hi');
        expect(await user.run(() => [document.activeElement['value'], t.moves < 40])).toEqual(['hi', true]);
      });
    }
  }

  for (const end of ['stays', 'closes', 'is removed']) {
    test(`a prompt over a native modal that ${end} can be answered`, async ({ user }) => {
      await user.run(() => {
        t.mount('<dialog><button id="b">B</button></dialog>');
        $('dialog').showModal();
        t.dialogs.prompt('Name').then((name) => t.log.push(name));
      });
      await user.opened();
      await user.run(
        (end) => void (end === 'closes' ? $('dialog').close() : end === 'is removed' && $('dialog').remove()),
        end,
      );
      await user.hasFocusOn('field');
      await user.type('hi');
      await user.click('[data-default]');
      await user.sees(() => t.log).toEqual(['hi']);
      if (end === 'stays') await user.hasFocusOn('b');
    });
  }

  test('with two apps, Escape closes the upper dialog first, whichever app has it', async ({
    user,
    page,
  }) => {
    await user.run(
      async () => void (t.other = (await t.createApplication()).injector.get(t.parley.DialogService)),
    );
    for (const [index, service] of ['dialogs', 'other', 'dialogs'].entries()) {
      await user.run(
        (service, title) => void t.refs.push(t[service].alert({ title })),
        service,
        `No ${index}`,
      );
      await user.opened(index + 1);
    }
    if (page)
      expect((await accessibilityTree(page)).filter((line) => line.startsWith('alertdialog'))).toEqual([
        'alertdialog: No 2',
      ]);
    for (const open of [2, 1, 0]) {
      await user.press('Escape');
      await user.opened(open);
      expect(await user.run(reasons)).toEqual([0, 1, 2].map((i) => (i < open ? 'open' : 'escape')));
    }
  });
});

test.describe('an outside press', { tag: '@engines' }, () => {
  const page =
    'OPENER <a id="link" href="#x">Link</a> <input id="file" type="checkbox" aria-label="f"> <iframe title="Frame" style="position: fixed; right: 0; top: 0"></iframe>';

  for (const [name, target] of Object.entries({
    'below the end of a short page': OUTSIDE,
    'in a frame': 'iframe',
  })) {
    test(`${name} closes`, async ({ user }) => {
      await user.open('tooltip', '<input aria-label="a">', { page });
      await user.click(target);
      await user.sees(reasons).toEqual(['outside']);
    });
  }

  test("is not a script's click or focus, or a label's", async ({ user }) => {
    await user.open('tooltip', '<label id="label" for="file">File</label>', { page });
    await user.click('#label');
    await user.run(() => void ($('#link').click(), $('iframe').focus()));
    await user.pause();
    expect(await user.run(reasons)).toEqual(['open']);
  });
});

test('a popup that opens with the first focus finds its field at rest', async ({ user }) => {
  await user.run(() => {
    const show = ({ target }) => {
      t.measured = target.getBoundingClientRect().toJSON();
      document.body.append(document.createElement('div'));
    };
    t.dialogs.open(t.component('<input id="a" aria-label="a" (focus)="show($event)">', { show }), {
      title: 'T',
      drawer: 'end',
    });
  });
  await user.opened();
  expect(await user.run(() => t.measured)).toEqual(await user.box('#a'));
});
