import { computed, signal } from '@angular/core';
import { screen } from '@testing-library/dom';
import { provideDialogs } from 'ngx-parley/lazy';
import * as locales from 'ngx-parley/locales';
import { button, settle, setup } from '../../test/helpers';

const { en, fr } = locales;
const COMPOUND_SCRIPTS = { Jpan: ['Han', 'Kana'], Kore: ['Hang'], Hans: ['Han'], Hant: ['Han'] };
const tagOf = (name: string) => name.replace(/[A-Z]/, '-$&');

describe.each(Object.entries(locales))('%s', (name, labels) => {
  it('is named by its tag', () => {
    expect(Intl.getCanonicalLocales(tagOf(name))).toEqual([tagOf(name)]);
    expect(new Intl.DisplayNames('en', { type: 'language', fallback: 'none' }).of(tagOf(name))).toBeDefined();
  });

  it('has every label, in its own script and not left in English', () => {
    const { script } = new Intl.Locale(tagOf(name)).maximize();
    const scripts = COMPOUND_SCRIPTS[script] ?? [script];
    const letters = new RegExp(scripts.map((code) => `\\p{Script=${code}}`).join('|'), 'u');
    const isWrong = ([key, text]) => !letters.test(text) || (labels !== en && text === en[key]);
    expect(Object.keys(labels)).toEqual(Object.keys(en));
    expect(
      Object.entries(labels)
        .filter(([, text]) => text !== 'OK')
        .filter(isWrong),
    ).toEqual([]);
  });

  it('tells apart the buttons that stand side by side, and the errors', () => {
    const { ok, cancel, close, retry, save, discard } = labels;
    const { required, invalid, invalidEmail, invalidUrl, invalidNumber } = labels;
    expect(new Set([ok, cancel, close, retry, save, discard]).size).toBe(6);
    expect(new Set([required, invalid, invalidEmail, invalidUrl, invalidNumber]).size).toBe(5);
  });

  it('labels a confirm', () => {
    setup(provideDialogs({ labels })).dialogs.confirm({ message: '?' });
    const dialog = screen.getByRole('alertdialog', { name: labels.confirm });
    expect(dialog.textContent).toContain(labels.ok);
    expect(dialog.textContent).toContain(labels.cancel);
  });
});

it('switches the language of an open dialog through signals', async () => {
  const locale = signal(en);
  const labels = Object.fromEntries(Object.keys(en).map((key) => [key, computed(() => locale()[key])]));
  setup(provideDialogs({ labels })).dialogs.confirm({ message: '?' });
  const cancel = button('Cancel');
  locale.set(fr);
  await settle();
  expect(button('Annuler')).toBe(cancel);
  expect(screen.getByRole('alertdialog', { name: 'Confirmation' })).toBeTruthy();
});
