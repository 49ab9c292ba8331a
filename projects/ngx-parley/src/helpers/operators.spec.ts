import { HttpEventType } from '@angular/common/http';
import { TestBed } from '@angular/core/testing';
import { provideRouter, Router } from '@angular/router';
import { screen } from '@testing-library/dom';
import { of, Subject } from 'rxjs';
import { deferred, panels, press, setup } from '../../test/helpers';

function watch(stream) {
  const log = [];
  const subscription = stream.subscribe({
    next: (value) => log.push(value),
    error: (error) => log.push(`error: ${error}`),
    complete: () => log.push('complete'),
  });
  return { log, subscription };
}

describe('ifConfirmed', () => {
  it('asks about each value in turn, and passes on those that get OK', () => {
    const { dialogs } = setup();
    const { log } = watch(of('a', 'b', 'c').pipe(dialogs.ifConfirmed((row) => `Delete ${row}?`)));
    const asked = ['OK', 'Cancel', 'OK'].map((answer) => {
      const [question, ...others] = panels().map((panel) => panel.querySelector('[data-text]').textContent);
      press(answer);
      return [question, others.length];
    });
    expect(asked).toEqual(['a', 'b', 'c'].map((row) => [`Delete ${row}?`, 0]));
    expect(log).toEqual(['a', 'c', 'complete']);
  });

  it('passes on an error of the source or of the question, and closes its dialog', () => {
    const { dialogs } = setup();
    const source = new Subject();
    const { log } = watch(source.pipe(dialogs.ifConfirmed('Sure?')));
    source.next(1);
    source.error('Offline');
    const broken = watch(of(1).pipe(dialogs.ifConfirmed(() => undefined)));
    expect([log, broken.log, panels()]).toEqual([
      ['error: Offline'],
      [expect.stringContaining('takes a string')],
      [],
    ]);
  });

  it('takes closeAll() as a no to the values that wait, and asks about later ones', () => {
    const { dialogs } = setup();
    const source = new Subject();
    const { log } = watch(source.pipe(dialogs.ifConfirmed('Sure?')));
    for (const value of [1, 2, 3]) source.next(value);
    dialogs.closeAll();
    expect(panels()).toEqual([]);
    source.next(4);
    press('OK');
    expect(log).toEqual([4]);
  });

  it('closes its dialog on unsubscribe, and asks no more', () => {
    const { dialogs } = setup();
    const { log, subscription } = watch(of(1, 2).pipe(dialogs.ifConfirmed({ title: 'Sure?' })));
    expect(panels()).toHaveLength(1);
    subscription.unsubscribe();
    expect([panels(), log]).toEqual([[], []]);
  });
});

describe('withProgress', () => {
  function start(options = {}) {
    jest.useFakeTimers();
    const source = new Subject();
    return {
      source,
      ...watch(source.pipe(setup().dialogs.withProgress({ title: 'Uploading', ...options }))),
    };
  }

  it('shows nothing for quick work', () => {
    const { source, log } = start();
    jest.advanceTimersByTime(299);
    source.next(1);
    source.complete();
    jest.advanceTimersByTime(1000);
    expect([panels(), log]).toEqual([[], [1, 'complete']]);
  });

  it.each([
    [(source) => source.complete(), 'complete'],
    [(source) => source.error('Offline'), 'error: Offline'],
  ])('stays long enough to be read, and then passes the end on (%#)', (end, expected) => {
    const { source, log } = start();
    jest.advanceTimersByTime(301);
    end(source);
    jest.advanceTimersByTime(498);
    expect([panels().length, log]).toEqual([1, []]);
    jest.advanceTimersByTime(1);
    expect([panels().length, log]).toEqual([0, [expected]]);
  });

  it("reads HttpClient's progress events, from before it showed too", () => {
    const { source, log } = start();
    const shown = () =>
      ['aria-valuenow', 'aria-valuemax'].map((name) => screen.getByRole('progressbar').getAttribute(name));
    source.next({ type: HttpEventType.UploadProgress, loaded: 30, total: 200 });
    jest.advanceTimersByTime(300);
    expect(shown()).toEqual(['30', '200']);
    source.next({ type: HttpEventType.DownloadProgress, loaded: 5 });
    jest.advanceTimersToNextFrame();
    expect([shown(), log.length]).toEqual([[null, null], 2]);
  });

  it('unsubscribes and errors with an AbortError on cancel', () => {
    const { source, log } = start({ cancellable: true });
    jest.advanceTimersByTime(300);
    press('Cancel');
    expect([source.observed, log]).toEqual([false, [expect.stringMatching(/^error: AbortError/)]]);
  });

  it('closes after an unsubscribe', () => {
    const { source, subscription } = start();
    jest.advanceTimersByTime(900);
    subscription.unsubscribe();
    expect([source.observed, panels()]).toEqual([false, []]);
  });
});

