import { signal } from '@angular/core';
import { provideDialogs } from 'ngx-parley/lazy';
import { de, type DialogLocale } from 'ngx-parley/locales';

provideDialogs({ labels: de });
provideDialogs({ labels: signal(de) });
provideDialogs({ labels: { ...de, save: 'Sichern' } });

declare const withoutDiscard: Omit<DialogLocale, 'discardChanges'>;

// @ts-expect-error A language has every label.
export const incomplete: DialogLocale = withoutDiscard;

// @ts-expect-error A language has no other keys.
export const misspelt: DialogLocale = { ...de, cancle: 'Abbrechen' };
