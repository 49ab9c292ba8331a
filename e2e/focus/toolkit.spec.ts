import { expect, test } from '../support/test';

const group = (id) =>
  `<div id="${id}"><button id="${id}1">1</button><button id="${id}2" class="second">2</button></div>`;

test.beforeEach(({ user }) =>
  user.run(
    (html) => {
      document.body.insertAdjacentHTML('afterbegin', html);
      $('#out').focus();
    },
    `<button id="out">Out</button>${group('a')}${group('b')}${group('c')}<p id="empty">Text</p><button id="end">End</button>`,
  ),
);

test.describe('trapFocus', { tag: '@engines' }, () => {
  test('switches on and off, pauses and resumes, and tells of it', async ({ user }) => {
    await user.run(() => {
      const say = (word) => () => t.log.push(word);
      t.trap = t.focus.trapFocus($('#a'), { onActivate: say('on'), onDeactivate: say('off') });
    });
    expect(await user.tabs(3)).toEqual(['a2', 'a1', 'a2']);
    await user.click('#end');
    await user.hasFocusOn('a2');
    await user.run(() => t.trap.pause());
    expect(await user.tabs(1)).toEqual(['b1']);
    await user.run(() => t.trap.resume());
    await user.hasFocusOn('a2');
    await user.run(() => t.trap.deactivate());
    await user.hasFocusOn('out');
    await user.run(() => t.trap.activate());
    expect(await user.run(() => [t.log, document.activeElement.id])).toEqual([['on', 'off', 'on'], 'a1']);
  });

  test('stacks, and can be released in any order', async ({ user }) => {
    await user.run(() => void (t.traps = ['#a', '#b', '#c'].map((id) => t.focus.trapFocus($(id)))));
    expect(await user.run(() => t.traps.map(({ paused }) => paused))).toEqual([true, true, false]);
    await user.run(() => t.traps[1].deactivate());
    expect(await user.tabs(2)).toEqual(['c2', 'c1']);
    await user.run(() => t.traps[2].deactivate());
    await user.hasFocusOn('a1');
    expect(await user.tabs(2)).toEqual(['a2', 'a1']);
    await user.run(() => t.traps[0].deactivate());
    await user.hasFocusOn('out');
  });

  test('takes every form of initial focus, and returns focus where it is told', async ({ user }) => {
    const seen = await user.run(() => {
      const visit = (options) => {
        const trap = t.focus.trapFocus($('#a'), options);
        const initial = document.activeElement.id;
        trap.deactivate();
        return `${initial} ${document.activeElement.id}`;
      };
      const targets = ['first', 'last', 'container', $('#a2'), '.second', () => $('#a2')];
      const visits = targets.map((initialFocus) => visit({ initialFocus }));
      $('#a2').setAttribute('autofocus', '');
      return [...visits, visit({ returnFocus: '#end' }), visit({ returnFocus: false })];
    });
    expect(seen).toEqual(['a1 out', 'a2 out', 'a out', 'a2 out', 'a2 out', 'a2 out', 'a2 end', 'a2 a2']);
  });

  test('without initial focus, traps once focus enters', async ({ user }) => {
    await user.run(() => void t.focus.trapFocus($('#b'), { initialFocus: false }));
    expect(await user.tabs(5)).toEqual(['a1', 'a2', 'b1', 'b2', 'b1']);
  });

  test('falls back when nothing is tabbable', async ({ user }) => {
    await user.run(() => void t.focus.trapFocus($('#empty')));
    expect(await user.tabs(2)).toEqual(['empty', 'empty']);
    await user.run(() => {
      $('#a').innerHTML = '<h2 id="heading" tabindex="-1">H</h2>';
      t.focus.trapFocus($('#a'), { fallbackFocus: 'h2' });
    });
    expect(await user.tabs(2)).toEqual(['heading', 'heading']);
  });

  test('without enforcement holds Tab, and lets a click leave', async ({ user }) => {
    await user.run(() => void t.focus.trapFocus($('#a'), { enforce: false }));
    expect(await user.tabs(2)).toEqual(['a2', 'a1']);
    await user.click('#c1');
    expect(await user.tabs(1)).toEqual(['c2']);
  });

  test('may be deactivated by Escape or an outside click', async ({ user }) => {
    await user.run(
      () =>
        void (t.trap = t.focus.trapFocus($('#a'), {
          deactivateOnEscape: true,
          deactivateOnOutsideClick: true,
        })),
    );
    await user.press('Escape');
    await user.hasFocusOn('out');
    await user.run(() => t.trap.activate());
    await user.click('#end');
    await user.hasFocusOn('end');
    expect(await user.run(() => t.trap.active)).toBe(false);
  });

  test('warns of a bad target and falls back, in a trap and in a dialog', async ({ user }) => {
    const seen = await user.run(() => {
      console.warn = (message) => t.log.push(/matches nothing|cannot take focus/.exec(message)[0]);
      $('#a2').disabled = true;
      const fail = () => {
        throw new Error('No');
      };
      return ['#nothing', '#a2', '!!', fail].flatMap((target) => {
        const trap = t.focus.trapFocus($('#a'), { initialFocus: target });
        const inTrap = document.activeElement.id;
        trap.deactivate();
        t.dialogs.alert({ initialFocus: '#nothing', returnFocus: target }).close();
        return [inTrap, document.activeElement.id];
      });
    });
    expect(seen).toEqual(Array(4).fill(['a1', 'out']).flat());
    expect(await user.run(() => [t.log.length, t.log[0], t.log[3]])).toEqual([
      12,
      'matches nothing',
      'cannot take focus',
    ]);
  });
});

