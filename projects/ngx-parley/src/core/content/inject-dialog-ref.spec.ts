import { Component, input, signal, type OnInit } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, ReactiveFormsModule, Validators } from '@angular/forms';
import { provideRouter, Router } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import { DialogModule, injectDialogRef } from 'ngx-parley';
import { dialogRoute } from 'ngx-parley/router';
import { component, fill, pause, save } from '../../../test/forms';
import { button, key, panels, Plain, press, render, setup } from '../../../test/helpers';

const title = () => panels()[0].querySelector('h2')?.textContent;

@Component({
  selector: 'test-editor',
  imports: [ReactiveFormsModule],
  template: '<input [formControl]="form">',
})
class Editor implements OnInit {
  readonly name = input.required<string>();
  form: FormControl<string>;
  isLocked = false;
  readonly ref = injectDialogRef<string>({
    title: () => `Edit ${this.name()}`,
    form: () => this.form,
    buttons: [
      { cancel: true },
      { label: 'Save', kind: 'primary', disabled: () => this.isLocked, action: () => this.form.value },
    ],
  });

  ngOnInit() {
    this.form = new FormControl('', Validators.required);
  }
}

@Component({ selector: 'test-updating', template: 'Text' })
class Updating {
  readonly name = input.required<string>();
  constructor() {
    injectDialogRef().update({ title: () => `Edit ${this.name()}` });
  }
}

describe.each([Editor, Updating])('%p reads its options once the inputs are set', (type) => {
  const inputs = { name: 'Ada' };

  it('as the content', () => {
    setup().dialogs.open<Updating>(type, { inputs });
    expect(title()).toBe('Edit Ada');
  });

  it('as loaded content', async () => {
    const { dialogs, errors } = setup();
    dialogs.open<Updating>(type, { ariaLabel: 'T', load: async () => inputs });
    await pause();
    expect([title(), errors]).toEqual(['Edit Ada', []]);
  });

  it('as a part of the content that comes later', async () => {
    const { dialogs, errors } = setup();
    const shown = signal(false);
    const tag = type === Editor ? 'test-editor' : 'test-updating';
    dialogs.open(
      component(`@if (shown()) { <${tag} name="Ada" /> }`, () => ({ shown }), { imports: [type] }),
      { title: 'T' },
    );
    shown.set(true);
    await pause();
    expect([title(), errors]).toEqual(['Edit Ada', []]);
  });

  it("and they outlast a change of the route's parameters", async () => {
    setup(
      provideRouter([dialogRoute<Updating>({ path: ':name', component: type, options: { title: 'Route' } })]),
    );
    await RouterTestingHarness.create('/Ada');
    await pause();
    await TestBed.inject(Router).navigateByUrl('/Bob');
    await pause();
    expect(title()).toBe('Edit Bob');
  });
});

it('checks a form that is made in ngOnInit, and reads a plain function after each render', async () => {
  const ref = setup().dialogs.open(Editor, { inputs: { name: 'Ada' } });
  await save();
  expect([ref.closeReason(), button('Cancel').disabled]).toEqual([undefined, false]);
  for (const isLocked of [true, false]) {
    ref.component.isLocked = isLocked;
    await fill('input', `${isLocked}`);
    expect(button('Save').disabled).toBe(isLocked);
  }
  await fill('input', 'x').then(save);
  expect(await ref.result).toBe('x');
});

it('takes its options back when the content is replaced', async () => {
  const ref = setup().dialogs.open(Editor, { title: 'Given', inputs: { name: 'Ada' } });
  ref.update({ content: Plain });
  await pause();
  expect([title(), document.querySelector('[data-default]')]).toEqual(['Given', null]);
});

it('holds for each opening of kept content', async () => {
  setup();
  const template = `<button [dialogTrigger]="d">Open</button>
    <ng-template dialog #d="dialog" keepAlive="eager"><test-editor name="Ada" /></ng-template>`;
  render(template, {}, { imports: [DialogModule, Editor] });
  for (let i = 0; i < 2; i++) {
    await pause();
    press('Open');
    expect(title()).toBe('Edit Ada');
    key('Escape');
  }
});

it.each([{ form: undefined }, { form: [undefined] }, { buttons: [{ label: 'Save', form: undefined }] }])(
  'says what to write for a form that is not there yet (%#)',
  (options) => {
    const content = component('', () => injectDialogRef(options));
    expect(() => setup().dialogs.open(content)).toThrow('form: () => this.form');
  },
);
