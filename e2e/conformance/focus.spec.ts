import { expect, MODAL, onSurfaces, OUTSIDE, PANEL, SURFACES, test, TRAPPING } from '../support/test';

const FIELDS =
  '<input id="a" aria-label="a"> <input id="b" aria-label="b"> <button id="ok" (click)="ref.close()">OK</button>';
const LONG_TEXT = '<p>Terms of use</p>'.repeat(80);

onSurfaces(SURFACES, (kind) => {
  test('focuses the first control before the opening click is over', async ({ user }) => {
    await user.prepare(kind, FIELDS);
    await user.run(() => addEventListener('click', () => t.log.push(document.activeElement.id)));
    await user.click('#opener');
    await user.sees(() => t.log).toEqual(['a']);
  });

  test('prefers initialFocus, then autofocus or cdkFocusInitial', async ({ user }) => {
    for (const [mark, options, expected] of [
      ['autofocus', {}, 'b'],
      ['cdkFocusInitial', {}, 'b'],
      ['autofocus', { initialFocus: '#ok' }, 'ok'],
    ] as const) {
      await user.open(kind, FIELDS.replace('id="b"', `id="b" ${mark}`), { options });
      await user.hasFocusOn(expected);
      await user.press('Escape');
      await user.closed();
      await user.run(() => t.app.components[0].instance.outlet().clear());
    }
  });

  test('opens long text at its top, and scrolls it by keyboard', async ({ user }) => {
    await user.open(kind, `${LONG_TEXT}<button>Agree</button>`);
    await user.hasFocusOn('body');
    expect(
      await user.run(() => [document.activeElement.localName, document.activeElement.scrollTop]),
    ).toEqual(['div', 0]);
    await user.press('PageDown');
    await user.sees(() => $('[data-dialog-part=body]').scrollTop).toBeGreaterThan(100);
  });

  test('returns focus to the opener without scrolling', async ({ user }) => {
    await user.open(kind, FIELDS, {
      page: '<div id="list" style="height: 90px; overflow: auto">OPENER<p style="height: 900px"></p></div>',
    });
    await user.run(() => {
      $('#list').scrollTop = 300;
      t.refs[0].close();
    });
    await user.hasFocusOn('opener');
    expect(await user.run(() => $('#list').scrollTop)).toBe(300);
  });

  test('returns focus to an opener that the click did not focus', async ({ user }) => {
    await user.open(kind, FIELDS, { page: '<div (mousedown)="$event.preventDefault()">OPENER</div>' });
    await user.press('Escape');
    await user.hasFocusOn('opener');
  });

  test('returns focus to the next row when the opener is deleted, before or after closing', async ({
    user,
  }) => {
    const row = (id) => `<li id="row-${id}"><button id="${id}">${id}</button></li>`;
    await user.open(kind, FIELDS, { page: `<ul>${row('first')}<li id="row">OPENER</li>${row('next')}</ul>` });
    await user.run(() => {
      $('#row').remove();
      t.refs[0].close();
    });
    await user.hasFocusOn('next');
    await user.run(() => $('#row-next').remove());
    await user.hasFocusOn('first');
  });

  test('leaves focus where the app puts it right after closing', async ({ user }) => {
    await user.open(kind, FIELDS, { page: 'OPENER <input id="search" aria-label="search">' });
    await user.run(() => void t.refs[0].result.then(() => $('#search').focus()));
    await user.click('#ok');
    await user.closed();
    await user.pause();
    await user.hasFocusOn('search');
  });
});

onSurfaces(TRAPPING, (kind) => {
  test('wraps Tab and Shift+Tab', async ({ user }) => {
    const stops = kind === 'helper' ? ['a', 'b', 'ok', 'Cancel'] : ['a', 'b', 'ok'];
    await user.open(kind, FIELDS, { page: '<button>Before</button> OPENER <button>After</button>' });
    expect(await user.tabs(stops.length)).toEqual([...stops.slice(1), 'a']);
    expect(await user.tabs(stops.length, 'Shift+Tab')).toEqual([...stops].reverse());
  });

  test('holds focus when nothing is focusable', async ({ user }) => {
    await user.open(kind, 'Just text', { page: '<button>Before</button> OPENER <button>After</button>' });
    const only = kind === 'helper' ? 'Cancel' : 'panel';
    expect([...(await user.tabs(2)), ...(await user.tabs(2, 'Shift+Tab'))]).toEqual(Array(4).fill(only));
  });

  test('keeps focus inside when the focused control is removed or disabled', async ({ user }) => {
    await user.open(kind, FIELDS);
    await user.run(() => $('#a').remove());
    await user.hasFocusOn('panel');
    await user.click('#b');
    await user.run(() => void ($('#b').disabled = true));
    await user.hasFocusOn('panel');
  });

  test('focus comes back from a popup that goes without returning it', async ({ user }) => {
    await user.open(kind, '<button id="a">A</button> <button id="b">B</button>');
    await user.click('#b');
    await user.run(() => {
      document.body.insertAdjacentHTML(
        'beforeend',
        '<button id="item" onclick="this.remove()">Item</button>',
      );
      $('#item').focus();
    });
    await user.hasFocusOn('item');
    await user.press('Enter');
    await user.hasFocusOn('b');
  });
});

