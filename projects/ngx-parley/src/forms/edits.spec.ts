// No edit is lost unasked, and nobody is asked for nothing, or twice.
import { signal } from '@angular/core';
import { FormControl, FormGroup } from '@angular/forms';
import { form } from '@angular/forms/signals';
import { TestBed } from '@angular/core/testing';
import { fireEvent } from '@testing-library/dom';
import { KEEP_OPEN } from 'ngx-parley';
import { MatDialog } from 'ngx-parley/material';
import { click, component, fill, find, openForm, pause, save } from '../../test/forms';
import { key, panels, press, render, setup } from '../../test/helpers';

const isAsked = () => panels().at(-1)?.textContent.includes('Discard your changes?') ?? false;
const WAYS = {
  escape: () => key('Escape'),
  'close-button': () => press('Close'),
  outside: () => find('[data-dialog-part=backdrop]').click(),
};
const group = (updateOn: 'change' | 'blur' | 'submit') => () => ({
  form: new FormGroup({ b: new FormControl('') }, { updateOn }),
});
const REACTIVE = '<form [formGroup]="form"><input formControlName="b"></form>';
const CONTENTS = {
  'plain text': ['<input>'],
  'a reactive form': [REACTIVE, group('change')],
  'a form that updates on blur': [REACTIVE, group('blur')],
  'a form that updates on submit': [REACTIVE, group('submit')],
  'a signal form': ['<input [formField]="f">', () => ({ f: form(signal('')) })],
} as Record<string, [string, (() => object)?]>;

describe.each(Object.keys(CONTENTS))('with %s', (name) => {
  const [template, members] = CONTENTS[name];

  it.each(Object.keys(WAYS))('%s asks, and keeps the text until Discard', async (way) => {
    const { outcome } = await openForm(template, { members });
    await fill('input', 'typed');
    for (const [answer, expected] of [
      ['Keep editing', 'open'],
      ['Discard', way],
    ]) {
      WAYS[way]();
      expect([isAsked(), find('input').value]).toEqual([true, 'typed']);
      press(answer);
      await pause();
      expect(outcome()).toBe(expected);
    }
  });

  it('nobody is asked before an edit', async () => {
    const { outcome } = await openForm(template, { members });
    key('Escape');
    expect(outcome()).toBe('escape');
  });
});

it.each([
  ['Cancel', () => press('Cancel')],
  ['dismiss()', (ref) => ref.dismiss()],
  ['a result', (ref) => ref.close(1)],
])('%s asks nothing', async (_, leave) => {
  const { ref } = await openForm('<input>', { options: { buttons: [{ cancel: true }] } });
  await fill('input', 'typed');
  leave(ref);
  expect(panels()).toEqual([]);
});

it.each([
  ['a search field', '<input type="search">', {}],
  ['a field in a search', '<div role="search"><input></div>', {}],
  ['dirty: false', '<input>', { dirty: false }],
  ['dirty that gives false', '<input>', { dirty: () => false }],
  ['a guard of its own', '<input>', { canClose: () => true }],
])('nobody is asked with %s', async (_, template, options) => {
  const { outcome } = await openForm(template, { options });
  await fill('input', 'typed');
  key('Escape');
  expect(outcome()).toBe('escape');
});

it.each(['', 'Ada'])('nobody is asked once the text is %j again', async (before) => {
  const { outcome } = await openForm('<input>');
  find('input').value = before;
  fireEvent(find('input'), new Event('beforeinput', { bubbles: true }));
  await fill('input', 'typed');
  await fill('input', before);
  key('Escape');
  expect(outcome()).toBe('escape');
});

it.each(['change', 'submit'] as const)('nobody is asked after a save that resets (%s)', async (updateOn) => {
  const members = group(updateOn)();
  const action = () => (members.form.markAsPristine(), KEEP_OPEN);
  const { outcome } = await openForm(REACTIVE, { members: () => members, save: { action } });
  await fill('input', 'typed').then(save);
  key('Escape');
  expect(outcome()).toBe('escape');
});

it('dirty can tell of an edit that no form knows', async () => {
  await openForm('Text', { options: { dirty: () => true } });
  key('Escape');
  expect(isAsked()).toBe(true);
});

it("a wizard's earlier step still counts", async () => {
  const [step, first] = [signal(1), new FormControl('')];
  const next = { form: () => (step() === 1 ? first : undefined), action: () => (step.set(2), KEEP_OPEN) };
  await openForm('@if (step() === 1) { <input [formControl]="first"> }', {
    members: () => ({ step, first }),
    save: next,
  });
  await fill('input', 'typed').then(save);
  key('Escape');
  expect(isAsked()).toBe(true);
});

it.each([
  ['a prompt', (dialogs) => dialogs.prompt({ title: 'T' })],
  [
    'a tooltip dialog',
    () => (
      render(`<button>Open</button><p *tooltipDialog="''; label: 'T'; options: { title: 'T' }"><input></p>`),
      press('Open')
    ),
  ],
])('in %s Escape is Cancel, and the X asks', async (_, open) => {
  open(setup().dialogs);
  await fill('input', 'typed');
  press('Close');
  expect(isAsked()).toBe(true);
  press('Keep editing');
  await pause();
  key('Escape');
  expect(panels()).toEqual([]);
});

it('nobody is asked where keepAlive keeps the text', async () => {
  setup();
  render(`<ng-template dialog open keepAlive [dialogOptions]="{ title: 'T' }"><input></ng-template>`);
  await pause();
  await fill('input', 'typed');
  await click('[data-dialog-part=close]');
  expect(panels()).toEqual([]);
});

it('a dialog of ngx-parley/material stays as MatDialog is', async () => {
  const { dialogs } = setup();
  TestBed.inject(MatDialog).open(component('<input>'));
  await fill('input', 'typed');
  key('Escape', { keyCode: 27 });
  expect(dialogs.openDialogs()).toEqual([]);
});
