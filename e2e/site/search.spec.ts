import { readFileSync } from 'node:fs';
import { expect, expectAccessible } from '../support/test';
import { test } from './site';

/** Questions in a user's words, and the section that each should find first. */
const QUESTIONS = {
  'unsaved changes': 'forms#keep-unsaved-changes',
  'scroll inside dialog': 'layout#scroll-long-content',
  'make dialog scrollable': 'layout#scroll-long-content',
  'open a modal': 'dialogs#open-a-component',
  'closable only by a button': 'dialogs#ask-before-closing',
  'how do I stop the user from closing the modal': 'dialogs#ask-before-closing',
  'disable backdrop click': 'dialogs#ask-before-closing',
  'pass data to a dialog': 'dialogs#pass-data',
  'return a value': 'dialogs#return-a-result',
  'nested dialogs': 'dialogs#several-dialogs-at-once',
  'session expired': 'dialogs#ask-from-an-http-interceptor',
  'warn before leaving the page': 'routing#ask-before-leaving-a-page',
  'back button': 'routing#back-and-unsaved-changes',
  'deep link': 'routing#give-a-dialog-a-url',
  'dark mode': 'theming#light-and-dark',
  'make it wider': 'layout#size-and-position',
  'side panel': 'layout#drawers',
  'keyboard covers input': 'layout#the-virtual-keyboard',
  'loading spinner': 'loading#load-the-component-or-its-inputs',
  'multi step wizard': 'forms#build-a-wizard',
  'form validation': 'forms#validate-before-saving',
  'show error message when save fails': 'buttons#when-an-action-fails',
  'are you sure before delete': 'helpers#alert-and-confirm',
  'mock dialog': 'testing#fake-the-answers',
  'right to left': 'languages#choose-a-language',
  'dropdown behind dialog': 'troubleshooting#a-popup-shows-behind-the-dialog',
  canClose: 'api#dialogbehaviour-canclose',
  maxwidth: 'api#dialoglayout-maxwidth',
  'closeOnBack()': 'api#closeonback',
  '--dialog-radius': 'theming#variables---dialog-radius',
};

test('search finds the section that answers a question, and leads to it by keyboard', async ({
  page,
  visit,
}) => {
  await visit('');
  const field = page.getByRole('searchbox');
  const results = page.locator('search a');
  for (const [question, section] of Object.entries(QUESTIONS)) {
    await field.fill(question);
    await expect
      .soft(results.first(), question)
      .toHaveAttribute('href', `/manual/${section}`, { timeout: 3000 });
  }
  await field.fill('change a quantity');
  await expect(results.first()).toHaveAttribute('href', '/basket');

  await field.fill('canClose');
  await expect(results.first()).toContainText('Whether the dialog may be dismissed');
  await expectAccessible(page);
  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowUp', 'Enter']) await page.keyboard.press(key);
  const row = page.locator('#dialogbehaviour-canclose');
  await expect(row).toBeFocused();
  await expect(row).toBeInViewport();
  await row.getByRole('link', { name: 'CloseGuard' }).click();
  await expect(page.getByRole('heading', { name: 'CloseGuard' })).toBeFocused();
});

test('each list of search words belongs to a section', () => {
  const read = (path: string) => JSON.parse(readFileSync(path, 'utf8'));
  const urls = read('dist/demo/browser/pages/manual.search.json').map(({ url }) => url);
  const topics = Object.keys(read('scripts/search-words.json'));
  expect(topics.filter((topic) => !urls.includes(`/manual/${topic}`))).toEqual([]);
});
