import { expect, expectAccessible, PANEL, test } from '../support/test';

const style = (selector, ...names) => names.map((name) => getComputedStyle($(selector))[name]);
const addCss = (css) => document.head.insertAdjacentHTML('afterbegin', `<style>${css}</style>`);

const openEverything = (options) => {
  const buttons = ['quiet', 'secondary', 'danger', 'primary'].map((kind) => ({
    label: kind,
    kind,
    action: () => Promise.reject('Failed'),
  }));
  t.dialogs.open(t.component('Text'), {
    title: 'Title',
    description: 'About',
    icon: 'warning',
    buttons,
    ...options,
  });
  $('[data-kind=primary]').click();
};

for (const colorScheme of ['light', 'dark'] as const) {
  test(`${colorScheme} follows the page's color-scheme, can be forced, and meets WCAG AA`, async ({
    user,
    page,
  }) => {
    const backgrounds = { light: 'rgb(255, 255, 255)', dark: 'rgb(33, 35, 40)' };
    const other = colorScheme === 'light' ? 'dark' : 'light';
    await page.emulateMedia({ colorScheme });
    await user.run(addCss, ':root { color-scheme: light dark }');
    await user.run(openEverything, {});
    await user.opened();
    expect(await user.run(style, PANEL, 'backgroundColor')).toEqual([backgrounds[colorScheme]]);
    await expectAccessible(page);
    await user.run((colorScheme) => t.dialogs.openDialogs()[0].update({ colorScheme }), other);
    expect(await user.run(style, PANEL, 'backgroundColor')).toEqual([backgrounds[other]]);
  });
}

test("an app's plain CSS and variables win, even when they come first", async ({ user }) => {
  await user.run(
    addCss,
    `.mine { border-radius: 3px; width: 333px; --dialog-accent: rgb(0, 90, 0) } .veil { background: rgb(1, 2, 3) } [data-dialog-part=title] { font-size: 30px }`,
  );
  await user.run(openEverything, { panelClass: 'mine', backdropClass: 'veil' });
  expect(
    [
      await user.run(style, PANEL, 'borderRadius', 'width'),
      await user.run(style, '[data-kind=primary]', 'backgroundColor'),
      await user.run(style, '.veil', 'backgroundColor'),
      await user.run(style, 'h2', 'fontSize'),
    ].flat(),
  ).toEqual(['3px', '333px', 'rgb(0, 90, 0)', 'rgb(1, 2, 3)', '30px']);
});

const TAILWIND_LIKE_RESET = `*, ::before, ::after { box-sizing: border-box; border: 0 solid; margin: 0; padding: 0 }
  h2 { font-size: inherit; font-weight: inherit } svg { display: block }
  button, input { font: inherit; color: inherit; border-radius: 0 } button, [type=button], [type=submit] { background-color: transparent }`;

for (const [name, reset] of [
  ['a Tailwind-like reset', { content: TAILWIND_LIKE_RESET }],
  ["Bootstrap's", { path: 'node_modules/bootstrap/dist/css/bootstrap.min.css' }],
] as const) {
  test(`${name} does not change the default look`, async ({ user, page }) => {
    await user.run(addCss, 'html > body { font: 16px sans-serif }');
    await user.run(openEverything, {});
    await user.opened();
    const before = await page.locator(PANEL).screenshot();
    await page.addStyleTag(reset);
    expect((await page.locator(PANEL).screenshot()).equals(before)).toBe(true);
  });
}

test('unstyled keeps behaviour only', async ({ user }) => {
  await user.open('modal', '<button>OK</button>', { options: { unstyled: true } });
  expect(await user.run(style, PANEL, 'backgroundColor', 'borderTopWidth', 'animationName')).toEqual([
    'rgba(0, 0, 0, 0)',
    '0px',
    'none',
  ]);
  expect(await user.point(PANEL)).toMatchObject({ x: 500 });
  await user.press('Escape');
  await user.hasFocusOn('opener');
});

