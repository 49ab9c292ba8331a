// What a button does while it waits, and when it is refused.
import { signal } from '@angular/core';
import { FormControl, FormGroup } from '@angular/forms';
import { fireEvent, screen } from '@testing-library/dom';
import { click, fill, find, focused, message, openForm, pause, save } from '../../test/forms';
import { deferred, key } from '../../test/helpers';

describe('a Save that waits for a validator', () => {
  async function openWaiting(options = {}) {
    const answer = deferred<null>();
    const form = new FormGroup({ b: new FormControl('', { asyncValidators: () => answer.promise }) });
    const template = `<form [formGroup]="form"><input formControlName="b"><p id="text">Text</p>
      <button id="own" type="submit" dialogClose="own">Done</button></form>`;
    const dialog = await openForm(template, { members: () => ({ form }), options });
    await save();
    const validated = async () => {
      answer.resolve(null);
      await pause();
    };
    return { ...dialog, validated };
  }
  const isBusy = (selector = '[data-default]') => find(selector).getAttribute('aria-busy') === 'true';

  it('shows as busy, and then saves once', async () => {
    const { log, validated } = await openWaiting();
    expect(isBusy()).toBe(true);
    await save();
    key('Control');
    await validated();
    expect(log).toEqual(['saved']);
  });

  it.each(['disabled', 'hidden'])('does not go on once its button is %s', async (name) => {
    const isOff = signal(false);
    const buttons = [{ label: 'Save', kind: 'primary', value: 1, [name]: isOff }];
    const { outcome, validated } = await openWaiting({ buttons });
    isOff.set(true);
    await validated();
    expect(outcome()).toBe('open');
  });

  it("shows on the form's own button, if that was pressed", async () => {
    await openWaiting();
    await click('#own');
    expect([isBusy(), isBusy('#own')]).toEqual([false, true]);
    await fill('input', 'x');
    expect(isBusy('#own')).toBe(false);
  });

  it.each([
    ['Escape', () => key('Escape')],
    ['the X', () => click('[data-dialog-part=close]')],
    ['dismiss()', (ref) => void ref.dismiss()],
    ['a navigation', (ref) => void ref.guards.mayLeave('back')],
    ['a key', () => key('Tab')],
    ['a press', () => fireEvent.pointerDown(find('#text'))],
    ['typing', () => fill('input', 'x')],
  ])('is withdrawn by %s', async (_, act) => {
    const { ref, log, outcome, validated } = await openWaiting({ canClose: () => deferred().promise });
    await act(ref);
    await validated();
    expect([log, outcome(), isBusy()]).toEqual([[], 'open', false]);
  });
});

it('listens once, however many controls wait for a validator', async () => {
  const answer = deferred<null>();
  const controls = Array.from({ length: 100 }, () => new FormControl(''));
  controls[99].setAsyncValidators(() => answer.promise);
  const form = new FormGroup({ ...controls });
  const template = `<form [formGroup]="form">@for (each of controls; track each) { <input [formControl]="each"> }</form>`;
  const { outcome } = await openForm(template, { members: () => ({ form, controls }) });
  controls[99].updateValueAndValidity();
  const subscribe = jest.spyOn(form.statusChanges, 'subscribe');
  await save();
  expect(subscribe).toHaveBeenCalledTimes(1);
  answer.resolve(null);
  await pause();
  expect(outcome()).toBe('result');
});

describe('a field that is invalid and out of sight', () => {
  const MESSAGE = 'Check all parts of the form for errors.';
  const TABS = `<form [formGroup]="form"><input id="a" formControlName="a">
    @if (tab() === 2) { <input id="b" formControlName="b"> }</form>`;
  const tabs = () => {
    const b = new FormControl('', ({ value }) => (value ? null : { empty: true }));
    return { tab: signal(1), form: new FormGroup({ a: new FormControl(''), b }) };
  };

  it('has its <details> opened', async () => {
    await openForm(
      '<input><details><summary>1</summary><details><input id="b" required></details></details>',
    );
    await save();
    expect([focused(), message()]).toEqual(['b', undefined]);
  });

  it.each([
    ['hidden', '<input> <div hidden><input required></div>', undefined],
    ['not rendered', TABS, tabs],
  ])('brings a message if it is %s', async (_, template, members) => {
    const { outcome } = await openForm(template, { members, options: { errorMessage: () => 'No' } });
    await save();
    expect([message(), outcome()]).toEqual([MESSAGE, 'open']);
  });

  it('loses the message at the next press', async () => {
    const { content } = await openForm(TABS, { members: tabs });
    await save();
    expect(message()).toBe(MESSAGE);
    content.tab.set(2);
    await save();
    expect([focused(), message()]).toEqual(['b', undefined]);
  });

  it('takes focus once onInvalid has brought it', async () => {
    const members = tabs();
    const onInvalid = jest.fn(() => members.tab.set(2));
    const { outcome } = await openForm(TABS, { members: () => members, save: { onInvalid, value: 1 } });
    await save();
    expect([focused(), message()]).toEqual(['b', undefined]);
    await fill('#b', 'x');
    await save();
    expect([outcome(), onInvalid.mock.calls.length]).toEqual(['result', 1]);
  });

  it('brings the message if onInvalid throws, which is reported', async () => {
    const onInvalid = () => {
      throw new Error('Broken');
    };
    const { errors } = await openForm(TABS, { members: tabs, save: { onInvalid } });
    await save();
    await screen.findByText(MESSAGE, { selector: '[role=alert]' });
    expect([message(), errors.splice(0)]).toEqual([MESSAGE, [new Error('Broken')]]);
  });
});
