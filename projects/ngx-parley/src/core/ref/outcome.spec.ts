// Work succeeds, fails or is cancelled, and none of these is taken for another.
import { HttpErrorResponse } from '@angular/common/http';
import { computed, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { confirmGuard } from 'ngx-parley/router';
import { EMPTY, firstValueFrom, NEVER, of } from 'rxjs';
import { deferred, key, panels, Plain, press, settle, setup } from '../../../test/helpers';

const LABEL = 'Something went wrong.';
const shown = () => document.querySelector('[data-dialog-part=error-text]')?.textContent;
const response = (status: number, message: string) => new HttpErrorResponse({ status, error: { message } });
const throwing = (error: unknown) => () => Promise.reject(error);

/** Each place that waits for the app's work. It starts the work, and gives a way to tell whether the app went on. */
const PLACES = {
  'an action': (dialogs, action) => {
    const ref = dialogs.open(Plain, { title: 'T', buttons: [{ label: 'Save', action }] });
    press('Save');
    return () => !!ref.closeReason();
  },
  "a confirm's action": (dialogs, action) => {
    const ref = dialogs.confirm({ title: 'T', action });
    press('OK');
    return () => !!ref.closeReason();
  },
  "a prompt's validate": (dialogs, validate) => {
    const ref = dialogs.prompt({ title: 'T', validate });
    press('OK');
    return () => !!ref.closeReason();
  },
  'a load': (dialogs, load) => {
    const ref = dialogs.open(Plain, { title: 'T', load });
    return () => !!ref.component;
  },
  "confirmGuard's save": async (_, save) => {
    let wentOn = false;
    TestBed.runInInjectionContext(() => confirmGuard({ title: 'T', save })(null)).subscribe((answer) => {
      wentOn = answer;
    });
    await settle();
    press('Save');
    return () => wentOn;
  },
};

describe.each(Object.keys(PLACES))('%s', (place) => {
  async function outcomeOf(work: () => unknown) {
    const { dialogs, errors } = setup();
    const wentOn = await PLACES[place](dialogs, work);
    await settle();
    await settle();
    return { wentOn: wentOn(), shown: shown(), reported: errors.length };
  }

  it.each([
    ['an observable with no value', () => EMPTY],
    ['a promise of one', async () => EMPTY],
    ['a bug', () => undefined['x']],
    ['a bad date', () => new Date(NaN).toISOString()],
    ['an error of RxJS', () => firstValueFrom(EMPTY)],
    ["Angular's error", throwing(new Error('NG0950: Input is required'))],
    ['an error of ours', throwing(new Error('ngx-parley: a fault'))],
    ['a 500', throwing(response(500, 'SQLSTATE 28000: access denied for user shop_rw'))],
    ["another client's 503", throwing({ status: 503, message: 'pool exhausted' })],
  ])('shows the label for %s, and reports it once', async (_, work) => {
    expect(await outcomeOf(work)).toEqual({ wentOn: false, shown: LABEL, reported: 1 });
  });

  it.each([[response(409, 'Taken.')], [new Error('Taken.')]])(
    'only shows what has words (%#)',
    async (error) => {
      expect(await outcomeOf(throwing(error))).toEqual({ wentOn: false, shown: 'Taken.', reported: 0 });
    },
  );

  it('says nothing of work that was cancelled', async () => {
    const outcome = await outcomeOf(throwing(AbortSignal.abort().reason));
    expect(outcome).toEqual({ wentOn: false, shown: undefined, reported: 0 });
    // With its load cancelled, a dialog has nothing to show.
    expect(panels()).toHaveLength(place === 'a load' ? 0 : 1);
  });
});

it.each([
  ['fails', () => EMPTY, 1],
  ['is cancelled', throwing(AbortSignal.abort().reason), 0],
])('a guard that %s has not agreed', async (_, canClose, reported) => {
  const { dialogs, errors } = setup();
  const ref = dialogs.open(Plain, { title: 'T', canClose });
  expect([await ref.dismiss(), errors.length]).toEqual([false, reported]);
});

it('takes undefined from an observable for a value', async () => {
  const ref = setup().dialogs.confirm({ title: 'T', action: () => of(undefined) });
  press('OK');
  expect(await ref).toBe(true);
});

it('does not report what errorMessage has words for, and follows its signals', async () => {
  const { dialogs, errors } = setup();
  const words = signal('Later.');
  dialogs.confirm({ title: 'T', action: () => EMPTY, errorMessage: computed(() => words()) });
  press('OK');
  await settle();
  words.set('Später.');
  await settle();
  expect([shown(), errors]).toEqual(['Später.', []]);
});

it.each(['runWithProgress', 'withProgress'])('a form stays when its %s is cancelled', async (way) => {
  jest.useFakeTimers();
  const { dialogs, errors } = setup();
  const options = { title: 'Uploading', cancellable: true };
  const action = () =>
    way === 'withProgress'
      ? NEVER.pipe(dialogs.withProgress(options))
      : dialogs.runWithProgress(deferred().promise, options);
  const ref = dialogs.open(Plain, { title: 'T', buttons: [{ label: 'Save', action }] });
  press('Save');
  await jest.advanceTimersByTimeAsync(300);
  key('Escape');
  await settle();
  expect([dialogs.openDialogs(), ref.busy(), shown(), errors]).toEqual([[ref], false, undefined, []]);
});
