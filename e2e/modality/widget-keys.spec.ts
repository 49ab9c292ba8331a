// Whose a key or a press is: the dialog's, a widget's or the page's.
import { add, PLACE, reasons, SAVE } from '../support/popups';
import { APP_PAGE, expect, OUTSIDE, test } from '../support/test';
import type { User } from '../support/user';

const FIELDS = '<input id="a" aria-label="a"> <input id="b" aria-label="b">';
const open = (user: User, options = {}, content = FIELDS) =>
  user.open('modal', content, { page: APP_PAGE, options: { ...SAVE.options, ...options } });
const stillOpen = async (user: User) => {
  await user.pause();
  expect(await user.run(reasons)).toEqual(['open']);
};

test.describe('a popup with no role', { tag: '@engines' }, () => {
  const FAR = 'position: fixed; left: 20px; top: 80px; background: white';
  async function openByClick(user: User, html = `<div style="${FAR}">1 2 3</div>`) {
    await open(user);
    await user.run(
      (html) => $('#b').addEventListener('click', () => document.body.insertAdjacentHTML('beforeend', html)),
      html,
    );
    await user.click('#b');
  }

  for (const [key, reason] of [
    ['Escape', 'escape'],
    ['Enter', 'result'],
  ]) {
    test(`that input opened gets the first ${key}`, async ({ user }) => {
      await openByClick(user);
      await user.press(key);
      await stillOpen(user);
      await user.press(key);
      await user.sees(reasons).toEqual([reason]);
    });

    test(`that comes late, at the focused field, gets the first ${key}`, async ({ user }) => {
      await open(user);
      await user.pause();
      const { x, bottom } = await user.box('#a');
      await add(user, 'body', `<div style="position: fixed; left: ${x}px; top: ${bottom}px">Hits</div>`);
      await user.press(key);
      await stillOpen(user);
    });

    test(`that comes by itself gets no ${key}`, async ({ user }) => {
      await open(user);
      await user.pause();
      await add(user, 'body', `<div style="${FAR}">News</div>`);
      await user.press(key);
      await user.sees(reasons).toEqual([reason]);
    });
  }

  for (const [name, html] of Object.entries({
    toast: `<div role="status" style="${FAR}">Copied</div>`,
    tooltip: `<div style="${FAR}; pointer-events: none">Hint</div>`,
  })) {
    test(`gets no Enter if it is a ${name}`, async ({ user }) => {
      await openByClick(user, html);
      await user.press('Enter');
      await user.sees(reasons).toEqual(['result']);
    });
  }
});

for (const capture of [false, true]) {
  test(
    `one Escape closes, though the window prevents it (capture: ${capture})`,
    { tag: '@engines' },
    async ({ user }) => {
      await user.run(
        (capture) => addEventListener('keydown', (event) => event.preventDefault(), capture),
        capture,
      );
      await open(user);
      await user.press('Escape');
      await user.sees(reasons).toEqual(['escape']);
    },
  );
}

test.describe('containKeys', { tag: '@engines' }, () => {
  const listen = (user: User) =>
    user.run(() => {
      for (const target of [document, window])
        for (const type of ['keydown', 'keypress', 'keyup'])
          target.addEventListener(type, (event: KeyboardEvent) => t.log.push(event.key));
    });
  const heard = () => [...new Set(t.log)];

  test('is off by default', async ({ user }) => {
    await open(user);
    await listen(user);
    await user.press('j');
    expect(await user.run(heard)).toEqual(['j']);
  });

  test('keeps all keys from the page, and they work in the dialog', async ({ user }) => {
    await open(user, { containKeys: true, dirty: false });
    await listen(user);
    await user.press('j', 'ArrowLeft', 'k', 'Tab');
    await user.hasFocusOn('b');
    expect(await user.run(() => $('#a').value)).toBe('kj');
    await user.press('Escape');
    await user.closed();
    expect(await user.run(heard)).toEqual([]);
    await user.press('j');
    expect(await user.run(heard)).toEqual(['j']);
  });

  test('lets an open widget have its keys at the document', async ({ user }) => {
    await open(user, { containKeys: true });
    await listen(user);
    await add(user, 'body', `<ul role="listbox" style="position: fixed; ${PLACE}"><li>One</li></ul>`);
    await user.press('j', 'Delete', 'ArrowDown', 'Escape');
    expect(await user.run(heard)).toEqual(['ArrowDown', 'Escape']);
    await stillOpen(user);
  });

  test("lets the CDK's overlays have theirs", async ({ user }) => {
    await open(user, { containKeys: true });
    await user.run(() => {
      const overlay = t.overlay.createOverlayRef(t.app.injector);
      overlay.attach(new t.portal.ComponentPortal(t.component('Menu')));
      overlay.keydownEvents().subscribe(({ key }) => t.log.push(key));
    });
    await user.press('j');
    expect(await user.run(heard)).toEqual(['j']);
  });
});

test.describe('a stroke between a nested tooltip dialog and the page', { tag: '@engines' }, () => {
  const INNER = `<button id="more" #more>More</button>
    <ng-template [tooltipDialog]="more" tooltipDialogOn="click" [tooltipDialogOptions]="{ ariaLabel: 'Inner' }"><p id="text">Some text</p></ng-template>`;

  for (const [name, from, to] of [
    ['out', '#text', OUTSIDE],
    ['in', OUTSIDE, '#text'],
  ] as const) {
    test(`closes neither, on its way ${name}`, async ({ user }) => {
      await user.open('tooltip', INNER, { page: 'OPENER <div style="height: 900px"></div>' });
      await user.click('#more');
      await user.opened(2);
      await user.drag(from, to);
      await user.pause();
      await user.opened(2);
      // Not where the stroke began, which WebKit would count as a double click.
      await user.click({ ...OUTSIDE, x: 300 });
      await user.closed();
    });
  }
});
