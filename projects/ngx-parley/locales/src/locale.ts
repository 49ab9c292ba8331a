import type { DialogLabels } from 'ngx-parley';

/** The labels that only `sheet()` and `maximizable()` use. */
type FeatureLabel = 'sheet' | 'maximize' | 'restore';

/** Every built-in label in one language, for `provideDialogs({ labels })`. Your own may leave out those of features. */
export type DialogLocale = Readonly<
  Record<Exclude<keyof DialogLabels, FeatureLabel>, string> & Partial<Record<FeatureLabel, string>>
>;
