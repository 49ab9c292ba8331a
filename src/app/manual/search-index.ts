import type { default as MiniSearch, SearchResult } from 'minisearch';

/** What a search can lead to: the text under a heading, a row that defines a name, or an example. */
export interface Passage {
  url: string;
  page: string;
  title: string;
  text: string;
  code?: string;
  /** Other words in which people ask for it. */
  asked?: string;
  /** The names that it defines, such as an option's. */
  defines?: string[];
}

/** A passage, with the words around the first match. */
export interface Result extends Passage {
  excerpt: { before: string; match: string; after: string };
}

const MOST_RESULTS = 8;
const EXCERPT = { before: 30, after: 80 };

/** Words that only hold a question together, and those that every page is about. */
const IGNORED = new Set(
  `a about also am an and another any are as at be been being but by can could did do does for from get had has have how i if
  in inside into is it its just let like make me must my need of on onto or our please possible s should so some something t
  than that the their them then there these this those to us use using via want was way we were what when where whether which
  while why will with within would you your angular dialog dialogs modal modals`.split(/\s+/),
);

/** The first word of each group stands for the others. */
const SYNONYMS = [
  'popover popconfirm',
  'drawer sidebar offcanvas sidenav',
  'backdrop overlay',
  'hide remove',
  'wide width',
  'unsaved dirty',
  'colour color',
  'centre center',
  'close dismiss',
  'prevent stop disable',
  'confirm confirmation',
  'validate validation validator',
  'language translate translation i18n locale localise localize localization',
  'route router routing url',
  'navigate navigation',
  'animate animation transition',
  'accessibility accessible a11y wcag',
  'phone mobile',
  'fake mock stub',
  'maximize maximise',
  'migrate migration',
  'several multiple nested',
  'css style styling',
  'wizard stepper multistep',
];

/** Cuts off the commonest English endings, which is enough for "closing" and "closable" to find "closes". */
const stem = (word: string): string =>
  word
    .replace(/ies$/, 'y')
    .replace(/(?<=..[^s])s$/, '')
    .replace(/(?<=...)(ing|ed)$|(?<=....)(able|ible|ly)$/, '')
    .replace(/([bgmnpt])\1$/, '$1')
    .replace(/(?<=...)e$/, '');

const canonical = new Map(
  SYNONYMS.map((group) => group.split(' ').map(stem)).flatMap((words) =>
    words.map((word) => [word, words[0]]),
  ),
);

function termOf(word: string): string | undefined {
  const lower = word.toLowerCase();
  if (!lower || IGNORED.has(lower)) return undefined;
  return canonical.get(stem(lower)) ?? stem(lower);
}

const wordsIn = (text: string): string[] => text.split(/[^\p{L}\p{N}]+/u);

/** A name such as `closeOnBack` is also found by its parts. */
const withParts = (word: string): string[] => [...new Set([word, ...word.split(/(?<=[a-z])(?=[A-Z])/)])];

/** A name without the signs that code puts around it. */
const bare = (name: string): string => name.replace(/[^\w-]/g, '').toLowerCase();

/** Makes the function that searches these passages. */
export function createSearch(Index: typeof MiniSearch, passages: Passage[]): (query: string) => Result[] {
  const index = new Index({
    fields: ['title', 'page', 'text', 'code', 'asked'],
    tokenize: (text) => wordsIn(text).flatMap(withParts),
    processTerm: termOf,
  });
  index.addAll(passages.map((passage, id) => ({ ...passage, asked: otherWordsFor(passage), id })));

  return (query) => {
    const found = index.search(query, {
      tokenize: wordsIn,
      // The last word may be half typed, and a word that the manual lacks may be misspelt.
      prefix: (_, place, terms) => place === terms.length - 1,
      fuzzy: (term) => !index.search(term, { processTerm: (same) => same }).length && 0.2,
      boost: { title: 2.5, asked: 2.5, page: 1.2, code: 0.3 },
      boostDocument: (id: number) => weightOf(passages[id]),
    });
    // A passage that has every word beats one that has one of them in its heading. A heading's first word says what
    // it is about: "Change an open dialog" is not about opening.
    const rank = ({ id, score, queryTerms }: SearchResult): number =>
      score * queryTerms.length * (queryTerms.includes(leadOf(passages[id as number])) ? 1.4 : 1);
    found.sort((a, b) => rank(b) - rank(a));
    const isName = !/\s/.test(query.trim());
    const definitions = passages.filter(
      ({ defines }) => isName && defines?.some((name) => bare(name) === bare(query)),
    );
    const terms = new Set(found.flatMap((result) => result.terms));
    return [...new Set([...definitions.slice(0, 3), ...found.map(({ id }) => passages[id as number])])]
      .slice(0, MOST_RESULTS)
      .map((passage) => ({
        ...passage,
        excerpt: excerptOf(passage.text, definitions.includes(passage) ? new Set() : terms),
      }));
  };
}

/** The fields' scores add up, so a word that the heading has must not count again. */
function otherWordsFor({ title, asked = '' }: Passage): string {
  const inTitle = wordsIn(title).map(termOf);
  return wordsIn(asked)
    .filter((word) => !inTitle.includes(termOf(word)))
    .join(' ');
}

const leadOf = ({ title }: Passage): string => wordsIn(title).map(termOf).find(Boolean) ?? '';

/** The guide explains. The reference only lists, and two pages speak of everything in passing. */
function weightOf({ url, text, defines }: Passage): number {
  // A heading with nothing under it only leads on to the next.
  if (!text) return 0.3;
  if (/^\/manual\/(architecture|migrating)#/.test(url)) return 0.3;
  if (defines || url.endsWith('#edge-cases') || url.startsWith('/manual/api')) return 0.5;
  return url.startsWith('/manual/') ? 1 : 0.6;
}

function excerptOf(text: string, terms: Set<string>): Result['excerpt'] {
  const first = [...text.matchAll(/[\p{L}\p{N}]+/gu)].find(([word]) => terms.has(termOf(word) ?? ''));
  const start = first?.index ?? 0;
  const match = first?.[0] ?? '';
  const before = text.slice(0, start);
  const after = text.slice(start + match.length);
  return {
    before: before.length > EXCERPT.before ? before.slice(-EXCERPT.before).replace(/^\S*/, '…') : before,
    match,
    after: after.length > EXCERPT.after ? after.slice(0, EXCERPT.after).replace(/\s*\S*$/, '…') : after,
  };
}
