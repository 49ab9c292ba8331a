import { Injector, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter, Router } from '@angular/router';
import { screen } from '@testing-library/dom';
import { KEEP_OPEN } from 'ngx-parley';
import { of, Subject, throwError } from 'rxjs';
import { button, deferred, key, Plain, press, settle, setup } from '../../../test/helpers';

function open(...buttons) {
  const { dialogs, errors } = setup();
  return { ref: dialogs.open(Plain, { title: 'T', buttons }), errors };
}
const cancel = { label: 'Cancel', cancel: true };

describe('buttons', () => {
  it('shows kind, class and alignment, and follows signals', async () => {
    const [off, label] = [signal(true), signal('Save')];
    open(
      { label, kind: 'primary', class: 'wide', disabled: off },
      { label: 'Secret', hidden: off },
      { label: 'Help', align: 'start' },
    );
    const footer = () =>
      [...document.querySelectorAll('[data-dialog-part=button]')].map((b) => b.textContent);
    const save = button('Save');
    expect([footer(), save.disabled, save.className, save.dataset['kind']]).toEqual([
      ['Help', 'Save'],
      true,
      'wide',
      'primary',
    ]);
    off.set(false);
    label.set('Send');
    await settle();
    expect([footer(), button('Send'), save.disabled]).toEqual([['Help', 'Send', 'Secret'], save, false]);
  });

  it.each([
    [undefined, 'value'],
    [() => undefined, 'value'],
    [() => 0, 0],
    [() => Promise.resolve(false), false],
    [() => of(1, 2), 2],
  ])('closes with what the action gives, or else the value (%#)', async (action, expected) => {
    const { ref } = open({ label: 'Go', value: 'value', action });
    press('Go');
    expect(await ref.result).toBe(expected);
  });

  it('answers Escape with the cancel button, and dismiss with nothing', async () => {
    const { dialogs } = setup();
    const options = { title: 'T', buttons: [{ ...cancel, value: 'no' }] };
    const escaped = dialogs.open(Plain, options);
    key('Escape');
    const dismissed = dialogs.open(Plain, options);
    await dismissed.dismiss();
    expect([await escaped.result, escaped.closeReason(), await dismissed.result]).toEqual([
      'no',
      'escape',
      undefined,
    ]);
  });

  it('runs the action, beforeClosed, afterClosed and the button’s afterClosed in that order', async () => {
    const log = [];
    const { ref } = open({
      label: 'Go',
      action: () => (log.push('action'), 1),
      afterClosed: (result) => log.push(`button ${result}`),
    });
    ref.afterClosed().subscribe(() => log.push('afterClosed'));
    ref.beforeClosed().subscribe(() => log.push('beforeClosed'));
    press('Go');
    await settle();
    expect(log).toEqual(['action', 'beforeClosed', 'afterClosed', 'button 1']);
  });
});

describe('an async action', () => {
  it('shows busy, keeps focus, and lets no press or dismissal count', async () => {
    const work = deferred<typeof KEEP_OPEN>();
    const action = jest.fn(() => work.promise);
    const { ref } = open(cancel, { label: 'Other' }, { label: 'Save', action });
    button('Save').focus();
    ['Save', 'Save', 'Other', 'Cancel', 'Close'].forEach(press);
    key('Escape');
    await settle();
    expect([await ref.dismiss(), ref.busy(), action.mock.calls.length]).toEqual([false, true, 1]);
    expect([
      button('Save').getAttribute('aria-busy'),
      button('Save').disabled,
      document.activeElement,
    ]).toEqual(['true', false, button('Save')]);

    work.resolve(KEEP_OPEN);
    await settle();
    expect([ref.state(), ref.busy(), button('Save').hasAttribute('aria-busy')]).toEqual([
      'open',
      false,
      false,
    ]);
  });

  it('is aborted and unsubscribed by a dismissal if it is cancellable', async () => {
    const work = new Subject();
    let signal: AbortSignal;
    const { ref, errors } = open(cancel, {
      label: 'Save',
      cancellable: true,
      action: (abort) => ((signal = abort), work),
    });
    press('Save');
    key('Escape');
    await settle();
    expect([ref.closeReason(), signal.aborted, work.observed, errors]).toEqual(['escape', true, false, []]);
  });

  it('is not aborted by its own success', async () => {
    let signal: AbortSignal;
    const { ref } = open({
      label: 'Save',
      cancellable: true,
      action: async (abort) => void (signal = abort),
    });
    press('Save');
    await ref.result;
    expect(signal.aborted).toBe(false);
  });

  it('runs to its end when code closes the dialog, and a failure then reaches ErrorHandler', async () => {
    const work = new Subject();
    const { ref, errors } = open({ label: 'Save', action: () => work });
    press('Save');
    ref.close();
    await settle();
    work.error('Too late');
    await settle();
    expect(errors).toEqual(['Too late']);
  });

  it.each([
    [() => Promise.reject(new Error('<b>Offline</b>')), '<b>Offline</b>'],
    [() => throwError(() => 'Plain words'), 'Plain words'],
    [() => Promise.reject(undefined), 'Something went wrong.'],
  ])('shows a failure as an alert, and allows a retry (%#)', async (fail, shown) => {
    const { ref } = open({
      label: 'Save',
      action: jest.fn().mockImplementationOnce(fail).mockResolvedValue('saved'),
    });
    press('Save');
    await settle();
    expect(screen.getByRole('alert').textContent).toBe(shown);
    press('Save');
    expect(await ref.result).toBe('saved');
  });

  it('words a failure with errorMessage', async () => {
    const { ref } = open({ label: 'Save', action: () => Promise.reject({ status: 409 }) });
    ref.update({ errorMessage: ({ status }) => `Status ${status}` });
    press('Save');
    await settle();
    expect(screen.getByRole('alert').textContent).toBe('Status 409');
  });
});

describe('an action that cannot be cancelled', () => {
  it.each(['navigation', 'closeAll', 'owner', 'parent'])(
    'decides the result, though it sets off a close (%s)',
    async (way) => {
      const { dialogs } = setup(provideRouter([{ path: '**', children: [] }]));
      await TestBed.inject(Router).navigateByUrl('/start');
      const injector = Injector.create({ providers: [], parent: TestBed.inject(Injector) });
      const parent = dialogs.open(Plain, { title: 'Parent' });
      const action = {
        navigation: () => TestBed.inject(Router).navigateByUrl('/list'),
        closeAll: () => dialogs.closeAll(),
        owner: async () => injector.destroy(),
        parent: () => settle().then(() => parent.close()),
      }[way];
      const ref = dialogs.confirm({ title: 'T', injector, parent, action });
      press('OK');
      expect([await ref, ref.closeReason()]).toEqual([true, 'result']);
    },
  );

  it('lets the close happen, and reports the error, when it then fails', async () => {
    const work = deferred();
    const { dialogs, errors } = setup();
    const ref = dialogs.confirm({ title: 'T', action: () => work.promise });
    press('OK');
    dialogs.closeAll();
    work.reject('Offline');
    expect([await ref, ref.closeReason(), errors]).toEqual([false, 'close-all', ['Offline']]);
  });

  it.each(['Save', 'Saving…'])('stays busy when the buttons are bound anew, as "%s"', async (label) => {
    const { ref } = open(cancel, { label: 'Save', action: () => deferred().promise });
    press('Save');
    ref.update({ buttons: [{ ...cancel }, { label, disabled: true }] });
    expect([button(label).getAttribute('aria-busy'), button(label).disabled]).toEqual(['true', false]);
  });
});
