import { Component, signal, type OnDestroy } from '@angular/core';
import { screen } from '@testing-library/dom';
import { EMPTY, of, Subject } from 'rxjs';
import { button, deferred, key, panels, Plain, press, settle, setup } from '../../../test/helpers';

const record = (stream, log = [], name = 'value') => {
  stream.subscribe({ next: (value) => log.push([name, value]), complete: () => log.push('complete') });
  return log;
};

describe('DialogRef', () => {
  it.each([false, 0, '', null])('keeps %p as a result, and the first call wins', async (result) => {
    const ref = setup().dialogs.open(Plain, { title: 'T' });
    ref.close(result);
    ref.close('later');
    expect([await ref.result, ref.closeReason()]).toEqual([result, 'result']);
  });

  it('emits once on each stream, completes, and replays to a late subscriber', async () => {
    const ref = setup().dialogs.open(Plain, { title: 'T' });
    const streams = () =>
      [ref.afterOpened(), ref.beforeClosed(), ref.afterClosed()].map((stream) => record(stream));
    const early = streams();
    expect(ref.state()).toBe('open');
    ref.close(1);
    expect(ref.state()).toBe('closing');
    await ref.result;
    const expected = [undefined, 1, 1].map((value) => [['value', value], 'complete']);
    expect([early, streams()]).toEqual([expected, expected]);
    expect([ref.state(), ref.element, ref.component]).toEqual(['closed', undefined, undefined]);
  });

  it('has given the page back by the time the result is out', () => {
    const page = document.body.appendChild(document.createElement('main'));
    const ref = setup().dialogs.open(Plain, { title: 'T' });
    const hidden = [page.getAttribute('aria-hidden')];
    ref.beforeClosed().subscribe(() => hidden.push(page.getAttribute('aria-hidden')));
    ref.close();
    expect(hidden).toEqual(['true', null]);
  });

  it('is not thenable', () => {
    const { dialogs } = setup();
    expect(['then' in dialogs.open(Plain, { title: 'T' }), 'then' in dialogs.progress()]).toEqual([
      false,
      false,
    ]);
  });

  it('settles even if the content throws as it is destroyed', async () => {
    @Component({ template: '' })
    class Clinging implements OnDestroy {
      ngOnDestroy() {
        throw new Error('No');
      }
    }
    const { dialogs, errors } = setup();
    const ref = dialogs.open(Clinging, { title: 'T' });
    ref.close();
    await settle();
    expect([ref.state(), errors.map(String)]).toEqual(['closed', ['Error: No']]);
  });
});

