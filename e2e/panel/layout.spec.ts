import { expect, OUTSIDE, PANEL, swipe, test } from '../support/test';
import type { User } from '../support/user';

const box = async (user: User, selector = PANEL) => {
  const { left, top, width, height } = await user.box(selector);
  return [left, top, width, height].map(Math.round);
};
const reasons = () => t.refs.map((ref) => ref.closeReason() ?? 'open');

test('sizes, positions and drawers put the panel where they say', async ({ user }) => {
  const cases = [
    [{ size: 'sm', height: 200 }, [300, 250, 400, 200]],
    [{ height: 200 }, [244, 250, 512, 200]],
    [{ size: 'lg', minHeight: 200 }, [116, 250, 768, 200]],
    [{ size: 'xl', height: 900 }, [16, 16, 968, 668]],
    [{ size: 'full' }, [0, 0, 1000, 700]],
    [{ width: 900, maxWidth: '25rem', height: 900, maxHeight: 200 }, [300, 250, 400, 200]],
    [{ position: 'top', height: 200 }, [244, 72, 512, 200]],
    [{ position: { top: 10, end: 20 }, height: 200 }, [468, 10, 512, 200]],
    [{ position: { bottom: 0, end: 20 }, height: 200, direction: 'rtl' }, [20, 500, 512, 200]],
    [{ drawer: 'start' }, [0, 0, 512, 700]],
    [{ drawer: 'end', size: 'sm' }, [600, 0, 400, 700]],
    [{ drawer: 'end', direction: 'rtl' }, [0, 0, 512, 700]],
    [{ drawer: 'top', height: 200 }, [0, 0, 1000, 200]],
    [{ drawer: 'bottom', height: 200 }, [0, 500, 1000, 200]],
  ];
  for (const [options, expected] of cases) {
    await user.run(
      (options) => void t.dialogs.open(t.component('Text'), { title: 'T', ...options }),
      options,
    );
    await user.opened();
    expect(await box(user), JSON.stringify(options)).toEqual(expected);
    await user.press('Escape');
  }
});

test('fills a small viewport on request, clear of the safe-area insets', async ({ user, page }) => {
  await user.open('modal', 'Text', { options: { title: 'T', fullScreenOnSmall: true, width: 300 } });
  expect((await box(user))[2]).toBe(300);
  await page.setViewportSize({ width: 390, height: 700 });
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setSafeAreaInsetsOverride', { insets: { top: 50 } });
  const [panel, header] = [await box(user), await box(user, '[data-dialog-part=header]')];
  await session.send('Emulation.setSafeAreaInsetsOverride', { insets: {} });
  expect([panel, header[1]]).toEqual([[0, 0, 390, 700], 51]);
});

test('renders and centres in a container, scrolled or not', async ({ user }) => {
  const page =
    'OPENER <div id="box" style="margin: 100px; width: 600px; height: 400px; overflow: hidden"><p style="height: 900px"></p></div>';
  await user.prepare('modal', '<button id="ok" dialogClose>OK</button>', {
    page,
    options: { container: '#box', width: 200, height: 100 },
  });
  await user.run(() => void ($('#box').scrollTop = 150));
  await user.click('#opener');
  await user.opened();
  const [left, top] = await box(user, '#box');
  expect([await box(user), await box(user, '[data-dialog-part=backdrop]')]).toEqual([
    [left + 200, top + 150, 200, 100],
    [left, top, 600, 400],
  ]);
  await user.click('#ok');
  await user.closed();
});

test('long words, emoji and right-to-left text wrap, and line breaks stay', async ({ user, page }) => {
  const text = `${'W'.repeat(120)} ${'🎉'.repeat(40)} ${'مرحبا'.repeat(30)}`;
  await user.run(
    (text) =>
      void t.dialogs.confirm({
        title: text.slice(0, 60),
        message: `${text}\n\nNext`,
        okLabel: text.slice(0, 60),
      }),
    text,
  );
  await user.opened();
  const overflowing = (panel) =>
    [$(panel), ...$(panel).querySelectorAll('div, h2, button')].filter(
      (e) => e.scrollWidth > e.clientWidth + 1 && e.clientWidth > 1,
    ).length;
  expect(await user.run(overflowing, PANEL)).toBe(0);
  expect(await page.locator('[data-dialog-part=description]').innerText()).toContain('\n\nNext');
});