test('the directive follows its inputs, and emits', async ({ user }) => {
  await user.run(() => {
    Object.assign(t, { on: t.core.signal(true), paused: t.core.signal(false) });
    const events = `(activated)="t.log.push('on')" (deactivated)="t.log.push('off')"`;
    t.mount(
      `<div [trapFocus]="t.on()" [trapFocusPaused]="t.paused()" ${events}><input id="d1"><input id="d2"></div>`,
      { t },
    );
  });
  expect(await user.tabs(2)).toEqual(['d2', 'd1']);
  await user.run(() => (t.paused.set(true), t.app.tick()));
  expect(await user.tabs(1, 'Shift+Tab')).toEqual(['end']);
  await user.run(() => t.on.set(false));
  await user.hasFocusOn('out');
  expect(await user.run(() => t.log)).toEqual(['on', 'off']);
});

test('queries and the focus manager take wrapping, a start, a filter and shadow DOM', async ({ user }) => {
  const found = await user.run(() => {
    const { focus } = t;
    const box = $('#a');
    box.setHTMLUnsafe(`<input id="one"><p id="text" tabindex="-1">t</p><input id="off" disabled>
      <span><template shadowrootmode="open"><input id="deep"></template></span><input id="last">`);
    const ids = (...elements) =>
      elements
        .flat()
        .map((element) => element?.id ?? '-')
        .join(' ');
    const manager = focus.createFocusManager(box, { wrap: true });
    return {
      is: ['#one', '#text', '#off'].map((id) => [focus.isFocusable($(id)), focus.isTabbable($(id))].join()),
      all: [
        ids(focus.allTabbable(box)),
        ids(focus.allFocusable(box)),
        ids(focus.allTabbable(box, { shadowDom: false })),
      ],
      ends: ids(focus.firstTabbable(box, { filter: ({ id }) => id !== 'one' }), focus.lastTabbable(box)),
      next: ids([{}, { wrap: true }].map((query) => focus.nextTabbable(box, { from: $('#last'), ...query }))),
      around: ids(
        focus.nextTabbable(box, { from: $('#text') }),
        focus.previousTabbable(box, { from: $('#text') }),
      ),
      has: [focus.hasTabbable(box), focus.hasTabbable($('#empty')), focus.hasFocusWithin(box)],
      moves: ids(
        manager.focusLast(),
        manager.focusNext(),
        manager.focusNext({ focusable: true }),
        manager.focusFirst(),
        manager.focusPrevious(),
        manager.focusPrevious(),
      ),
      within: focus.hasFocusWithin(box),
    };
  });
  expect(found).toEqual({
    is: ['true,true', 'true,false', 'false,false'],
    all: ['one deep last', 'one text deep last', 'one last'],
    ends: 'deep last',
    next: '- one',
    around: 'deep one',
    has: [true, false, false],
    moves: 'last one text one last deep',
    within: true,
  });
});

