import * as locales from '../../projects/ngx-parley/locales/src/public-api';
import { expect, PANEL, test } from '../support/test';

test.describe('at 320 px', () => {
  test.use({ viewport: { width: 320, height: 568 } });

  /** The labels in the panel that are cut off, stick out of it, or are broken within a word. */
  function misfits(selector: string) {
    const panel = $(selector);
    const parts = ['button', 'title', 'error-text'].map((part) => `[data-dialog-part=${part}]`);
    return [...panel.querySelectorAll(parts.join())].flatMap((element) => {
      // A very tall footer scrolls.
      element.scrollIntoView({ block: 'center' });
      const bounds = panel.getBoundingClientRect();
      const { left, right, top, bottom } = element.getBoundingClientRect();
      const row = element.parentElement.getBoundingClientRect();
      const words = [...element.textContent.matchAll(/[\p{sc=Latn}\p{sc=Cyrl}\p{sc=Grek}]+/gu)];
      const isBroken = words.some(({ 0: word, index }) => {
        const range = new Range();
        range.setStart(element.firstChild, index);
        range.setEnd(element.firstChild, index + word.length);
        return range.getClientRects().length > 1;
      });
      const fits = left >= bounds.left && right <= bounds.right && top >= row.top && bottom <= row.bottom;
      return fits && !isBroken && element.scrollWidth <= element.clientWidth ? [] : [element.textContent];
    });
  }

  const LONG = {
    ...locales.de,
    save: 'Änderungen an allen Dokumenten speichern und schließen',
    discard: 'Ungespeicherte Änderungen verwerfen',
    retry: 'Verbindung wiederherstellen',
  };

  test('the labels of every language fit, and longer ones wrap between words', async ({ user }) => {
    test.slow();
    for (const [name, labels] of Object.entries({ ...locales, LONG })) {
      await user.run(
        ({ confirm, error, save, discard, cancel, retry }, direction) => {
          t.dialogs.closeAll();
          const message = t.parley.html(() => Promise.reject(error));
          const buttons = { okLabel: save, denyLabel: discard, cancelLabel: cancel };
          t.dialogs.confirm({ title: confirm, message, ...buttons, direction, animation: 'none' });
          t.retry = retry;
        },
        labels,
        ['ar', 'fa', 'he'].includes(name) ? 'rtl' : 'ltr',
      );
      await user.opened();
      // The fixture app's own labels are English.
      await user.run(() => ($('[data-dialog-part=error] button').textContent = t.retry));
      expect.soft(await user.run(misfits, PANEL), name).toEqual([]);
    }
  });
});

for (const [type, keys, error] of [
  ['email', 'ada', 'Enter an email address.'],
  ['url', 'ada', 'Enter a web address.'],
  ['number', '1e', 'Enter a number.'],
  ['date', '1', 'Enter a valid value.'],
]) {
  test(`a prompt for ${type} words its error from the labels, not from the browser`, async ({
    user,
    page,
  }) => {
    await user.run((type) => void t.dialogs.prompt({ message: 'Value', type, required: true }), type);
    await user.opened();
    await user.type(keys);
    await user.press('Enter');
    await expect(page.getByRole('alert')).toHaveText(error);
  });
}
