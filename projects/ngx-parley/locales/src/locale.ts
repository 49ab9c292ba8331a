import type { DialogLabels } from 'ngx-parley';

/** The labels that a language may leave in English. */
type OptionalLabel = 'sheet' | 'maximize' | 'restore' | 'invalidForm' | 'keepEditing' | 'discardChanges';

/** Every built-in label in one language, for `provideDialogs({ labels })`. Your own may leave out a few. */
export type DialogLocale = Readonly<
  Record<Exclude<keyof DialogLabels, OptionalLabel>, string> & Partial<Record<OptionalLabel, string>>
>;
