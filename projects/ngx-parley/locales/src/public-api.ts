// Each language is a plain object, so a bundler keeps only those that are imported.
export type { DialogLocale } from './locale';
export { ja, ko, zhHans, zhHant } from './languages/east-asian';
export { da, de, en, nb, nl, sv } from './languages/germanic';
export { el, fi, hu, tr } from './languages/other-european';
export { ar, fa, he } from './languages/right-to-left';
export { es, fr, it, ptBR, ptPT, ro } from './languages/romance';
export { cs, pl, ru, uk } from './languages/slavic';
export { bn, hi } from './languages/south-asian';
export { id, th, vi } from './languages/southeast-asian';