test.describe('windows', () => {
  const openTwo = (topLayer) => {
    t.mount('<input id="page"> <div style="height: 3000px"></div>');
    $('#page').focus();
    for (const [i, start] of [100, 250].entries()) {
      const content = t.component(
        `<input id="w${i}"><div id="s${i}" style="height: 40px; overflow: auto"><p style="height: 400px"></p></div>`,
      );
      t.refs.push(
        t.dialogs.open(content, {
          id: `p${i}`,
          title: `W${i}`,
          modal: false,
          topLayer,
          width: 300,
          position: { top: 100, start },
        }),
      );
    }
  };
  const onTop = () => document.elementFromPoint(300, 120).closest('[role=dialog]').id;

  for (const topLayer of [true, false]) {
    test(`leave the page usable, and come to the front when pressed (topLayer: ${topLayer})`, async ({
      user,
    }) => {
      await user.run(openTwo, topLayer);
      await user.opened(2);
      await user.click('#page');
      await user.press('a', 'Escape');
      await user.hover(OUTSIDE);
      await user.wheelsUntil(200, () => [$('#page').value, scrollY > 0]).toEqual(['a', true]);

      await user.run(() => void ($('#s0').scrollTop = 50));
      expect(await user.run(onTop)).toBe('p1');
      await user.click('#w0');
      expect([await user.run(onTop), await user.focused()]).toEqual(['p0', 'w0']);
      expect(await user.run(() => [$('#s0').scrollTop, $('#p0').getAnimations().length])).toEqual([50, 0]);
      await user.press('Escape');
      await user.sees(reasons).toEqual(['escape', 'open']);
    });
  }

  test('F6 moves between the front window and the page', async ({ user }) => {
    await user.run(openTwo, true);
    expect(await user.tabs(3, 'F6')).toEqual(['page', 'w1', 'page']);
  });

  test('a child, modal or not, does not close its parent', async ({ user, page }) => {
    await user.open('window', 'Parent', { options: { closeOnOutsideClick: true, position: 'top' } });
    for (const options of [{}, { backdrop: false }, { modal: false }]) {
      await user.run(
        (options) => void t.dialogs.alert({ message: 'Child', parent: t.refs[0], ...options }),
        options,
      );
      if (!('modal' in options)) await user.click(OUTSIDE);
      await page.getByRole('button', { name: 'OK' }).click();
      await user.opened(1);
    }
    await user.sees(reasons).toEqual(['open']);
  });
});

test.describe('features', () => {
  test.use({ hasTouch: true });

  async function open(user: User, feature: string, options = {}, content = 'Text') {
    await user.run(
      (feature, options, content) =>
        void t.refs.push(
          t.dialogs.open(t.component(content), { title: 'T', ...options, features: [t.parley[feature]()] }),
        ),
      feature,
      options,
      content,
    );
    await user.opened();
  }

  test('draggable moves by mouse, touch and keyboard, and stays in view', async ({ user, page }) => {
    await open(user, 'draggable', { width: 400, height: 200 });
    await user.drag({ x: 400, y: 285 }, { x: 300, y: 235 });
    expect(await box(user)).toEqual([200, 200, 400, 200]);
    await swipe(page, { x: 300, y: 235 }, 50, 50);
    expect(await box(user)).toEqual([250, 250, 400, 200]);
    await page.getByRole('button', { name: 'Move' }).press('ArrowDown');
    await user.drag({ x: 400, y: 420 }, { x: 300, y: 400 });
    expect(await box(user)).toEqual([250, 266, 400, 200]);

    await user.drag({ x: 350, y: 300 }, { x: 990, y: 690 });
    expect(await box(user)).toEqual([600, 500, 400, 200]);
    await page.setViewportSize({ width: 600, height: 400 });
    await expect.poll(() => box(user)).toEqual([200, 200, 400, 200]);
    await page.getByRole('button', { name: 'Close' }).click();
    await user.sees(reasons).toEqual(['close-button']);
  });

  for (const [direction, dx, left] of [
    ['ltr', 100, 300],
    ['rtl', -100, 200],
  ] as const) {
    test(`resizable follows the pointer and the arrow keys (${direction})`, async ({ user, page }) => {
      await open(user, 'resizable', { width: 400, height: 200, direction });
      const { x, y } = await user.point('[data-dialog-part=resize-handle]');
      await user.drag({ x, y }, { x: x + dx, y: y + 50 });
      await page.getByRole('button', { name: 'Resize' }).press('ArrowUp');
      await user.run(() => t.refs[0].update({ title: 'Keeps its size' }));
      expect(await box(user)).toEqual([left, 250, 500, 234]);
    });
  }

  test('swipeToClose needs a real swipe, and respects canClose', async ({ user, page }) => {
    await open(user, 'swipeToClose', { drawer: 'end', size: 'sm', canClose: false });
    await swipe(page, { x: 650, y: 300 }, 250, 0);
    await user.run(() => t.refs[0].update({ canClose: true }));
    await expect.poll(() => box(user)).toEqual([600, 0, 400, 700]);
    await swipe(page, { x: 650, y: 300 }, 40, 0);
    await swipe(page, { x: 650, y: 300 }, 150, 300);
    await user.sees(reasons).toEqual(['open']);
    await swipe(page, { x: 650, y: 300 }, 250, 0);
    await user.sees(reasons).toEqual(['swipe']);
  });

  test('swipeToClose lets the content scroll first', async ({ user, page }) => {
    await open(user, 'swipeToClose', { drawer: 'bottom', height: 400 }, '<p>Row</p>'.repeat(60));
    await user.run(() => void ($('[data-dialog-part=body]').scrollTop = 100));
    await swipe(page, { x: 500, y: 420 }, 0, 220);
    await user.sees(() => [$('[data-dialog-part=body]').scrollTop, t.refs[0].state()]).toEqual([0, 'open']);
    await swipe(page, { x: 500, y: 420 }, 0, 220);
    await user.sees(reasons).toEqual(['swipe']);
  });
});

