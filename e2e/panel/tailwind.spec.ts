import { readFileSync } from 'node:fs';
import { compile } from 'tailwindcss';
import { expect, PANEL, test } from '../support/test';
import type { User } from '../support/user';

const style = (selector, ...names) => names.map((name) => getComputedStyle($(selector))[name]);

async function addTailwind(user: User, classes: string) {
  const tailwind = await compile(readFileSync('node_modules/tailwindcss/index.css', 'utf8'));
  await user.run(
    (css) => document.head.insertAdjacentHTML('afterbegin', `<style>${css}</style>`),
    tailwind.build(classes.split(' ')),
  );
}

async function open(user: User, options = {}) {
  await user.run((options) => {
    const buttons = [{ label: 'Save', kind: 'primary', class: 'rounded-none' }];
    t.dialogs.open(t.component('<h2 dialogTitle class="text-2xl">Title</h2>'), { buttons, ...options });
  }, options);
  await user.opened();
}

test.describe('with a cssLayer', { tag: '@engines' }, () => {
  test.use({ path: `/?config=${encodeURIComponent('{"cssLayer":"components"}')}` });

  test("Tailwind's utilities win over the look", async ({ user }) => {
    await addTailwind(user, 'rounded-none text-2xl');
    await open(user, { panelClass: 'rounded-none' });
    const seen = [
      await user.run(style, PANEL, 'borderRadius'),
      await user.run(style, 'h2', 'fontSize'),
      await user.run(style, '[data-default]', 'borderRadius'),
    ];
    expect(seen.flat()).toEqual(['0px', '24px', '0px']);
  });

  test('and over the size of an unstyled dialog', async ({ user }) => {
    await addTailwind(user, 'max-w-sm');
    await open(user, { panelClass: 'max-w-sm', unstyled: true });
    expect([(await user.box(PANEL)).width, (await user.point(PANEL)).x]).toEqual([384, 500]);
  });

  test('and its preflight does not', async ({ user }) => {
    const looks = () =>
      [...document.querySelectorAll('[data-dialog-part]')].map((part) => {
        const { padding, margin, borderTopWidth, backgroundColor, position } = getComputedStyle(part);
        return [padding, margin, borderTopWidth, backgroundColor, position];
      });
    await addTailwind(user, '');
    await open(user, { drawer: 'end' });
    const layered = await user.run(looks);
    await user.visit();
    await open(user, { drawer: 'end' });
    expect(layered).toEqual(await user.run(looks));
  });
});

test("without one, the look wins over Tailwind's utilities", async ({ user }) => {
  await addTailwind(user, 'rounded-none');
  await open(user, { panelClass: 'rounded-none' });
  expect(await user.run(style, PANEL, 'borderRadius')).toEqual(['14px']);
});
