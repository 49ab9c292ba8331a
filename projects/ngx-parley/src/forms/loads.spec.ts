// Content that fetches its own record is not saved before its form is there.
import { effect, resource } from '@angular/core';
import { FormControl, FormGroup, Validators } from '@angular/forms';
import { component, openForm, pause, save } from '../../test/forms';
import { deferred } from '../../test/helpers';

let server: ReturnType<typeof deferred<string>>;
beforeEach(() => void (server = deferred<string>()));

const fetching = () => ({ record: resource({ loader: () => server.promise }) });
const once = (html: string) => `@if (record.hasValue()) { ${html} } @else { Loading… }`;
const FORM = once('<a href="#help">Help</a> <form><input id="b"></form>');

it.each([
  ['no answer', {}],
  ['a value', { value: 1 }],
])('stays when a Save with %s is pressed early', async (_, button) => {
  const { outcome } = await openForm(FORM, { members: fetching, save: button });
  await save();
  server.resolve('Ada');
  await pause();
  expect(outcome()).toBe('open');
});

it.each([
  ['inside a form that is there already', `<form>${once('<input id="b">')}</form>`, fetching],
  ['beside a box that is no part of it', `<input type="checkbox"> ${FORM}`, fetching],
  ['that is disabled until then', `<input [disabled]="record.isLoading()"> ${once('')}`, fetching],
  ['through a store', FORM.replace('record', 'store.record'), () => ({ store: fetching() })],
  [
    'again, after a failure',
    FORM,
    (log) => {
      const loader = () => (log.push('load') > 1 ? server.promise : Promise.reject(new Error()));
      const record = resource({ loader });
      effect(() => record.error() && record.reload());
      return { record };
    },
  ],
  [
    'in a way that cannot be seen, for a reactive form that is invalid',
    '@if (loaded) { <input [formControl]="form"> } @else { Loading… }',
    () => ({ form: new FormControl('', Validators.required) }),
  ],
])('stays while it loads a form %s', async (_, template, members) => {
  const { outcome } = await openForm(template, { members, save: { submit: true, value: 1 } });
  await save();
  expect(outcome()).toBe('open');
});

it('stays while it loads the form of a child component', async () => {
  const child = component('@if (user) { <input> }', undefined, { selector: 'app-edit', inputs: ['user'] });
  const setup = { members: fetching, metadata: { imports: [child] }, save: {} };
  const { outcome } = await openForm('<app-edit [user]="record.value()" />', setup);
  await save();
  expect(outcome()).toBe('open');
});

it('stays when the load fails after an early Save', async () => {
  const { outcome } = await openForm(FORM, { members: fetching, save: {} });
  await save();
  server.reject(new Error('Offline'));
  await pause();
  expect(outcome()).toBe('open');
});

it('closes on an early OK once it proves to have no form', async () => {
  const { outcome } = await openForm(once('Ada'), { members: fetching, save: {} });
  await save();
  expect(outcome()).toBe('open');
  server.resolve('Ada');
  await pause();
  expect(outcome()).toBe('result');
});

it('closes on OK at once if nothing in it can change', async () => {
  const { outcome } = await openForm('Text', { members: fetching, save: {} });
  await save();
  expect(outcome()).toBe('result');
});

it.each([
  [true, 'open'],
  [undefined, 'result'],
])(
  'loading in a way that cannot be seen, a button with submit: %s leaves it %s',
  async (submit, expected) => {
    const { outcome } = await openForm('@if (loaded) { <form></form> } @else { Loading… }', {
      save: { submit },
    });
    await save();
    expect(outcome()).toBe(expected);
  },
);

it.each([
  ['Save, beside a reactive form, does not close', true, { value: 1 }, 'open'],
  ['a button with submit does not close', false, { value: 1, submit: true }, 'open'],
  ['a plain OK closes', false, { value: 1 }, 'result'],
])('after a load has failed, %s', async (_, hasModel, button, expected) => {
  const members = () => ({ ...fetching(), form: hasModel && new FormGroup({}) });
  const template = '@if (record.hasValue()) { <input> } @else { Failed }';
  const { outcome } = await openForm(template, { members, save: button });
  server.reject(new Error('Down'));
  await pause();
  await save();
  expect(outcome()).toBe(expected);
});
