// Enter saves a valid form, and is left to whatever has a use for it.
import { expect, test } from '../support/test';
import { openForm } from './open';

const ERROR = '<p id="error">Needed</p>';
const REACTIVE = `<input formControlName="a"> <input id="b" formControlName="b"> @if (form.controls.b.touched && form.invalid) { ${ERROR} }`;
const SUBMIT = `(ngSubmit)="log.push('submitted'); ref.close()"`;

for (const [name, template, control] of [
  [
    'native validation',
    `<form (submit)="log.push('submitted'); ref.close()"><input> <input id="b" required></form>`,
  ],
  ['a reactive form', `<form [formGroup]="form" ${SUBMIT}>${REACTIVE}</form>`],
  ['a reactive form that updates on blur', `<form [formGroup]="form" ${SUBMIT}>${REACTIVE}</form>`, 'onBlur'],
  ['an async validator', `<form [formGroup]="form" ${SUBMIT}>${REACTIVE}</form>`, 'async'],
  [
    'a template-driven form',
    `<form ${SUBMIT}><input name="a" ngModel> <input id="b" name="b" #b="ngModel" ngModel required> @if (b.touched && b.invalid) { ${ERROR} }</form>`,
  ],
]) {
  test(`${name} blocks the submit, shows its error and takes focus`, async ({ user, page }) => {
    await openForm(user, template, control);
    await page.getByRole('button', { name: 'Save' }).click();
    await user.hasFocusOn('b');
    if (template.includes(ERROR)) await expect(page.locator('#error')).toBeVisible();
    expect(await user.run(() => t.log)).toEqual([]);

    await user.press('x', 'Enter');
    await user.closed();
    expect(await user.run(() => t.log)).toEqual(['submitted']);
  });
}

test('Enter submits, except in a textarea, on a button or link, or under the opt-out', async ({
  user,
  page,
}) => {
  await openForm(
    user,
    `<form><textarea id="text"></textarea> <button id="button" type="button" (click)="log.push('button')">B</button>
      <a id="link" href="#" (click)="log.push('link'); $event.preventDefault()">L</a>
      <div data-dialog-ignore-enter><input id="tags"></div></form>`,
  );
  for (const id of ['#text', '#button', '#link', '#tags']) await page.press(id, 'Enter');
  expect(await user.run(() => [t.log, $('#text').value])).toEqual([['button', 'link'], '\n']);
  await page.press('#text', 'Control+Enter');
  await user.sees(() => t.log.at(-1)).toBe('saved');
});

test('a form with its own submit button keeps Enter, and never reloads the page', async ({ user, page }) => {
  await openForm(
    user,
    `<form (submit)="log.push('search')"><input id="query"><button>Go</button></form> <form (submit)="log.push('saved')"><input id="name"></form>`,
  );
  await page.press('#query', 'Enter');
  await page.press('#name', 'Enter');
  await user.sees(() => t.log).toEqual(['search', 'saved']);
});

test('a plain form whose handler closes the dialog does not reload the page', async ({ user }) => {
  await user.open('modal', '<form (submit)="ref.close(1)"><input></form>');
  await user.press('Enter');
  await user.closed();
  expect(await user.run(() => t.refs[0].result)).toBe(1);
});

test('Enter submits the form that it was pressed in', async ({ user, page }) => {
  await openForm(
    user,
    `<form (submit)="log.push('first')"><input></form> <form (submit)="log.push('second')"><input id="name"></form>`,
  );
  await page.press('#name', 'Enter');
  await user.sees(() => t.log).toEqual(['second']);
});

test("Enter is for a form's own submit button with dialogClose", async ({ user }) => {
  const done = '<button type="submit" [dialogClose]="form.value.b">Done</button>';
  await openForm(user, `<form [formGroup]="form">${REACTIVE} ${done}</form>`, 'onBlur');
  await user.press('Enter');
  await user.hasFocusOn('b');
  await user.press('x', 'Enter');
  await user.closed();
  expect(await user.run(() => t.refs[0].result)).toBe('x');
});

test('a prompt replaces its selected value, and shows what is wrong with it', async ({ user, page }) => {
  await user.run(() => void t.refs.push(t.dialogs.prompt({ message: 'Email', type: 'email', value: 'old' })));
  await user.press('a', 'Enter');
  await expect(page.getByRole('textbox')).toHaveAccessibleDescription('Enter an email address.');
  await page.keyboard.type('@b.c\n');
  expect(await user.run(() => t.refs[0].result)).toBe('a@b.c');
});

for (const [name, template, chord] of [
  ['a lone field', '<input FIELD>', 'Enter'],
  ['a field in a form', '<form><input FIELD> <input></form>', 'Enter'],
  ['a textarea', '<textarea FIELD></textarea>', 'Control+Enter'],
]) {
  test(`Enter commits ${name} once, and leaves focus in it`, { tag: '@engines' }, async ({ user }) => {
    await user.run((template) => {
      const field = `id="b" (change)="log.push($event.target.value)" (blur)="log.push('blur')"`;
      const action = () => t.log.push('saved') && t.parley.KEEP_OPEN;
      t.dialogs.open(t.component(template.replace('FIELD', field), { log: t.log }), {
        title: 'Form',
        buttons: [{ label: 'Save', kind: 'primary', action }],
      });
    }, template);
    await user.opened();
    await user.press(...'new', chord, chord, 'x', chord, 'Tab');
    expect(await user.run(() => t.log)).toEqual(['new', 'saved', 'saved', 'newx', 'saved', 'blur']);
  });
}

test('Enter is left to an editor that is built on EditContext', async ({ user }) => {
  await openForm(user, '<div id="editor" role="textbox" aria-label="Code" tabindex="0">Code</div>');
  await user.run(() => void ($('#editor').editContext = new window['EditContext']()));
  await user.click('#editor');
  await user.press('Enter');
  expect(await user.run(() => t.log)).toEqual([]);
  await user.press('Control+Enter');
  await user.sees(() => t.log).toEqual(['saved']);
});

for (const [name, step] of [
  ['replaced', (n) => `@if (step() === ${n}) { <input id="step${n}"> }`],
  ['hidden', (n) => `<p [hidden]="step() !== ${n}"><input id="step${n}"></p>`],
] as const) {
  for (const modal of [true, false]) {
    test(`after Enter, focus is on the next step's field (${name}, modal: ${modal})`, async ({ user }) => {
      await user.run(
        (template, modal) => {
          const step = t.core.signal(1);
          const action = async () => (step.set(2), t.parley.KEEP_OPEN);
          const buttons = [{ label: 'Next', kind: 'primary', action }];
          t.dialogs.open(t.component(template, { step }), { title: 'Wizard', buttons, modal });
        },
        `${step(1)} <a href="#help">Help</a> ${step(2)}`,
        modal,
      );
      await user.press('a', 'Enter');
      await user.hasFocusOn('step2');
    });
  }
}