test(
  'a height of 100% in the content is what the body has to spare',
  { tag: '@engines' },
  async ({ user }) => {
    const list = `<cdk-virtual-scroll-viewport id="list" itemSize="20" style="height: 100%">
    <p *cdkVirtualFor="let row of [1, 2, 3]">{{ row }}</p></cdk-virtual-scroll-viewport>`;
    await user.run(
      (list) => void t.dialogs.open(t.component(list), { title: 'T', description: 'Text', height: 500 }),
      list,
    );
    await user.opened();
    const [inner, body] = [await user.box('#list'), await user.box('[data-dialog-part=body]')];
    expect([inner.height > 300, Math.round(body.bottom - inner.bottom)]).toEqual([true, 24]);
  },
);

test('a container in a shadow root that Angular did not make has the styles', async ({ user }) => {
  const look = await user.run(() => {
    const root = document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'open' });
    root.innerHTML = '<div style="height: 400px"></div>';
    const content = t.component('<b>Text</b>', {}, { styles: ['b { color: rgb(1, 2, 3) }'] });
    const { element } = t.dialogs.open(content, { title: 'T', container: root.firstElementChild });
    return [
      element.offsetWidth,
      getComputedStyle(element).borderRadius,
      getComputedStyle(element.querySelector('b')).color,
    ];
  });
  expect(look).toEqual([512, '14px', 'rgb(1, 2, 3)']);
});

test('a dragged panel leaves its fixed children in their place', async ({ user }) => {
  await user.run(() => {
    const content = t.component(
      '<p id="fixed" style="position: fixed; left: 10px; top: 10px; margin: 0">Fixed</p>',
    );
    t.dialogs.open(content, {
      title: 'T',
      width: 400,
      height: 200,
      position: 'top',
      features: [t.parley.draggable()],
    });
  });
  await user.opened();
  await user.drag({ x: 400, y: 110 }, { x: 300, y: 210 });
  expect([(await box(user)).slice(0, 2), (await box(user, '#fixed')).slice(0, 2)]).toEqual([
    [200, 172],
    [10, 10],
  ]);
});

test.describe('swipeToClose leaves a stroke to', () => {
  test.use({ hasTouch: true });

  for (const claim of [
    'style="touch-action: none"',
    'style="touch-action: pan-x"',
    'data-dialog-ignore-swipe',
    ...['touchstart', 'touchmove', 'pointerdown', 'pointermove'].map(
      (type) => `(${type})="$event.preventDefault()"`,
    ),
  ]) {
    test(claim, async ({ user, page }) => {
      await user.run((claim) => {
        const pad = t.component(`<div ${claim}><p id="pad" style="height: 200px">Pad</p></div>`);
        t.refs.push(
          t.dialogs.open(pad, {
            title: 'T',
            drawer: 'bottom',
            height: 500,
            features: [t.parley.swipeToClose()],
          }),
        );
      }, claim);
      await user.opened();
      await swipe(page, await user.point('#pad'), 0, 280);
      expect(await user.run(reasons)).toEqual(['open']);
      await swipe(page, await user.point('[data-dialog-part=title]'), 0, 280);
      await user.sees(reasons).toEqual(['swipe']);
    });
  }
});

test('a question that is all title keeps no empty line for a message', async ({ user }) => {
  await user.run(() => void t.dialogs.confirm({ title: 'Remove?' }));
  await user.opened();
  expect(await user.run(() => getComputedStyle($('[data-dialog-part=body]')).height)).toBe('0px');
});

// WebKit counts a negative margin as overflow, and the scrollbar then takes the presses on the title.
for (const direction of ['ltr', 'rtl']) {
  test(`no part of the frame scrolls sideways (${direction})`, { tag: '@engines' }, async ({ user }) => {
    await user.run((direction) => {
      const parts =
        '<h2 dialogTitle>A</h2><div dialogContent>B</div><div dialogActions><button>C</button></div>';
      const features = [t.parley.maximizable()];
      for (const options of [{}, { features }, { features, closeButton: false }, { title: '' }])
        t.dialogs.open(t.component('Text'), {
          title: 'Notes',
          buttons: [{ label: 'OK' }],
          direction,
          ...options,
        });
      t.dialogs.open(t.component(parts), { direction });
      t.dialogs.open(t.component(`<form>${parts}</form>`), { direction, closeButton: false });
    }, direction);
    await user.opened(6);
    const scrolling = () =>
      [...document.querySelectorAll<HTMLElement>('[data-dialog-part]')]
        .filter((part) => getComputedStyle(part).overflowX === 'auto' && part.scrollWidth > part.clientWidth)
        .map((part) => part.dataset.dialogPart);
    expect(await user.run(scrolling)).toEqual([]);
  });
}
