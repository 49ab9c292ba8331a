// The declared model decides, however its fields are bound. With none, the browser does.
import { signal } from '@angular/core';
import { FormControl, FormGroup, Validators } from '@angular/forms';
import { form } from '@angular/forms/signals';
import { MatCheckbox } from '@angular/material/checkbox';
import { MatChipsModule } from '@angular/material/chips';
import { MatInputModule } from '@angular/material/input';
import {
  click,
  enter,
  fill,
  find,
  focused,
  message,
  ngForm,
  openForm,
  pause,
  save,
  SHADOW,
} from '../../test/forms';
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
  ])('%s holds back the action', async (_, template) => {
    await expectStoppedUntilTyped(await openForm(template, { metadata }), enter);
  });

  it('a template-driven form holds back the action', async () => {
    const template = '<form><input> <input id="b" name="b" ngModel required></form>';
    await expectStoppedUntilTyped(await openForm(template, { metadata, options: { form: ngForm } }), enter);
  });

  const TICK = `<form [formGroup]="form" (ngSubmit)="log.push('submitted')"><input>
    <mat-checkbox id="b" formControlName="b">Agree</mat-checkbox><button id="go">Go</button></form>`;
  const unticked = {
    members: () => ({ form: new FormGroup({ b: new FormControl(false, Validators.requiredTrue) }) }),
    metadata: { ...metadata, imports: [MatCheckbox] },
    save: {},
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

it('a part of a form can be declared alone', async () => {
  const whole = ruleOnGroup();
  const step = `<form [formGroup]="form.controls.inner" (ngSubmit)="ref.close()"><input formControlName="b"><button id="next">Next</button></form>`;
  const { outcome } = await openForm(step, {
    members: () => whole,
    options: { form: whole.form.controls.inner },
  });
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

it('a standalone ngModel is no part of a declared form', async () => {
  const field = '<input ngModel required [ngModelOptions]="{ standalone: true }">';
  const { outcome } = await openForm(`<form><input name="a" ngModel> ${field}</form>`, {
    options: { form: ngForm },
  });
  await save();
  expect(outcome()).toBe('result');
});

it('a list of models is judged whole, in the order of the page', async () => {
  const [a, b] = [0, 1].map(() => new FormControl('', Validators.required));
  const template = '<input id="a" [formControl]="a"> <input id="b" [formControl]="b">';
  const dialog = await openForm(template, { members: () => ({ a, b }), options: { form: [b, a] } });
  await save();
  expect(focused()).toBe('a');
  await fill('#a', 'x');
  await expectStoppedUntilTyped(dialog);
});

it('a form that is disabled while it loads is not saved', async () => {
  const form = new FormControl({ value: '', disabled: true });
  const { log } = await openForm('<input [formControl]="form">', { members: () => ({ form }) });
  await save();
  expect([log, message()]).toEqual([[], 'Check all parts of the form for errors.']);
});

it('a valid, required mat-chip-grid outside a form is saved', async () => {
  const template = `<mat-form-field><mat-chip-grid #grid required [formControl]="form"><mat-chip-row>a</mat-chip-row>
    </mat-chip-grid><input [matChipInputFor]="grid"></mat-form-field>`;
  const members = () => ({ form: new FormControl(['a']) });
  const { outcome } = await openForm(template, {
    members,
    metadata: { imports: [MatChipsModule, MatInputModule] },
  });
  await save();
  expect(outcome()).toBe('result');
});

it.each([
  ['reactive', '<input type="number" [formControl]="form">', () => new FormControl(9.99)],
  ['signal', '<input type="number" [formField]="form">', () => form(signal(9.99))],
])("a valid %s field outside a form is not held to the browser's step", async (_, template, make) => {
  const members = () => ({ form: make() });
  const { outcome } = await openForm(template, { members });
  expect(find('input').validity.stepMismatch).toBe(true);
  await save();
  expect(outcome()).toBe('result');
});
