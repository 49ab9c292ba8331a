// A press counts once, however quick or slow it is.
import { expect, OUTSIDE, test } from '../support/test';
import { openContent, openForm, outcome, SAVE } from './open';

test('a busy button keeps focus, and a failure keeps what was typed', async ({ user, page }) => {
  await user.run(() => {
    const action = () => new Promise((_, reject) => t.log.push(reject));
    t.dialogs.open(t.component('<input id="name">'), {
      title: 'Form',
      buttons: [{ label: 'Save', kind: 'primary', action }],
    });
  });
  await user.type('Ada');
  await user.press('Tab', 'Enter', 'Enter', 'Escape');
  await expect(page.getByRole('button', { name: 'Save' })).toHaveAttribute('aria-busy', 'true');
  await user.run(() => t.log[0](new Error('Offline')));
  await expect(page.getByRole('alert')).toHaveText('Offline');
  await user.hasFocusOn('Save');
  expect(await user.run(() => [t.log.length, $('#name').value])).toEqual([1, 'Ada']);
});

test('a flow keeps its panel and backdrop fully visible, and a double click answers one step', async ({
  user,
  page,
}) => {
  await user.run(() => {
    t.flow = t.dialogs.flow(async (step) => [
      await step.confirm('One'),
      await step.confirm('Two'),
      await step.confirm('Three'),
    ]);
  });
  await user.opened();
  await user.run(() => {
    const parts = [$('[data-dialog-part=panel]'), $('[data-dialog-part=backdrop]')];
    const sample = () =>
      t.log.push(...parts.map((part) => getComputedStyle(part).opacity)) && requestAnimationFrame(sample);
    sample();
  });
  await user.doubleClick('[data-default]');
  await expect(page.getByRole('alertdialog')).toHaveAccessibleDescription('Two');
  await user.press('Escape');
  await user.pause();
  expect(await user.run(() => [...new Set(t.log)])).toEqual(['1']);
  await user.press('Enter');
  expect(await user.run(() => t.flow)).toEqual([true, false, true]);
});

for (const cancel of ['[data-cancel]', '#own']) {
  test(
    `a slow click on ${cancel} counts, though leaving the field shows an error`,
    { tag: '@engines' },
    async ({ user }) => {
      const error = '@if (form.controls.b.touched) { <p style="height: 100px">Needed</p> }';
      await openForm(
        user,
        `<form [formGroup]="form"><input formControlName="b"> ${error}</form> <button id="own" dialogClose>No</button>`,
      );
      await user.hover(cancel);
      await user.engine.button(true, 'left');
      await user.pause();
      await user.engine.button(false, 'left');
      await user.closed();
    },
  );
}

for (const type of ['button', 'submit']) {
  test(`a dialogClose ${type} gives all that was typed since the last render`, async ({ user }) => {
    const field = '<input aria-label="a" #field (input)="code = field.value">';
    await user.open('modal', `<form>${field} <button type="${type}" [dialogClose]="code">OK</button></form>`);
    await user.beforeNextRender(() => user.press(...'123', 'Tab', 'Enter'));
    expect(await user.run(() => t.refs[0].result)).toBe('123');
  });
}

test.describe('with zone.js, a binding that throws elsewhere', () => {
  test.use({ path: '/?zone' });

  for (const button of ['#close', SAVE]) {
    test(`leaves ${button} working`, async ({ user }) => {
      await user.run(() => void t.mount('{{ check() }}', { check: () => t.broken && t.missing.member }));
      await openContent(
        user,
        '<form><input name="a" ngModel></form><button id="close" [dialogClose]="1">OK</button>',
      );
      await user.run(() => void (t.broken = true));
      await user.click(button);
      await user.sees(outcome).toBe('result');
      await user.run(() => void (t.broken = false));
      await user.closed();
      await user.run(() => void t.errors.splice(0));
    });
  }
});

test('a stray click outside asks before it throws text away', { tag: '@engines' }, async ({ user }) => {
  await openContent(user, '<input id="b" aria-label="Name">');
  await user.type('ab');
  await user.click(OUTSIDE);
  await user.opened(2);
  await user.hasFocusOn('Keep editing');
  await user.press('Enter');
  await user.opened(1);
  await user.hasFocusOn('b');
  await user.press('Escape');
  await user.opened(2);
  await user.click('[data-kind=danger]');
  await user.sees(outcome).toBe('escape');
});
