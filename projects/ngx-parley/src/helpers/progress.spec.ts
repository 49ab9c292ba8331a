import { screen } from '@testing-library/dom';
import { key, listenToAnnouncer, press, setup } from '../../test/helpers';

const value = () => screen.getByRole('progressbar').getAttribute('aria-valuenow');
const nextFrame = () => jest.advanceTimersToNextFrame();

beforeEach(() => jest.useFakeTimers());

describe('progress', () => {
  it.each([
    [{}, null],
    [{ value: 4, max: 10 }, '4'],
    [{ value: -1 }, '0'],
    [{ value: 250 }, '100'],
    [{ value: Infinity }, '100'],
    [{ value: NaN }, null],
    [{ value: 1, max: 0 }, null],
    [{ value: 1, max: NaN }, null],
  ])('shows %p as %p', (options, expected) => {
    setup().dialogs.progress({ title: 'Uploading', ...options });
    expect(screen.getByRole('progressbar', { name: 'Uploading' }).getAttribute('aria-valuenow')).toBe(
      expected,
    );
  });

  it('draws 100,000 updates once, with the last values', () => {
    const ref = setup().dialogs.progress({ value: 0, max: 100_000, message: 'Starting' });
    const observer = new MutationObserver(() => undefined);
    observer.observe(ref.element, { subtree: true, attributeFilter: ['aria-valuenow'] });
    for (let i = 1; i <= 100_000; i++) ref.update({ value: i, message: `${i} rows` });
    nextFrame();
    expect([observer.takeRecords().length, value()]).toEqual([1, '100000']);
    expect(ref.element.textContent).toBe('100000 rows');
  });

  it('announces at most every five seconds', async () => {
    const ref = setup().dialogs.progress({ value: 0 });
    const [heard, said] = [listenToAnnouncer(), []];
    for (let i = 1; i <= 100; i++) {
      ref.update({ value: i });
      said.push(...(await heard(120)));
    }
    expect(said).toEqual(['1%', '42%', '84%']);
  });

  it('cannot be dismissed unless it is cancellable, which may change', async () => {
    const ref = setup().dialogs.progress({ title: 'Working' });
    key('Escape');
    expect([await ref.dismiss(), screen.queryByRole('button')]).toEqual([false, null]);
    ref.update({ cancellable: true });
    nextFrame();
    press('Cancel');
    expect([ref.closeReason(), ref.abortSignal.aborted]).toEqual(['cancel', true]);
  });

  it('does not abort the work when code closes it', () => {
    const ref = setup().dialogs.progress({ cancellable: true });
    ref.close();
    ref.update({ value: 1 });
    expect(ref.abortSignal.aborted).toBe(false);
  });

  it('announces a change that came too soon once its turn has come, unless it has closed by then', async () => {
    const ref = setup().dialogs.progress({ value: 0 });
    const heard = listenToAnnouncer();
    for (const message of ['Sent', 'Processing']) {
      ref.update({ value: 100, message });
      nextFrame();
    }
    expect(await heard(5500)).toEqual(['Sent, 100%', 'Processing, 100%']);
    ref.update({ message: 'Done' });
    nextFrame();
    ref.close();
    expect(await heard(5000)).toEqual([]);
  });
});
