// What follows a submit: a form that was saved is never held back, and one that was refused never closes.
import { signal } from '@angular/core';
import { FormControl, FormGroup, Validators } from '@angular/forms';
import { applyEach, form, minLength, required } from '@angular/forms/signals';
import { click, enter, fill, focused, openForm, save } from '../../test/forms';

const reactive = (options = {}) => ({
  form: new FormGroup({ b: new FormControl('', { validators: Validators.required, ...options }) }),
});

describe("the button's value is the answer", () => {
  const list = (after) => () => {
    const rows = signal([{ name: '' }]);
    const rules = (path) => {
      minLength(path, 1);
      applyEach(path, (row) => required(row['name']));
    };
    const submission = Object.freeze({ action: async () => void (await rows.set(after)) });
    return { f: form(rows, rules, { submission }) };
  };
  const LIST =
    '<form [formRoot]="f">@for (row of f; track row) { <input id="b" [formField]="row.name"> }</form>';

  it.each([
    [
      'a handler has reset the model',
      '<form [formGroup]="form" (ngSubmit)="form.reset()"><input id="b" formControlName="b"></form>',
      () => reactive(),
    ],
    [
      'a handler has reset an ngForm',
      '<form #f="ngForm" (ngSubmit)="f.resetForm()"><input id="b" name="b" ngModel required></form>',
      undefined,
    ],
    [
      'a handler has reset the element',
      '<form #f (submit)="f.reset()"><input id="b" required></form>',
      undefined,
    ],
    ['a frozen submission has emptied its list', LIST, list([])],
    ['a submission has put in a blank row', LIST, list([{ name: '' }])],
  ])('after %s', async (_, template, members) => {
    // Angular warns of a list whose every row is new.
    jest.spyOn(console, 'warn').mockImplementation();
    const { ref, outcome } = await openForm(template, { members, save: { value: 'saved' } });
    await fill('#b', 'x');
    await save();
    expect(outcome()).toBe('result');
    expect(await ref.result).toBe('saved');
  });

  it.each([
    ['alone', ''],
    ['and cleared the field', `form.controls.b.setValue('');`],
  ])('but not after a handler has set an error, %s', async (_, clearing) => {
    const handler = `log.push('submitted'); ${clearing} form.controls.b.setErrors({ wrong: true })`;
    const template = `<form [formGroup]="form" (ngSubmit)="${handler}"><input id="b" formControlName="b"></form>`;
    const { log, outcome } = await openForm(template, { members: () => reactive(), save: { value: 1 } });
    await fill('#b', 'x');
    await enter();
    expect([log, outcome()]).toEqual([['submitted'], 'open']);
  });
});

it('an action does not run after the handler has made the form invalid', async () => {
  const template = '<form (ngSubmit)="b.setValue(b.value.trim())"><input [formControl]="b"></form>';
  const members = () => ({ b: new FormControl('', Validators.required) });
  const { outcome } = await openForm(template, { members });
  await fill('input', ' ');
  await enter();
  expect(outcome()).toBe('open');
  await fill('input', 'x');
  await enter();
  expect(outcome()).toBe('result');
});

it.each([
  ['on change', {}],
  ['on submit', { updateOn: 'submit' }],
  ['on blur', { updateOn: 'blur' }],
  [
    'by an async rule',
    {
      validators: [],
      asyncValidators: ({ value }) =>
        new Promise((resolve) => setTimeout(resolve, 0, value === 'x' ? null : { taken: true })),
    },
  ],
])("a submit button with dialogClose gives only a valid form's value, checked %s", async (_, options) => {
  const done = '<button id="done" type="submit" [dialogClose]="form.value.b">Done</button>';
  const template = `<form [formGroup]="form"><input> <input id="b" formControlName="b"> ${done}</form>`;
  const { ref, outcome } = await openForm(template, { members: () => reactive(options) });
  await click('#done');
  expect([focused(), outcome()]).toEqual(['b', 'open']);
  await fill('#b', 'x');
  // As Enter does it: the field keeps focus, so it has had no blur.
  document.getElementById('done').click();
  expect(await ref.result).toBe('x');
});
