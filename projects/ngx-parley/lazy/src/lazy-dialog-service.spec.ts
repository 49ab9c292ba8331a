import { ErrorHandler } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { DialogService, html, KEEP_OPEN } from 'ngx-parley';
import { confirmGuard, LazyDialogService, provideDialogs } from 'ngx-parley/lazy';
import { FakeDialogs, provideFakeDialogs } from 'ngx-parley/testing';
import { EMPTY, firstValueFrom, of, Subject, throwError, toArray } from 'rxjs';
import { panels, press, render, settle } from '../../test/helpers';
import { LOAD } from './loader';

function start(...providers) {
  TestBed.configureTestingModule({ providers });
  return TestBed.inject(LazyDialogService);
}

it("shows calls in their order, with the app's labels, and gives the real service", async () => {
  const lazy = start(provideDialogs({ labels: { ok: 'Ja' } }));
  const answers = Promise.all([
    lazy.alert('One'),
    lazy.confirm('Two'),
    lazy.prompt({ message: 'Three', value: 'a' }),
  ]);
  expect(await lazy.load()).toBe(TestBed.inject(DialogService));
  await settle();
  expect(panels().map((panel) => panel.querySelector('[data-dialog-part=description]').textContent)).toEqual([
    'One',
    'Two',
    'Three',
  ]);
  for (let i = 0; i < 3; i++) {
    press('Ja');
    await settle();
  }
  expect(await answers).toEqual([undefined, true, 'a']);
});

it('returns focus to what had it at the call', async () => {
  const lazy = start();
  const { template } = render(
    '<button>A</button><button>B</button><ng-template #template>Text</ng-template>',
  );
  const [opener, other] = document.querySelectorAll('button');
  opener.focus();
  const opening = lazy.open(template, { title: 'T' });
  other.focus();
  (await opening).close();
  expect(document.activeElement).toBe(opener);
});

it('is answered by the fake dialogs, in ifConfirmed and in a guard too', async () => {
  const lazy = start(provideFakeDialogs({ confirm: [true, false, true, true, false] }));
  const values = new Subject<number>();
  const passed = firstValueFrom(
    values.pipe(
      lazy.ifConfirmed((n) => `Keep ${n}?`),
      toArray(),
    ),
  );
  for (const n of [1, 2, 3]) values.next(n);
  values.complete();
  expect(await passed).toEqual([1, 3]);
  expect(await lazy.confirm('Sure?')).toBe(true);
  expect(
    await firstValueFrom(TestBed.runInInjectionContext(() => confirmGuard({ title: 'Leave?' })(null))),
  ).toBe(false);
  TestBed.inject(FakeDialogs).verify();
});

it('answers as cancelled once the app is gone', async () => {
  const lazy = start();
  const confirm = jest.spyOn(window, 'confirm').mockReturnValue(true);
  const answer = lazy.confirm('Sure?');
  TestBed.resetTestingModule();
  expect([await answer, await lazy.prompt('Name?'), confirm.mock.calls]).toEqual([false, null, []]);
});

describe('when the download fails', () => {
  let lazy: LazyDialogService;
  const handleError = jest.fn();
  beforeEach(() => {
    handleError.mockClear();
    lazy = start(
      { provide: LOAD, useValue: () => Promise.reject(new Error('Offline')) },
      { provide: ErrorHandler, useValue: { handleError } },
    );
  });
  afterEach(() => jest.restoreAllMocks());

  it("runs the action of the browser's confirm, and asks again while that fails", async () => {
    const confirm = jest.spyOn(window, 'confirm').mockReturnValue(true);
    const outcomes = [throwError(() => new Error('Locked')), KEEP_OPEN, of(1)];
    expect(await lazy.confirm({ title: 'Delete?', action: () => outcomes.shift() })).toBe(true);
    expect(confirm.mock.calls.map(([text]) => text)).toEqual(['Delete?', 'Delete?\n\nLocked', 'Delete?']);
    confirm.mockReturnValue(false);
    expect([await lazy.confirm('A'), await lazy.confirm({ message: 'A', denyLabel: 'No' })]).toEqual([
      false,
      null,
    ]);
  });

  it("checks the text of the browser's prompt, and keeps it", async () => {
    const prompt = jest
      .spyOn(window, 'prompt')
      .mockReturnValueOnce('')
      .mockReturnValueOnce('a/')
      .mockReturnValueOnce('a');
    const validate = (text) => (text.includes('/') ? 'No slash.' : null);
    expect(await lazy.prompt({ label: 'Name', required: true, validate })).toBe('a');
    expect(prompt.mock.calls.at(-1)).toEqual(['Name\n\nNo slash.', 'a/']);
  });

  it('cancels and reports what the browser cannot ask', async () => {
    const asked = [jest.spyOn(window, 'confirm'), jest.spyOn(window, 'prompt')];
    expect(await lazy.confirm({ title: 'Delete?', message: html('All') })).toBe(false);
    expect(await lazy.prompt({ title: 'PIN', type: 'password' })).toBe(null);
    expect([asked.flatMap(({ mock }) => mock.calls), handleError.mock.calls.length]).toEqual([[], 2]);
  });

  it('takes an action with no value for a failure, and holds a prompt to its type', async () => {
    const confirm = jest.spyOn(window, 'confirm').mockReturnValueOnce(true).mockReturnValue(false);
    expect(await lazy.confirm({ title: 'Delete?', action: () => EMPTY })).toBe(false);
    expect(confirm).toHaveBeenLastCalledWith('Delete?\n\nSomething went wrong.', undefined);
    jest.spyOn(window, 'prompt').mockReturnValueOnce('ada').mockReturnValue('ada@b.c');
    expect(await lazy.prompt({ title: 'Email', type: 'email' })).toBe('ada@b.c');
  });

  it('filters values', async () => {
    jest.spyOn(window, 'confirm').mockImplementation((text) => text !== '2');
    expect(
      await firstValueFrom(
        of(1, 2, 3).pipe(
          lazy.ifConfirmed((n) => `${n}`),
          toArray(),
        ),
      ),
    ).toEqual([1, 3]);
  });
});
