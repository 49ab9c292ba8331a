import { signal } from '@angular/core';
import { screen } from '@testing-library/dom';
import { html } from 'ngx-parley';
import { provideDialogs } from 'ngx-parley/lazy';
import {
  button,
  deferred,
  key,
  listenToAnnouncer,
  panels,
  Plain,
  press,
  render,
  settle,
  setup,
} from '../../../test/helpers';

beforeEach(() => jest.useFakeTimers());

describe('the announcer', () => {
  it('has empty regions from the start, and they alone are live', async () => {
    const action = () => Promise.reject(new Error('Offline'));
    const { element } = setup().dialogs.prompt({ message: 'Name', action });
    const live = () => [
      ...element.querySelectorAll(
        '[aria-live=polite],[aria-live=assertive],:is([role=alert],[role=status]):not([aria-live=off])',
      ),
    ];
    const regions = live();
    expect(regions.map((region) => region.textContent)).toEqual(['', '', '']);
    press('OK');
    await settle();
    expect(live()).toEqual(regions);
    expect(screen.getByText('Offline').closest('[data-dialog-part=error]').getAttribute('aria-live')).toBe(
      'off',
    );
  });

  it.each([
    ['rejects', () => Promise.reject(new Error('Offline'))],
    [
      'throws',
      () => {
        throw new Error('Offline');
      },
    ],
  ])('says a failure once for each try, when the action %s', async (_, action) => {
    const ref = setup().dialogs.confirm({ message: 'Archive?', action });
    const heard = listenToAnnouncer('assertive');
    for (let tries = 0; tries < 2; tries++) {
      press('OK');
      await settle();
      ref.update({ title: `Try ${tries}` });
      expect(await heard(500)).toEqual(['Offline']);
    }
  });

  it('takes its words away again, so that they are not met twice in the dialog', async () => {
    setup().dialogs.prompt({ message: 'Name', required: true });
    const heard = listenToAnnouncer('assertive');
    key('Enter');
    expect(await heard(5000)).toEqual(['Enter a value.']);
    expect(screen.getAllByText('Enter a value.')).toHaveLength(1);
  });

  it("says a prompt's error at every try, unless focus comes to the field that it describes", async () => {
    setup().dialogs.prompt({ message: 'Name', validate: () => 'Taken' });
    const heard = listenToAnnouncer('assertive');
    for (let tries = 0; tries < 2; tries++) {
      key('Enter');
      expect(await heard(500)).toEqual(['Taken']);
    }
    button('OK').focus();
    press('OK');
    expect(document.activeElement).toBe(screen.getByRole('textbox', { description: 'Taken' }));
    expect(await heard(500)).toEqual([]);
  });

  it.each([
    [900, []],
    [20_000, ['Un instant…']],
  ])('says of an action that lasts %d ms: %p', async (ms, expected) => {
    const action = () => new Promise((_, reject) => setTimeout(reject, ms));
    setup(provideDialogs({ labels: { busy: 'Un instant…' } })).dialogs.confirm({
      message: 'Archive?',
      action,
    });
    const heard = listenToAnnouncer();
    press('OK');
    expect(await heard(30_000)).toEqual(expected);
  });

  it('says that a slow load is under way, and then the text that it brings', async () => {
    const markup = deferred<string>();
    setup().dialogs.open(html(markup.promise), { title: 'Tides', description: 'Today' });
    const heard = listenToAnnouncer();
    expect(await heard(2000)).toEqual(['Working…']);
    markup.resolve('<p>High at noon.</p>');
    expect(await heard(2000)).toEqual(['High at noon.']);
    expect(screen.getByRole('dialog', { description: 'Today' })).toBe(panels()[0]);
  });

  it('leaves loaded content that takes focus to the screen reader', async () => {
    setup().dialogs.open(async () => Plain, { title: 'Tides' });
    expect(await listenToAnnouncer()(2000)).toEqual([]);
    expect(document.activeElement).toBe(button('Inside'));
  });

  it('says a loaded message, which then is not the description as well', async () => {
    const { element } = setup().dialogs.alert({ message: html(Promise.resolve('High at noon.')) });
    expect(await listenToAnnouncer()(2000)).toEqual(['High at noon.']);
    expect(element.getAttribute('aria-describedby')).toBeNull();
  });

  it('says changes to a progress message, which stops being the description', async () => {
    const ref = setup().dialogs.progress({ message: 'Starting' });
    const heard = listenToAnnouncer();
    expect(screen.getByRole('dialog', { description: 'Starting' })).toBe(ref.element);
    ref.update({ message: 'Sending' });
    expect([await heard(500), ref.element.getAttribute('aria-describedby')]).toEqual([['Sending'], null]);
  });

  it.each([
    ['Saved', 'Saved. Text'],
    ['Overwrite?', 'Overwrite? Text'],
    ['Wait…', 'Wait… Text'],
    ['上書きしますか？', '上書きしますか？ Text'],
    ['هل تريد الحفظ؟', 'هل تريد الحفظ؟ Text'],
  ])('says the step %p as %p', async (title, expected) => {
    setup().dialogs.flow(async (step) => [
      await step.confirm('First'),
      await step.confirm({ title, message: 'Text' }),
    ]);
    const heard = listenToAnnouncer();
    press('OK');
    expect(await heard(2000)).toEqual([expected]);
  });

  it('leaves a new description to Chromium on Linux, and says only a repeat of it', async () => {
    jest.spyOn(navigator, 'userAgent', 'get').mockReturnValue('Mozilla/5.0 (X11; Linux x86_64) Chrome/156.0');
    setup().dialogs.flow(async (step) => [
      await step.confirm('First'),
      await step.prompt({ title: 'Rename', message: 'Text', label: 'Name', required: true }),
    ]);
    const [heard, errors] = [listenToAnnouncer(), listenToAnnouncer('assertive')];
    press('OK');
    expect(await heard(500)).toEqual(['Rename']);
    for (const expected of [[], ['Enter a value.']]) {
      key('Enter');
      expect(await errors(500)).toEqual(expected);
    }
  });

  it('says that a flow is at work between two steps', async () => {
    setup().dialogs.flow(async (step) => [await step.confirm('First'), await deferred().promise]);
    const heard = listenToAnnouncer();
    press('OK');
    expect(await heard(2000)).toEqual(['Working…']);
  });

  it('keeps a new alertdialog from being taken for an alert, and no later step', async () => {
    setup().dialogs.flow(async (step) => [await step.confirm('First'), await step.prompt('Name')]);
    const pane = panels()[0].parentElement;
    expect(pane.getAttribute('aria-live')).toBe('off');
    press('OK');
    await settle();
    expect(pane.getAttribute('aria-live')).toBeNull();
  });

  it('leaves no timer behind a closed dialog', async () => {
    const ref = setup().dialogs.confirm({ message: 'Archive?', action: () => deferred().promise });
    const heard = listenToAnnouncer();
    press('OK');
    await heard(500);
    ref.close();
    await heard(100);
    expect(jest.getTimerCount()).toBe(0);
  });
});

describe('a description for screen readers alone', () => {
  it('stands in for one that shows, and may be a signal', async () => {
    const ariaDescription = signal('A map');
    const { element } = setup().dialogs.open(Plain, {
      title: 'Harbour',
      description: 'Shown',
      ariaDescription,
    });
    const description = () =>
      ['aria-description', 'aria-describedby'].map((name) => element.getAttribute(name));
    expect([description(), element.textContent.includes('A map')]).toEqual([['A map', null], false]);
    ariaDescription.set(undefined);
    await settle();
    expect(description()).toEqual([null, screen.getByText('Shown').id]);
  });

  it('may be hidden text in the content', async () => {
    const { dialogs } = setup();
    const { template } = render('<ng-template #template><p dialogDescription hidden>A map</p></ng-template>');
    const { element } = dialogs.open(template, { title: 'Harbour' });
    await settle();
    expect(screen.getByRole('dialog', { description: 'A map' })).toBe(element);
  });
});
