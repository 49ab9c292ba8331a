import { expect, test } from './support/test';
import type { User } from './support/user';

/** Opens a dialog whose Save button has an action. The template may use `form`, `model` and `log`. */
async function openForm(user: User, template: string, control = 'required') {
  await user.run(
    (template, control) => {
      const { FormControl, FormGroup, Validators } = t.forms;
      const options = {
        required: { validators: Validators.required },
        onSubmit: { validators: Validators.required, updateOn: 'submit' },
        onBlur: { validators: Validators.required, updateOn: 'blur' },
        async: {
          asyncValidators: ({ value }) =>
            t.rx.timer(200).pipe(t.rx.map(() => (value === 'x' ? null : { taken: true }))),
        },
      };
      const form = new FormGroup({ a: new FormControl('a'), b: new FormControl('', options[control]) });
      const buttons = [
        { label: 'Cancel', cancel: true },
        { label: 'Save', kind: 'primary', action: () => void t.log.push('saved') },
      ];
      t.refs.push(
        t.dialogs.open(t.component(template, { form, model: {}, log: t.log }), { title: 'Form', buttons }),
      );
    },
    template,
    control,
  );
  await user.opened();
}

const ERROR = '<p id="error">Needed</p>';
const REACTIVE = `<input formControlName="a"> <input id="b" formControlName="b"> @if (form.controls.b.touched && form.invalid) { ${ERROR} }`;
const SUBMIT = `(ngSubmit)="log.push('submitted')"`;

for (const [name, template, control] of [
  ['native validation', `<form (submit)="log.push('submitted')"><input> <input id="b" required></form>`],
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
    expect(await user.run(() => t.log)).toEqual(['submitted', 'saved']);
  });
}

for (const [name, template, control] of [
  ['a form that updates on submit', `<form [formGroup]="form">${REACTIVE}</form>`, 'onSubmit'],
  ['a group with no form element', `<div [formGroup]="form">${REACTIVE}</div>`],
  ['a field with no form', '<input> <input id="b" required>'],
]) {
  test(`${name} holds back the action until it is valid`, async ({ user }) => {
    await openForm(user, template, control);
    await user.press('Enter');
    await user.hasFocusOn('b');
    await user.press('Enter');
    expect(await user.run(() => t.log)).toEqual([]);
    await user.press('x', 'Enter');
    await user.sees(() => t.log).toEqual(['saved']);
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
    `<form (submit)="log.push('search')"><input id="query"><button>Go</button></form> <form><input id="name"></form>`,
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
  await user.sees(() => t.log).toEqual(['second', 'saved']);
});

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

test('a prompt replaces its selected value, and shows what is wrong with it', async ({ user, page }) => {
  await user.run(() => void t.refs.push(t.dialogs.prompt({ message: 'Email', type: 'email', value: 'old' })));
  await user.press('a', 'Enter');
  await expect(page.getByRole('textbox')).toHaveAccessibleDescription('Enter an email address.');
  await page.keyboard.type('@b.c\n');
  expect(await user.run(() => t.refs[0].result)).toBe('a@b.c');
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

for (const control of ['required', 'onSubmit', 'onBlur', 'async']) {
  test(`a submit button with dialogClose gives only a valid form's value (${control})`, async ({ user }) => {
    const done = '<button id="done" type="submit" [dialogClose]="form.value.b">Done</button>';
    await openForm(user, `<form [formGroup]="form">${REACTIVE} ${done}</form>`, control);
    await user.click('#done');
    await user.hasFocusOn('b');
    await user.press('x', 'Enter');
    await user.closed();
    expect(await user.run(() => t.refs[0].result)).toBe('x');
  });
}

for (const type of ['button', 'submit']) {
  test(`a dialogClose ${type} gives all that was typed since the last render`, async ({ user }) => {
    const field = '<input aria-label="a" #field (input)="code = field.value">';
    await user.open('modal', `<form>${field} <button type="${type}" [dialogClose]="code">OK</button></form>`);
    await user.beforeNextRender(() => user.press(...'123', 'Tab', 'Enter'));
    expect(await user.run(() => t.refs[0].result)).toBe('123');
  });
}
