// Whatever the app's code does, a dialog that may be dismissed can be.
import { computed, signal } from '@angular/core';
import { screen } from '@testing-library/dom';
import { provideDialogs } from 'ngx-parley';
import { button, key, Plain, press, settle, setup } from '../../test/helpers';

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

describe.each(Object.keys(WAYS))('the user leaves by %s', (way) => {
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