onSurfaces(MODAL, (kind) => {
  test('lets no page control take focus, by script or from outside the document', async ({ user }) => {
    const page =
      'OPENER <input id="plain" aria-label="plain"> <div aria-live="polite"><button id="live">Undo</button></div>';
    await user.prepare(kind, FIELDS, { page });
    // In the very tick of opening, before the page is sealed.
    await user.run(() => addEventListener('click', () => $('#plain').focus()));
    await user.click('#opener');
    await user.opened();
    await user.hasFocusOn('a');

    for (const id of ['#plain', '#live']) {
      await user.run((id) => $(id).focus(), id);
      await user.hasFocusOn('a');
    }
    // As from the address bar: Tab starts again at the top of the document.
    await user.run(() => {
      const start = document.body.insertBefore(document.createElement('a'), document.body.firstChild);
      start.tabIndex = -1;
      start.focus();
    });
    await user.press('Tab');
    await user.sees((panel) => $(panel).contains(document.activeElement), PANEL).toBe(true);
  });

  test('keeps focus when the backdrop is pressed', async ({ user }) => {
    await user.open(kind, FIELDS, { options: { closeOnOutsideClick: false } });
    await user.click(OUTSIDE);
    await user.hasFocusOn('a');
  });
});

test.describe('stacked dialogs', { tag: '@engines' }, () => {
  test('keep focus in a window over a modal when the backdrop is pressed', async ({ user }) => {
    await user.run(() => {
      t.dialogs.alert('Lower');
      t.dialogs.alert({ message: 'Window', okLabel: 'Fine', modal: false });
    });
    await user.opened(2);
    await user.click(OUTSIDE);
    await user.hasFocusOn('Fine');
  });

  test('return focus level by level', async ({ user }) => {
    await user.open('modal', '<button id="x">x</button> <button id="more">More</button>');
    await user.run(() => $('#more').addEventListener('click', () => t.dialogs.alert('Upper')));
    await user.click('#more');
    await user.opened(2);
    await user.press('Escape');
    await user.hasFocusOn('more');
    await user.press('Escape');
    await user.hasFocusOn('opener');
  });

  test('return focus to the first opener when the lower one closed first', async ({ user }) => {
    await user.open('modal', '<button id="more">More</button>', {
      page: '<button>Before</button> OPENER <button>After</button>',
    });
    await user.run(() => {
      t.dialogs.alert('Upper');
      t.refs[0].close();
    });
    await user.opened(1);
    await user.hasFocusOn('OK');
    await user.press('Enter');
    await user.hasFocusOn('opener');
  });
});

for (const kind of ['window', 'tooltip']) {
  test(`${kind} takes focus back from a screen reader that pulls it to the opener, and from no one else`, async ({
    user,
    page,
  }) => {
    const session = await page.context().newCDPSession(page);
    // Moves focus as a screen reader does, with no script and no key.
    const pull = async () => {
      const { result } = await session.send('Runtime.evaluate', { expression: '$("#opener")' });
      await session.send('DOM.focus', { objectId: result.objectId });
    };
    // Playwright's clock would stay stopped for the tests that share this page.
    const stopClockAt = (time: number) => user.run((time) => void (Date.now = () => time), time);
    const ways = {
      'screen reader': [pull, 'a'],
      'screen reader, later': [() => stopClockAt(1100).then(pull), 'opener'],
      'screen reader, after a key': [() => user.press('x').then(pull), 'opener'],
      script: [() => user.run(() => $('#opener').focus()), 'opener'],
    } as const;
    for (const [name, [move, expected]] of Object.entries(ways)) {
      await user.visit();
      await stopClockAt(0);
      await user.prepare(kind, FIELDS);
      await user.click('#opener');
      await move();
      await user.pause(400);
      expect(await user.run(() => document.activeElement.id), name).toBe(expected);
    }
  });
}