describe('runWithProgress', () => {
  beforeEach(() => jest.useFakeTimers());

  it('gives the value or the error of the work', async () => {
    const { dialogs } = setup();
    expect(await dialogs.runWithProgress(Promise.resolve(1))).toBe(1);
    await expect(
      dialogs.runWithProgress(() => {
        throw new Error('Offline');
      }),
    ).rejects.toThrow('Offline');
    jest.advanceTimersByTime(1000);
    expect(panels()).toEqual([]);
  });

  it('aborts the work and rejects with an AbortError on cancel', async () => {
    const work = deferred<number>();
    const result = setup().dialogs.runWithProgress(
      ({ abortSignal, update }) => {
        update({ value: 40 });
        abortSignal.addEventListener('abort', () => work.reject(abortSignal.reason));
        return work.promise;
      },
      { cancellable: true },
    );
    jest.advanceTimersByTime(300);
    expect(screen.getByRole('progressbar').getAttribute('aria-valuenow')).toBe('40');
    press('Cancel');
    await expect(result).rejects.toMatchObject({ name: 'AbortError' });
  });
});

describe('delayed progress', () => {
  beforeEach(() => jest.useFakeTimers());
  const kinds = () => panels().map((panel) => panel.dataset['kind']);

  it('waits for a dialog that has opened since the work began, but covers an older one', async () => {
    const { dialogs } = setup();
    const rest = deferred<string>();
    dialogs.prompt('Older');
    const result = dialogs.runWithProgress(async () => (await dialogs.confirm('Replace?')) && rest.promise);
    await jest.advanceTimersByTimeAsync(5000);
    expect(kinds()).toEqual(['prompt', 'confirm']);
    dialogs.openDialogs()[1].close(true);
    await jest.advanceTimersByTimeAsync(299);
    expect(kinds()).toEqual(['prompt']);
    await jest.advanceTimersByTimeAsync(1);
    expect(kinds()).toEqual(['prompt', 'progress']);
    rest.resolve('done');
    await jest.advanceTimersByTimeAsync(500);
    expect(await result).toBe('done');
  });

  it("waits for another library's dialog too", async () => {
    const { dialogs } = setup();
    document.body.innerHTML =
      '<div role="dialog">Older</div><div id="later" role="alertdialog" hidden></div>';
    void dialogs.runWithProgress(deferred().promise);
    for (const isHidden of [false, true]) {
      document.getElementById('later').hidden = isHidden;
      await jest.advanceTimersByTimeAsync(1000);
      expect(kinds()).toEqual(isHidden ? ['progress'] : []);
    }
  });

  it.each(['a navigation', 'closeAll()'])('never shows after %s, and the work runs on', async (way) => {
    const { dialogs } = setup(provideRouter([{ path: '**', children: [] }]));
    const router = TestBed.inject(Router);
    await router.navigateByUrl('/a');
    const work = deferred<string>();
    const result = dialogs.runWithProgress(work.promise);
    await (way === 'closeAll()' ? dialogs.closeAll() : router.navigateByUrl('/b'));
    await jest.advanceTimersByTimeAsync(1000);
    expect(kinds()).toEqual([]);
    work.resolve('done');
    expect(await result).toBe('done');
  });

  it('never shows if the work ends while it waits', async () => {
    const { dialogs } = setup();
    const source = new Subject();
    const { log } = watch(source.pipe(dialogs.withProgress()));
    const alert = dialogs.alert('Later');
    await jest.advanceTimersByTimeAsync(1000);
    source.complete();
    alert.close();
    await jest.advanceTimersByTimeAsync(1000);
    expect([kinds(), log]).toEqual([[], ['complete']]);
  });
});
