import type { User } from '../../support/user';
import { expect, expectOnTop, expectPicked, expectUnanswered, shows, test } from '../support/test';

test.use({ path: '/?library=plain' });

async function openDeclared(user: User, content: string, attributes = '') {
  await user.run(
    (template) => void t.mount(template),
    `<button id="opener" [dialogTrigger]="declared">Open</button>
    <ng-template dialog #declared="dialog" ${attributes} [dialogOptions]="{ title: 'Edit' }">${content}</ng-template>`,
  );
  await user.click('#opener');
  await user.opened();
}

async function reopen(user: User) {
  await user.press('Escape');
  await user.closed();
  await user.click('#opener');
  await user.opened();
}

test.describe('content that is kept alive', () => {
  test('lets Leaflet measure its real width', async ({ user }) => {
    await openDeclared(user, '<div id="map" widget="leaflet" style="height: 200px"></div>', 'keepAlive');
    const { measured, width } = await user.run(() => ({
      measured: +$('#map').dataset.measured,
      width: $('#map').clientWidth,
    }));
    expect(width).toBeGreaterThan(200);
    expect(measured).toBe(width);
  });

  for (const attributes of ['keepAlive', 'keepAlive="eager"']) {
    test(
      `has flatpickr's calendar on top at each opening, with ${attributes}`,
      { tag: '@engines' },
      async ({ user }) => {
        async function pickDay() {
          await user.click('#date');
          await shows(user, '.flatpickr-calendar');
          await expectOnTop(user, '.flatpickr-calendar');
          await user.click('.flatpickr-day:nth-child(17)');
          await expectPicked(user);
          await expectUnanswered(user);
        }
        await openDeclared(user, '<input id="first" /><input id="date" widget="flatpickr" />', attributes);
        await pickDay();
        await user.click('#first');
        await reopen(user);
        await pickDay();
      },
    );
  }
});

test.describe('a Lit input', () => {
  const contents = {
    'as the first control': '<lit-input></lit-input><input id="plain" />',
    'with autofocus': '<input id="plain" /><lit-input autofocus></lit-input>',
  };
  for (const [name, content] of Object.entries(contents)) {
    test(`takes the first focus ${name}`, async ({ user }) => {
      await openDeclared(user, content);
      await user.hasFocusOn('inner');
      await user.type('ada');
      await user.sees(() => $('lit-input').shadowRoot.querySelector('input').value).toBe('ada');
    });
  }
});
