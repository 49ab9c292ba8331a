import type { DialogLabels } from 'ngx-parley';

/** Every built-in label in one language, for `provideDialogs({ labels })`. */
export type DialogLocale = Readonly<Record<keyof DialogLabels, string>>;
