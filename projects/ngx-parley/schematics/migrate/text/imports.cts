import { posix } from 'node:path';
import type * as TS from 'typescript';
import { ts } from '../workspace/compilers.cjs';
import {
  after,
  applyEdits,
  before,
  gapAt,
  newlineOf,
  removeItems,
  removeStatement,
  replace,
  type Edit,
} from './edits.cjs';
import { findAll, nameOf, stringOf, walk } from './syntax.cjs';

interface Wanted {
  name: string;
  from: string;
  isType: boolean;
}

const specifiersIn = (file: TS.SourceFile): TS.ImportSpecifier[] =>
  file.statements
    .filter(ts.isImportDeclaration)
    .flatMap((statement) => findAll(statement, ts.isImportSpecifier));

const sourceOf = (specifier: TS.ImportSpecifier): string | undefined =>
  stringOf(specifier.parent.parent.parent.moduleSpecifier);

const parse = (path: string, text: string): TS.SourceFile =>
  ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);

/** The specifier with which one file imports another. */
export function specifierFor(path: string, target: string): string {
  const relative = posix.relative(posix.dirname(path), target).slice(0, -'.ts'.length);
  return relative.startsWith('../') ? relative : `./${relative}`;
}

/** How often each name is written outside the imports, other than as a member. */
function countNames(file: TS.SourceFile): Map<string, number> {
  const counts = new Map<string, number>();
  for (const statement of file.statements) {
    if (ts.isImportDeclaration(statement)) continue;
    walk(statement, (node) => {
      if (!ts.isIdentifier(node)) return;
      const { parent } = node;
      const isMember =
        (ts.isPropertyAccessExpression(parent) || ts.isPropertyAssignment(parent)) && parent.name === node;
      if (!isMember) counts.set(node.text, (counts.get(node.text) ?? 0) + 1);
    });
  }
  return counts;
}

/** Hands out names for edits to use, and brings an edited file's imports in line with what it then uses. */
export class Imports {
  readonly #wanted = new Map<TS.SourceFile, Map<string, Wanted>>();
  readonly #tidied = new Map<TS.SourceFile, { edited: string; text: string }>();
  readonly #taken = new Map<TS.SourceFile, Set<string>>();

  /** The name by which the file of `node` can use an export. It is an alias if the file has its own of that name. */
  use(node: TS.Node, name: string, from = 'ngx-parley', isType = false): string {
    const file = node.getSourceFile();
    const known = specifiersIn(file).find(
      (specifier) =>
        nameOf(specifier.propertyName ?? specifier.name) === name &&
        sourceOf(specifier) === from &&
        (isType || !ts.isTypeOnlyImportOrExportDeclaration(specifier)),
    );
    if (known) return known.name.text;

    const taken = this.#taken.get(file) ?? new Set(findAll(file, ts.isIdentifier).map(({ text }) => text));
    this.#taken.set(file, taken);
    let local = name;
    while (taken.has(local)) local = (name === name.toUpperCase() ? 'PARLEY_' : 'Parley') + local;
    this.#wanted.set(
      file,
      (this.#wanted.get(file) ?? new Map<string, Wanted>()).set(local, { name, from, isType }),
    );
    return local;
  }

  /** Adds the imports that the edits call for, and removes those that they left unused. */
  tidy(original: TS.SourceFile, edited: string): string {
    const known = this.#tidied.get(original);
    if (known?.edited === edited) return known.text;
    const file = parse(original.fileName, edited);
    const used = countNames(file);
    const wanted = [...(this.#wanted.get(original) ?? [])].filter(([local]) => used.has(local));
    const added = applyEdits(edited, addImports(file, wanted));
    const text = removeUnused(parse(original.fileName, added), countNames(original), used);
    this.#tidied.set(original, { edited, text });
    return text;
  }
}

function addImports(file: TS.SourceFile, wanted: [string, Wanted][]): Edit[] {
  const imports = file.statements.filter(ts.isImportDeclaration);
  const fromMaterial = imports.find(
    ({ moduleSpecifier }) => stringOf(moduleSpecifier) === '@angular/material/dialog',
  );
  const quote = imports[0]?.moduleSpecifier.getText()[0] ?? "'";
  const end = imports[0]?.getText().endsWith(';') === false ? '' : ';';

  return [...new Set(wanted.map(([, { from }]) => from))]
    .sort()
    .reverse()
    .map((source) => {
      const items = wanted
        .filter(([, { from }]) => from === source)
        .sort(([a], [b]) => a.localeCompare(b))
        .map(
          ([local, { name, isType }]) =>
            (isType ? 'type ' : '') + (local === name ? name : `${name} as ${local}`),
        );
      const last = specifiersIn(file)
        .filter((specifier) => sourceOf(specifier) === source && !specifier.parent.parent.isTypeOnly)
        .at(-1);
      if (last) return after(last, items.map((item) => `,${gapAt(last)}${item}`).join(''));

      const line = `import { ${items.join(', ')} } from ${quote}${source}${quote}${end}`;
      const neighbour = (source.startsWith('.') ? undefined : fromMaterial) ?? imports.at(-1);
      if (!neighbour) return before(file.statements[0], line + newlineOf(file));
      // After a comment on the same line, which belongs to the neighbour.
      const start = ts.getTrailingCommentRanges(file.text, neighbour.end)?.at(-1)?.end ?? neighbour.end;
      return { ...after(neighbour, newlineOf(file) + line), start, end: start };
    });
}

function removeUnused(
  file: TS.SourceFile,
  usedBefore: Map<string, number>,
  used: Map<string, number>,
): string {
  const isOrphan = (name: string): boolean => usedBefore.has(name) && !used.has(name);
  const edits: Edit[] = [];
  for (const statement of file.statements.filter(ts.isImportDeclaration)) {
    const bindings = statement.importClause?.namedBindings;
    if (!bindings) continue;
    const items: readonly (TS.ImportSpecifier | TS.NamespaceImport)[] = ts.isNamedImports(bindings)
      ? bindings.elements
      : [bindings];
    const orphans = items.filter(({ name }) => isOrphan(name.text));
    if (!orphans.length) continue;
    if (orphans.length === items.length && !statement.importClause?.name)
      edits.push(removeStatement(statement));
    else if (ts.isNamedImports(bindings)) edits.push(...removeItems(bindings.elements, orphans));
  }

  // Subclasses still pass the parameter, and the compiler lets one with an underscore go unused.
  for (const { name, parent } of findAll(file, ts.isTypeParameterDeclaration)) {
    const uses = findAll(parent, ts.isIdentifier).filter(({ text }) => text === name.text).length;
    const lostUses = usedBefore.get(name.text) !== used.get(name.text);
    if (uses === 1 && lostUses && ts.isClassLike(parent)) edits.push(replace(name, `_${name.text}`));
  }
  return applyEdits(file.text, edits);
}
