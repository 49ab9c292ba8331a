// One owner saves: the button that answers, or else the form's handler.
import { signal } from '@angular/core';
import { FormControl, FormGroup, Validators } from '@angular/forms';
import { form } from '@angular/forms/signals';
import { click, fill, focused, message, openForm, save } from '../../test/forms';

const reactive = (options = {}) => ({
  form: new FormGroup({ b: new FormControl('', { validators: Validators.required, ...options }) }),
});
const formWith = (handler = '') =>
  `<form [formGroup]="form" ${handler}><input><input id="b" formControlName="b"></form>`;

it.each(['change', 'blur', 'submit'])(
  'a handler gets the latest text once, with updateOn %s',
  async (updateOn) => {
    const template = formWith('(ngSubmit)="log.push(form.value.b)"');
    const { log, outcome } = await openForm(template, { members: () => reactive({ updateOn }), save: {} });
    await fill('#b', 'x');
    document.querySelector<HTMLElement>('[data-default]').click();
    expect([log, outcome()]).toEqual([['x'], 'open']);
  },
);

it.each([
  ['a reset', 'result', (form) => form.reset()],
  ['disabling the form', 'result', (form) => form.disable()],
  ['an error', 'open', (form) => form.controls.b.setErrors({ taken: true })],
  ['a reset and an error', 'open', (form) => (form.reset(), form.controls.b.setErrors({ wrong: true }))],
])('after %s in its action, the dialog is %s', async (_, expected, act) => {
  const members = reactive();
  const action = async () => void act(members.form);
  const { outcome } = await openForm(formWith(), { members: () => members, save: { action } });
  await fill('#b', 'x').then(save);
  expect(outcome()).toBe(expected);
  if (expected === 'open') expect(focused()).toBe('b');
});

describe('in development', () => {
  const NO_FORM = 'Add `form: this.form`';
  const PASSED_BY = "do not run the form's submit handler";
  const undeclared = { options: { form: undefined } };

  it.each([
    ['undeclared reactive fields', formWith(), undeclared, NO_FORM],
    ['an undeclared ngModel', '<input ngModel>', undeclared, NO_FORM],
    [
      'an undeclared signal field',
      '<input [formField]="f">',
      { ...undeclared, members: () => ({ f: form(signal('')) }) },
      NO_FORM,
    ],
    ['an action beside (ngSubmit)', formWith('(ngSubmit)="log.push(1)"'), {}, PASSED_BY],
    ['a value beside (submit)', '<form (submit)="log.push(1)"></form>', { save: { value: 1 } }, PASSED_BY],
    ['a formGroup with no handler', formWith(), { save: {} }, 'nothing handles'],
    ['a plain form with no handler', '<form></form>', { save: {} }, 'nothing handles'],
    ['a model with no <form>', 'Text', { save: {} }, 'nothing handles'],
    ['a form that is no form', 'Text', { options: { form: {} } }, '`form` takes'],
  ])('%s is an error, and nothing is saved', async (_, template, setup, expected) => {
    const members = () => ({ form: new FormGroup({ b: new FormControl('x') }) });
    const { log, outcome, errors } = await openForm(template, { members, ...setup });
    await save();
    expect([log, outcome(), message()]).toEqual([[], 'open', 'Something went wrong.']);
    expect(`${errors.splice(0)[0]}`).toContain(expected);
  });

  it.each([{ checkForms: false, form: undefined }, { form: () => undefined }])(
    '%j needs no model',
    async (options) => {
      const { outcome } = await openForm(formWith(), { members: () => reactive(), options });
      await save();
      expect(outcome()).toBe('result');
    },
  );
});

it('in production, ng-invalid refuses an undeclared form', async () => {
  const { outcome } = await openForm(formWith(), { members: () => reactive(), options: { form: undefined } });
  const inProduction = () => {
    const mode = jest.replaceProperty(globalThis as { ngDevMode?: unknown }, 'ngDevMode', false);
    document.querySelector<HTMLElement>('[data-default]').click();
    mode.restore();
    return outcome();
  };
  expect([inProduction(), focused()]).toEqual(['open', 'b']);
  await fill('#b', 'x');
  expect(inProduction()).toBe('result');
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
