// A form that is hard to find still stops a save, and a field that is no part of it does not.
import { signal } from '@angular/core';
import { FormControl, FormGroup, Validators } from '@angular/forms';
import { form } from '@angular/forms/signals';
import { MatCheckbox } from '@angular/material/checkbox';
import { MatInputModule } from '@angular/material/input';
import { click, enter, fill, find, focused, openForm, pause, save, SHADOW } from '../../test/forms';
import { deferred } from '../../test/helpers';

async function expectStoppedUntilTyped({ log, outcome }, press = save) {
  await press();
  expect(focused()).toBe('b');
  await enter();
  expect([log, outcome()]).toEqual([[], 'open']);
  await fill('#b', 'x');
  await enter();
  expect([log, outcome()]).toEqual([['saved'], 'result']);
}

const ruleOnGroup = () => {
  const inner = new FormGroup({ b: new FormControl('') });
  return { form: new FormGroup({ inner }, ({ value }) => (value.inner.b ? null : { empty: true })) };
};

it.each([
  ['a form that updates on submit', 'form', 'submit'],
  ['a group with no form element', 'div', 'change'],
] as const)('%s holds back the action until it is valid', async (_, host, updateOn) => {
  const b = new FormControl('', { validators: Validators.required, updateOn });
  const fields = '<input formControlName="a"> <input id="b" formControlName="b">';
  const members = () => ({ form: new FormGroup({ a: new FormControl('a'), b }) });
  const dialog = await openForm(`<${host} [formGroup]="form">${fields}</${host}>`, { members });
  await expectStoppedUntilTyped(dialog, enter);
});

describe.each([
  ['light', {}],
  ['shadow', SHADOW],
])('in %s DOM', (_, metadata) => {
  it.each([
    ['a required field', '<input> <input id="b" required>'],
    ['a required field in a form', '<form ngNoForm><input> <input id="b" required></form>'],
    ['a required field beside a form', '<form><input></form> <input id="b" required>'],
    ['a template-driven form', '<form><input> <input id="b" name="b" ngModel required></form>'],
  ])('%s holds back the action', async (_, template) => {
    await expectStoppedUntilTyped(await openForm(template, { metadata }), enter);
  });

  const TICK = `<form [formGroup]="form" (ngSubmit)="log.push('submitted')"><input>
    <mat-checkbox id="b" formControlName="b">Agree</mat-checkbox><button id="go">Go</button></form>`;
  const unticked = {
    members: () => ({ form: new FormGroup({ b: new FormControl(false, Validators.requiredTrue) }) }),
    metadata: { ...metadata, imports: [MatCheckbox] },
  };

  it('an unticked mat-checkbox stops (ngSubmit), every time', async () => {
    const { log, outcome } = await openForm(TICK, unticked);
    for (const button of ['#go', '[data-default]', '#go']) {
      await click(button);
      expect(focused()).toBe('b-input');
    }
    expect([log, outcome()]).toEqual([[], 'open']);
  });

  it('an unticked mat-checkbox stops nothing with checkForms: false', async () => {
    const { log, outcome } = await openForm(TICK, { ...unticked, options: { checkForms: false } });
    await click('#go');
    expect([log, outcome()]).toEqual([['submitted'], 'open']);
  });
});

it.each(
  Object.entries({
    'an ng-container':
      '<ng-container [formGroup]="form"><p formGroupName="inner"><input id="b" formControlName="b"></p></ng-container>',
    'a lone formControl': `<input id="b" [formControl]="form.get('inner.b')">`,
    'a group below it': '<div [formGroup]="form.controls.inner"><input id="b" formControlName="b"></div>',
    'the second of two forms':
      '<form><input></form> <form [formGroup]="form"><p formGroupName="inner"><input id="b" formControlName="b"></p></form>',
  }),
)("a group's failing rule stops a save through %s", async (_, template) => {
  await expectStoppedUntilTyped(await openForm(template, { members: ruleOnGroup }));
});

it("a form's own submit button answers for that form, not for a larger one", async () => {
  const step = `<form [formGroup]="form.controls.inner" (ngSubmit)="ref.close()"><input formControlName="b"><button id="next">Next</button></form>`;
  const { outcome } = await openForm(step, { members: ruleOnGroup });
  await click('#next');
  expect(outcome()).toBe('result');
});

it("a group's async rule is waited for, also one that tells nobody", async () => {
  const answer = deferred<null>();
  const form = new FormGroup({ b: new FormControl('') }, { asyncValidators: () => answer.promise });
  const { outcome } = await openForm('<input [formControl]="form.controls.b">', {
    members: () => ({ form }),
  });
  form.updateValueAndValidity({ emitEvent: false });
  await save();
  expect(outcome()).toBe('open');
  answer.resolve(null);
  await new Promise((resolve) => setTimeout(resolve, 120));
  await pause();
  expect(outcome()).toBe('result');
});

it('a form that another copy of Angular marks as invalid stops a save', async () => {
  const dialog = await openForm('<div id="slot"></div>');
  find('#slot').innerHTML =
    '<form novalidate class="ng-invalid"><input class="ng-valid"><input id="b" class="ng-invalid"></form>';
  const marked = [find('#slot form'), find('#b')];
  // The other copy numbers its views by itself, so its numbers mean other views, or none, to this one.
  for (const [i, node] of marked.entries()) node['__ngContext__'] = [1, 9999][i];
  find('#b').oninput = () => marked.forEach((node) => (node.className = 'ng-valid'));
  await expectStoppedUntilTyped(dialog);
});

describe('a standalone ngModel', () => {
  const FIELD =
    '<mat-form-field><input id="b" matInput ngModel required [ngModelOptions]="{ standalone: true }"></mat-form-field>';
  const metadata = { imports: [MatInputModule] };

  it.each(['form', 'div ngForm'])('is no part of a %s', async (host) => {
    const template = `<${host}><input name="a" ngModel> ${FIELD}</${host.split(' ')[0]}>`;
    const { outcome } = await openForm(template, { metadata });
    await save();
    expect(outcome()).toBe('result');
  });

  it('counts where there is no form', async () => {
    await expectStoppedUntilTyped(await openForm(FIELD, { metadata }));
  });
});

it.each([
  ['reactive', '<input type="number" [formControl]="control">'],
  ['signal', '<input type="number" [formField]="field">'],
])("a valid %s field outside a form is not held to the browser's step", async (_, template) => {
  const members = () => ({ control: new FormControl(9.99), field: form(signal(9.99)) });
  const { outcome } = await openForm(template, { members });
  expect(find('input').validity.stepMismatch).toBe(true);
  await save();
  expect(outcome()).toBe('result');
});