describe('canClose', () => {
  it('is given the reason for each way of dismissing, and is not asked by close', async () => {
    const canClose = jest.fn(() => false);
    const ref = setup().dialogs.open(Plain, {
      title: 'T',
      canClose,
      buttons: [{ label: 'Cancel', cancel: true }],
    });
    key('Escape');
    press('Close');
    press('Cancel');
    document.querySelector<HTMLElement>('[data-dialog-part=backdrop]').click();
    expect(await ref.dismiss()).toBe(false);
    ref.close();
    expect(canClose.mock.calls.flat()).toEqual(['escape', 'close-button', 'cancel', 'outside', 'cancel']);
  });

  it.each([
    [true, true],
    [false, false],
    [signal(false), false],
    [Promise.resolve(true), true],
    [() => Promise.resolve(false), false],
    [() => of(true), true],
    [() => EMPTY, false],
  ])('takes a boolean, a promise or an observable (%#)', async (canClose, closes) => {
    const ref = setup().dialogs.open(Plain, { title: 'T', canClose });
    expect([await ref.dismiss(), panels().length]).toEqual([closes, closes ? 0 : 1]);
  });

  it('asks one question at a time', async () => {
    const answer = deferred<boolean>();
    const canClose = jest.fn(() => answer.promise);
    const ref = setup().dialogs.open(Plain, { title: 'T', canClose });
    key('Escape');
    key('Escape');
    const dismissed = ref.dismiss();
    answer.resolve(true);
    expect([await dismissed, canClose.mock.calls.length, ref.closeReason()]).toEqual([true, 1, 'escape']);
  });

  it('may open a confirm, which goes if the dialog is closed meanwhile', async () => {
    const { dialogs } = setup();
    const ref = dialogs.open(Plain, { title: 'T', canClose: () => dialogs.confirm('Discard?') });
    key('Escape');
    press('Cancel');
    await settle();
    expect(dialogs.openDialogs()).toEqual([ref]);
    key('Escape');
    expect(panels()).toHaveLength(2);
    ref.close();
    expect(panels()).toEqual([]);
  });

  it('stops waiting for a guard once the dialog is closed', async () => {
    const never = new Subject<boolean>();
    const ref = setup().dialogs.open(Plain, { title: 'T', canClose: () => never });
    const dismissed = ref.dismiss();
    ref.close(1);
    expect([await dismissed, never.observed, await ref.result]).toEqual([true, false, 1]);
  });

  it('asks the guards that content adds, until they are removed', async () => {
    const ref = setup().dialogs.open(Plain, { title: 'T' });
    const remove = ref.component.ref.addCloseGuard(() => false);
    expect(await ref.dismiss()).toBe(false);
    remove();
    expect(await ref.dismiss()).toBe(true);
  });

  it('keeps the dialog and reports the error when a guard fails', async () => {
    const { dialogs, errors } = setup();
    const error = new Error('Broken guard');
    const ref = dialogs.open(Plain, { title: 'T', canClose: () => Promise.reject(error) });
    expect(await ref.dismiss()).toBe(false);
    ref.update({
      canClose: () => {
        throw error;
      },
    });
    expect(await ref.dismiss()).toBe(false);
    expect(errors).toEqual([error, error]);
  });
});

describe('update', () => {
  it('changes the frame in place, and keeps the content and focus', () => {
    const ref = setup().dialogs.open(Plain, { title: 'Old', panelClass: 'a b', width: 100 });
    const { element, component } = ref;
    ref.update({
      title: 'New',
      icon: 'error',
      size: 'xl',
      panelClass: ['c'],
      width: undefined,
      buttons: [{ label: 'Go' }],
    });
    expect(screen.getByRole('dialog', { name: 'New' })).toBe(element);
    expect([element.className, element.dataset['size'], element.style.width]).toEqual(['c', 'xl', '']);
    expect([ref.component, document.activeElement]).toEqual([component, button('Inside')]);
    expect(element.querySelector('[data-icon=error] svg')).not.toBeNull();

    ref.update({ title: undefined, ariaLabel: 'Plain' });
    expect(
      screen.getByRole('dialog', { name: 'Plain' }).querySelector('[data-dialog-part=header]'),
    ).toBeNull();
  });

  it('changes behaviour', () => {
    const page = document.body.appendChild(document.createElement('main'));
    const ref = setup().dialogs.open(Plain, { title: 'T', escape: 'ignore' });
    ref.update({ modal: false, escape: undefined });
    expect([page.getAttribute('aria-hidden'), document.querySelector('[data-dialog-part=backdrop]')]).toEqual(
      [null, null],
    );
    key('Escape');
    expect(ref.closeReason()).toBe('escape');
  });

  it('replaces the content, and keeps the old if the new cannot render', () => {
    @Component({ template: '<button>Next</button>' })
    class Next {}
    const ref = setup().dialogs.open(Plain, { title: 'Old' });
    const { component } = ref;
    expect(() => ref.update({ title: 'New', content: Next, inputs: { nope: 1 } as never })).toThrow(
      'no input "nope"',
    );
    expect([ref.component, screen.getByRole('heading').textContent]).toEqual([component, 'Old']);

    ref.update({ content: Next });
    expect([screen.queryByText('Inside'), document.activeElement]).toEqual([null, button('Next')]);
  });
});
