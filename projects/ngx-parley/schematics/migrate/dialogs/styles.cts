import type * as TS from 'typescript';
import type { Migration } from '../plan/migration.cjs';
import type { Finding, Reason } from '../plan/plan.cjs';
import type { Place } from '../text/edits.cjs';
import { classAround, pathOf } from '../text/syntax.cjs';
import { ts } from '../workspace/compilers.cjs';
import { itemsOf, metadataOf } from '../workspace/decorators.cjs';
import { attributeOf } from '../workspace/templates.cjs';

// Stylesheets are only searched, never edited, so their text is enough.
const MATERIAL_NAME =
  /(?<![\w-])(?:--|\.)?(?:mat-mdc-dialog|mat-dialog|mdc-dialog)[\w-]*|\bdialog-(?:overrides|theme)\b/g;
const M2_THEME =
  /define-(?:light|dark)-theme|mat-(?:light|dark)-theme|prebuilt-themes\/(?:indigo-pink|deeppurple-amber|pink-bluegrey|purple-green)/;
const M3_THEME = /\.(?:define-)?theme\(|prebuilt-themes\/(?:azure-blue|rose-red|cyan-orange|magenta-violet)/;
const PARTS = { title: 'title', content: 'section', actions: 'actions' };

export const LOOKS_FOR_MATERIAL: Reason = [
  "This looks for one of Material's dialog elements.",
  'Use `ref.element` or a `[data-dialog-part]` selector.',
];

const stylesheetsOf = ({ files }: Migration): string[] =>
  files.withExtension('.css', '.scss', '.sass', '.less');

/** Material 2 themes put a dialog's actions at the start, and Material 3 ones at the end, as we do. */
export function usesMaterial2(migration: Migration): boolean {
  const { files } = migration;
  const configs = files
    .withExtension('.json')
    .filter((path) => path.endsWith('/angular.json') || path.endsWith('/project.json'));
  const texts = [...stylesheetsOf(migration), ...configs].map((path) => files.read(path));
  return texts.some((text) => M2_THEME.test(text)) && !texts.some((text) => M3_THEME.test(text));
}

function counterpartOf(name: string): string | undefined {
  if (name.startsWith('--mat-dialog-container') && name.endsWith('-width') && !name.includes('small'))
    return undefined;
  if (name.startsWith('--') || name.startsWith('dialog-'))
    return "the --dialog-* variables of ngx-parley's docs/theming.md";
  if (name.endsWith('close')) return 'a class of your own';
  const part = Object.entries(PARTS).find(([word]) => name.includes(word))?.[1] ?? 'panel';
  return `[data-dialog-part='${part}']`;
}

/** Some templates borrow Material's styles by naming its classes. */
function classAttributesOf({ templates }: Migration): (Place & { text: string })[] {
  return [...templates.all.values()]
    .filter(({ text }) => text.includes('mdc-dialog'))
    .flatMap(({ path, tags }) =>
      tags
        .flatMap((tag) => attributeOf(tag, 'class')?.valueSpan ?? [])
        .map((span) => ({ path, start: span.start.offset, text: span.toString() })),
    );
}

/** Each selector or variable for Material's dialog, with what to write instead. */
export function findStyles(migration: Migration): Finding[] {
  const { code, files } = migration;
  const inline = code.classes.flatMap((type) => itemsOf(code, metadataOf(type, 'styles')));
  const sheets = [
    ...stylesheetsOf(migration).map((path) => ({ path, start: 0, text: files.read(path) })),
    ...inline.map((node) => ({ path: pathOf(node), start: node.getStart(), text: node.getText() })),
    ...classAttributesOf(migration),
  ];
  return sheets.flatMap(({ path, start, text }) =>
    [...text.matchAll(MATERIAL_NAME)].flatMap(({ 0: name, index }) => {
      const counterpart = counterpartOf(name);
      return counterpart ? [{ path, start: start + index, reason: [name, counterpart] as const }] : [];
    }),
  );
}

/** Code that looks for Material's elements would find nothing in a moved dialog. Returns those places in specs. */
export function checkQueries(migration: Migration): TS.Node[] {
  const { code, plan } = migration;
  const queries = code.strings.filter((node) => {
    const isSelector = node.text.search(MATERIAL_NAME) >= 0 && !node.text.includes('<');
    return (
      isSelector &&
      !ts.findAncestor(node, (outer) => ts.isDecorator(outer) || ts.isImportDeclaration(outer)) &&
      !node.text.includes('/')
    );
  });
  for (const query of queries.filter((node) => !code.inSpec(node))) {
    const type = classAround(query);
    const isDialog =
      type &&
      (migration.contents.has(type) ||
        [...migration.opens.values()].some(({ components }) => components.includes(type)));
    const calls = [...migration.opens.keys()].filter((call) => type && classAround(call) === type);
    if (!isDialog && !calls.length) migration.note(query, LOOKS_FOR_MATERIAL);
    else plan.leave(query, query, LOOKS_FOR_MATERIAL);
    for (const unit of isDialog ? [type, ...calls] : calls) plan.needs(unit, query);
  }
  return queries.filter((node) => code.inSpec(node));
}