test('saveFocus restores focus, to a neighbour if need be, and never to the body', async ({ user }) => {
  const seen = await user.run(() => {
    const restore = t.focus.saveFocus($('#b1'));
    const steps = ['#out', '#b1', '#b', 'button'].map((gone) => {
      document.querySelectorAll(gone).forEach((element) => element.remove());
      if (gone === 'button') return t.focus.saveFocus($('#empty'))() && document.activeElement.id;
      return restore() && document.activeElement.id;
    });
    return steps;
  });
  expect(seen).toEqual(['b1', 'b2', 'c1', 'empty']);
});

test('inertOthers uses inert or aria-hidden, and leaves an inert that the app sets meanwhile', async ({
  user,
}) => {
  const seen = await user.run(() => {
    const state = () =>
      ['inert', 'aria-hidden'].map((name) =>
        ['#a', '#b', '#c'].filter((id) => $(id).hasAttribute(name)).join(''),
      );
    const undos = [t.focus.inertOthers($('#a')), t.focus.inertOthers($('#b'), { mode: 'aria-hidden' })];
    const during = state();
    $('#c').inert = true;
    undos.forEach((undo) => undo());
    return [during, state()];
  });
  expect(seen).toEqual([
    ['#b#c', '#a#c'],
    ['#c', ''],
  ]);
});

test('a trap inside a modal holds again once a dialog over it has closed', async ({ user }) => {
  await user.open(
    'modal',
    `<button>Before</button> <div trapFocus><button id="x">X</button><button id="y">Y</button></div>`,
  );
  await user.run(() => void t.dialogs.alert('Meanwhile'));
  await user.opened(2);
  await user.press('Escape');
  await user.opened(1);
  expect(await user.tabs(3)).toEqual(['y', 'x', 'y']);
});

test.describe('a foreign layer', () => {
  test.beforeEach(async ({ user }) => {
    await user.open('modal', '<button id="inside">Inside</button><button id="other">Other</button>', {
      options: { topLayer: false },
    });
    await user.run(() => {
      // In the page before the dialog was, and so sealed off until it joins the stack.
      $('#a').style.cssText = 'position: fixed; z-index: 2000; top: 100px';
      t.add = (options) =>
        t.app.injector
          .get(t.parley.DialogLayers)
          .add({ element: $('#a'), close: (reason) => t.log.push(reason), ...options });
    });
  });

  test('is usable over a modal, and gets Escape first', async ({ user }) => {
    await user.run(() => void t.add());
    await user.click('#a2');
    await user.hasFocusOn('a2');
    await user.press('Escape');
    await user.hasFocusOn('inside');
    const mark = 'aria-hidden';
    expect(await user.run((mark) => [t.log, t.refs[0].state(), $('#a').hasAttribute(mark)], mark)).toEqual([
      ['escape'],
      'open',
      true,
    ]);
  });

  test('pauses the trap below while it holds focus itself', async ({ user }) => {
    await user.run(() => void (t.remove = t.add({ trapFocus: true })));
    expect(await user.tabs(2)).toEqual(['a2', 'a1']);
    await user.run(() => void t.dialogs.alert('Meanwhile'));
    await user.opened(2);
    await user.press('Escape');
    await user.opened(1);
    expect(await user.tabs(2)).toEqual(['a2', 'a1']);
    await user.run(() => t.remove());
    expect([await user.focused(), ...(await user.tabs(2))]).toEqual(['inside', 'other', 'inside']);
  });

  test('closes on an outside click, with closeAll, and with the dialog that it belongs to', async ({
    user,
  }) => {
    await user.run(() => void t.add());
    await user.click('#other');
    await user.run(() => (t.add({ trigger: $('#inside') }), t.refs[0].close()));
    await user.run(() => (t.add(), t.dialogs.closeAll()));
    expect(await user.run(() => t.log)).toEqual(['outside', 'parent', 'close-all']);
  });
});
