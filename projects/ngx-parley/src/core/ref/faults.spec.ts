// Whatever the app's code does, a dialog that may be dismissed can be.
import { Component, computed, input, output, signal, type OnDestroy } from '@angular/core';
import { screen } from '@testing-library/dom';
import { injectDialogRef, type DialogRef, type DialogService } from 'ngx-parley';
import { provideDialogs } from 'ngx-parley/lazy';
import { button, key, panels, Plain, press, render, settle, setup } from '../../../test/helpers';

const fault = new Error('Broken');
const fail = () => {
  throw fault;
};
const cancel = { label: 'Cancel', cancel: true };
const WAYS = { escape: () => key('Escape'), 'close-button': () => press('Close') };

function open(options: object) {
  const { dialogs, errors } = setup();
  return { ref: dialogs.open(Plain, { title: 'T', ...options }), errors };
}

@Component({ template: '<input required> {{ text() }}' })
class Content {
  readonly ref = injectDialogRef();
  readonly text = input<unknown>();
  readonly changed = output();
}

@Component({ template: '<input>' })
class Undying implements OnDestroy {
  ngOnDestroy() {
    fail();
  }
}

/** Each place that takes the app's code, but for a guard, which has not agreed if it throws. `live` starts to throw. */
const PLACES: Record<string, (dialogs: DialogService, live) => object> = {};
const withOptions = (options: (live) => object) => (dialogs, live) =>
  dialogs.open(Content, { title: 'T', ...options(live) });
const withSave = (members: object) =>
  withOptions(() => ({ buttons: [{ label: 'OK', kind: 'primary', ...members }] }));

for (const name of ['title', 'description', 'ariaLabel', 'ariaDescription'])
  PLACES[name] = withOptions((live) => ({ [name]: live }));
for (const name of ['initialFocus', 'returnFocus', 'load'])
  PLACES[name] = withOptions(() => ({ [name]: fail }));
for (const name of ['message', 'label', 'placeholder', 'okLabel', 'cancelLabel'])
  PLACES[`a prompt's ${name}`] = (dialogs, live) =>
    dialogs.prompt({ title: 'T', required: true, [name]: live });
for (const name of ['validate', 'action'])
  PLACES[`a prompt's ${name}`] = (dialogs) => dialogs.prompt({ title: 'T', [name]: fail });
Object.assign(PLACES, {
  labels: (dialogs) => dialogs.confirm({ title: 'T' }),
  "a progress dialog's message": (dialogs, message) =>
    dialogs.progress({ title: 'T', message, cancellable: true }),
  'an input': withOptions((text) => ({ inputs: { text } })),
  "the content's template": withOptions((live) => ({ inputs: { text: { toString: live } } })),
  'an output': withOptions(() => ({ outputs: { changed: fail } })),
  'a loader': (dialogs) => dialogs.open(() => Promise.reject(fault), { title: 'T' }),
  errorMessage: withOptions(() => ({ load: fail, errorMessage: fail })),
  action: withSave({ submit: false, action: fail }),
  onInvalid: withSave({ onInvalid: fail }),
  afterClosed: withOptions(() => ({ buttons: [{ ...cancel, afterClosed: fail }] })),
  "a feature's undo": withOptions(() => ({ features: [{ attach: () => fail }] })),
  ngOnDestroy: (dialogs) => dialogs.open(Undying, { title: 'T' }),
});

describe.each(Object.keys(WAYS))('the user leaves by %s', (way) => {
  it.each(Object.keys(PLACES))('when %s throws', async (name) => {
    jest.spyOn(console, 'warn').mockImplementation();
    jest.spyOn(console, 'error').mockImplementation();
    const isBroken = signal(false);
    const live = computed(() => (isBroken() ? fail() : 'OK'));
    const { dialogs } = setup(
      name === 'labels' ? provideDialogs({ labels: { ok: live, cancel: live } }) : [],
    );
    // TestBed throws again what an app would only report.
    const letItThrow = () => settle().catch((error) => expect(error).toBe(fault));
    const ref = PLACES[name](dialogs, live) as DialogRef<unknown, unknown, Content>;
    await letItThrow();
    isBroken.set(true);
    ref.component?.changed?.emit();
    key('Enter');
    await letItThrow();
    WAYS[way]();
    await letItThrow();
    expect([ref.closeReason(), ref.state(), panels()]).toEqual([way, 'closed', []]);
  });

  it.each(['label', 'hidden', 'disabled', 'form'])("when a button's %s starts to throw", async (name) => {
    const isBroken = signal(false);
    const live = computed(() => (isBroken() ? fail() : { label: 'Text' }[name]));
    const save = { label: 'Save', kind: 'primary', [name]: live };
    const { ref, errors } = open({ buttons: [{ ...cancel, [name]: live }, save] });
    isBroken.set(true);
    await settle();
    if (name === 'disabled' || name === 'form') press('Save');
    WAYS[way]();
    await settle();
    expect([ref.closeReason(), errors]).toEqual([way, [fault]]);
  });

  it.each([
    ['throws', fail],
    ['rejects', () => Promise.reject(fault)],
  ])("at the second try, when the Cancel button's action %s", async (_, action) => {
    const { ref, errors } = open({ buttons: [{ ...cancel, value: 'no', action }] });
    WAYS[way]();
    await settle();
    expect([ref.closeReason(), screen.getByRole('alert').textContent]).toEqual([undefined, 'Broken']);
    WAYS[way]();
    await settle();
    expect([ref.closeReason(), await ref.result, errors]).toEqual([way, 'no', [fault]]);
  });
});

it.each(['onOpen', 'onSubmit', 'onCancel'])(
  'the user leaves a tooltip dialog whose %s throws',
  async (name) => {
    // RxJS throws again from a timer.
    jest.useFakeTimers();
    setup();
    render(
      `<button>Open</button><p *tooltipDialog="''; label: 'T'; ${name}: fail"><input ${name === 'onSubmit' ? '' : 'required'}></p>`,
      { fail },
    );
    press('Open');
    key('Enter');
    await settle();
    expect(panels()).toHaveLength(1);
    key('Escape');
    await settle();
    expect(panels()).toEqual([]);
  },
);

it('an errorMessage that throws gives the default text, and Retry', async () => {
  const { ref, errors } = open({ errorMessage: fail, load: () => Promise.reject('Offline') });
  await settle();
  ref.update({ title: 'Drawn again' });
  expect([screen.getByRole('alert').textContent, errors]).toEqual(['Offline', [fault]]);
  expect(button('Retry')).toBeTruthy();
});

it('null for a button, for the buttons or for the defaults means none', async () => {
  const { dialogs } = setup(provideDialogs({ defaults: null }));
  const ref = dialogs.open(Plain, { title: 'T', buttons: [null, { label: 'Go', value: 1 }] });
  press('Go');
  expect(await ref.result).toBe(1);
  dialogs.open(Plain, { title: 'T', buttons: null });
  key('Escape');
  expect(dialogs.openDialogs()).toEqual([]);
});
