// Content that fetches its own record is not saved before its form is there.
import { effect, resource } from '@angular/core';
import { FormControl, FormGroup, Validators } from '@angular/forms';
import { component, find, openForm, pause, save } from '../../test/forms';
import { deferred, key } from '../../test/helpers';

let server: ReturnType<typeof deferred<string>>;
let warn: jest.SpyInstance;
beforeEach(() => {
  server = deferred<string>();
  warn = jest.spyOn(console, 'warn').mockImplementation();
});
const isBusy = () => find('[data-default]').hasAttribute('aria-busy');
const message = () => find('[data-dialog-part=error-text]')?.textContent;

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

it('stays, and says so, when the load fails after an early Save', async () => {
  const { outcome } = await openForm(FORM, { members: fetching, save: {} });
  await save();
  server.reject(new Error('Offline'));
  await pause();
  expect([outcome(), isBusy(), message()]).toEqual(['open', false, 'Offline']);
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
  if (expected === 'open') expect(message()).toBe('Down');
});

it('shows an early Save as busy until the form comes, and tells the developer why', async () => {
  await openForm(FORM, { members: fetching });
  await save();
  expect(isBusy()).toBe(true);
  expect(warn).toHaveBeenCalledWith(expect.stringMatching(/resource.*`form`/));
  server.resolve('Ada');
  await pause();
  expect(isBusy()).toBe(false);
});

it('withdraws an early OK when the user goes on', async () => {
  const { outcome } = await openForm(once('Ada'), { members: fetching, save: {} });
  await save();
  key('Tab');
  server.resolve('Ada');
  await pause();
  expect(outcome()).toBe('open');
});

it('saves a group with no form element while something else loads', async () => {
  const members = () => ({ ...fetching(), form: new FormGroup({ b: new FormControl('') }) });
  const template = `<div [formGroup]="form"><input formControlName="b"></div> ${once('Hint')}`;
  const { outcome } = await openForm(template, { members, save: { submit: true, value: 1 } });
  await save();
  expect(outcome()).toBe('result');
});

it('passes over members that throw when they are looked at, as a frame from another origin does', async () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const members = () => ({ proxy, window: { 0: proxy }, ...fetching() });
  const { outcome } = await openForm(once('Ada'), { members, save: {} });
  await save();
  server.resolve('Ada');
  await pause();
  expect(outcome()).toBe('result');
});
