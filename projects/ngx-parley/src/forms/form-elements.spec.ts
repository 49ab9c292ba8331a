// A button that names its form judges and submits that one, and guesses nothing.
import { signal } from '@angular/core';
import { FormControl, FormGroup, Validators } from '@angular/forms';
import { click, enter, fill, find, focused, openForm, pause, save, SHADOW } from '../../test/forms';

const form = (id: string, field = '') =>
  `<form id="${id}" (submit)="log.push('${id}'); ref.close()"><input id="${id}-field" ${field}><button>Go</button></form>`;
const looksDisabled = () => find('[data-default]').getAttribute('aria-disabled') === 'true';

it.each([
  ['light', {}],
  ['shadow', SHADOW],
])('judges and submits that form and no other, in %s DOM', async (_, metadata) => {
  const template = `<input required> <form><input required></form> ${form('mine', 'required')}`;
  const { log, outcome } = await openForm(template, { save: { form: 'mine' }, metadata });
  await save();
  expect([focused(), log]).toEqual(['mine-field', []]);
  await fill('#mine-field', 'x');
  await save();
  expect([log, outcome()]).toEqual([['mine'], 'result']);
});

it('follows a signal, as in a stepper', async () => {
  const step = signal('one');
  const { log } = await openForm(form('one') + form('two'), {
    save: { form: step },
  });
  step.set('two');
  await save();
  expect(log).toEqual(['two']);
});

it('makes any button submit, but for Cancel', async () => {
  const buttons = [
    { label: 'Apply', form: 'mine', class: 'apply' },
    { label: 'Cancel', form: 'missing', class: 'cancel', cancel: true },
  ];
  const { outcome } = await openForm(form('mine', 'required'), { options: { buttons } });
  await click('.apply');
  expect([focused(), outcome()]).toEqual(['mine-field', 'open']);
  await click('.cancel');
  expect(outcome()).toBe('cancel');
});

it.each([
  ['light', {}],
  ['shadow', SHADOW],
])('does nothing and looks disabled while the form is away, in %s DOM', async (_, metadata) => {
  const warn = jest.spyOn(console, 'warn').mockImplementation();
  const shown = signal(false);
  const template = `<input id="other"> @if (shown()) { ${form('mine')} }`;
  const setup = { members: () => ({ shown }), save: { form: 'mine' }, metadata };
  const { outcome } = await openForm(template, setup);
  await save();
  await fill('#other', 'x').then(enter);
  expect([looksDisabled(), outcome()]).toEqual([true, 'open']);
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('<form id="mine">'));

  for (const isShown of [true, false, true]) {
    shown.set(isShown);
    await pause();
    expect([looksDisabled(), outcome()]).toEqual([!isShown, 'open']);
  }
  await save();
  expect(outcome()).toBe('result');
});

it('sees a form that Angular did not render, and none outside the dialog', async () => {
  document.body.insertAdjacentHTML('afterbegin', '<form id="mine"></form>');
  await openForm('<div id="slot"></div>', { save: { form: 'mine' } });
  expect(looksDisabled()).toBe(true);
  find('#slot').innerHTML = '<form id="mine"><input name="id"></form>';
  await pause();
  expect(looksDisabled()).toBe(false);
});

it("heeds Angular's verdict on a form that is named by its id alone", async () => {
  const members = () => ({ group: new FormGroup({ b: new FormControl('', Validators.required) }) });
  const template = '<form id="mine" [formGroup]="group"><input><input id="b" formControlName="b"></form>';
  const { content, outcome } = await openForm(template, { members, save: { form: 'mine', value: 1 } });
  await save();
  expect([focused(), content.group.touched]).toEqual(['b', true]);
  await fill('#b', 'x').then(save);
  expect(outcome()).toBe('result');
});

it('takes a model together with the id of the form to submit', async () => {
  const model = new FormControl('x');
  const { log } = await openForm(form('one') + form('two'), { save: { form: [model, 'two'] } });
  await save();
  expect(log).toEqual(['two']);
});

it("leaves a search box beside the dialog's form to itself", async () => {
  const members = () => ({ form: new FormControl('', Validators.required) });
  const search = `<form ngNoForm (submit)="log.push('search')"><input><button id="go">Go</button></form>`;
  const { log } = await openForm(`${search} <form><input [formControl]="form"></form>`, {
    members,
    save: { value: 1 },
  });
  await click('#go');
  expect(log).toEqual(['search']);
});