test('forced colours keep the edges of the panel, its buttons and the progress bar', async ({
  user,
  page,
}) => {
  await page.emulateMedia({ forcedColors: 'active' });
  await user.run(() => void t.dialogs.progress({ value: 50, cancellable: true }));
  const [canvas] = await user.run(style, PANEL, 'backgroundColor');
  for (const [part, name] of [
    ['panel', 'borderTopColor'],
    ['button', 'borderTopColor'],
    ['progress] > [style', 'backgroundColor'],
  ]) {
    expect([canvas, 'rgba(0, 0, 0, 0)']).not.toContain(
      (await user.run(style, `[data-dialog-part=${part}]`, name))[0],
    );
  }
});

test('presets start from their own place, with the given duration and easing', async ({ user }) => {
  await user.run(addCss, '.slow { --dialog-duration: 9s; --dialog-easing: step-end }');
  const starts = await user.run(() =>
    [
      { animation: 'fade' },
      {},
      { animation: 'slide' },
      { drawer: 'end' },
      { drawer: 'end', direction: 'rtl' },
      { animation: 'none' },
    ].map((options) => {
      const { transform, opacity } = getComputedStyle(
        t.dialogs.alert({ panelClass: 'slow', ...options }).element,
      );
      return `${opacity} ${transform}`;
    }),
  );
  const moved = (values) => `0 matrix(${values})`;
  expect(starts[0]).toMatch(/^0 (none|matrix\(1, 0, 0, 1, 0, 0\))/);
  expect(starts.slice(1)).toEqual([
    moved('0.96, 0, 0, 0.96, 0, 0'),
    moved('1, 0, 0, 1, 0, 24'),
    moved('1, 0, 0, 1, 400, 0'),
    moved('1, 0, 0, 1, -400, 0'),
    '1 none',
  ]);
});

test.describe('exit', () => {
  const close = (css) => {
    document.head.insertAdjacentHTML(
      'afterbegin',
      `<style>@keyframes own { to { opacity: 0 } } .own[data-state=closing] { ${css} }</style>`,
    );
    const ref = t.dialogs.alert({ panelClass: 'own' });
    t.refs.push(ref);
    t.panel = ref.element;
    ref.close();
    return t.panel.isConnected;
  };
  const state = () => t.refs[0].state();

  test("waits for the app's own animation", async ({ user }) => {
    await user.run(close, 'animation: own 1s paused');
    await user.pause(300);
    expect(await user.run(state)).toBe('closing');
    const finish = async () => {
      t.panel.getAnimations()[0].finish();
      await new Promise((resolve) => setTimeout(resolve));
      return [t.refs[0].state(), t.panel.isConnected];
    };
    expect(await user.run(finish)).toEqual(['closed', false]);
  });

  test('ignores an infinite one', async ({ user }) => {
    await user.run(addCss, '[data-dialog-part=backdrop] { animation: none }');
    expect(await user.run(close, 'animation: own 1s infinite')).toBe(false);
  });

  test('gives up on one that never ends', async ({ user }) => {
    expect(await user.run(close, 'animation: own 600s')).toBe(true);
    await user.sees(state).toBe('closed');
  });

  test('is immediate under reduced motion', async ({ user, page }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    expect(await user.run(close, 'animation: own 1s')).toBe(false);
  });
});

test('an entry animation on the opening state plays to its end, and ours does not follow it', async ({
  user,
  page,
}) => {
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await page.addStyleTag({
    content: `.drop[data-state=opening] { animation: drop 300ms } @keyframes drop { from { translate: 0 -50px } }`,
  });
  await user.run(() => {
    const { element } = t.dialogs.alert({ title: 'Notice', panelClass: 'drop' });
    for (const type of ['animationstart', 'animationend', 'animationcancel'])
      element.addEventListener(type, ({ animationName }) => t.log.push(`${type} ${animationName}`));
  });
  await user.opened();
  expect(await user.run(() => t.log)).toEqual(['animationstart drop', 'animationend drop']);
});
