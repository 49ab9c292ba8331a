import { posix } from 'node:path';
import type * as TS from 'typescript';
import { providerOf } from '../callers/tokens.cjs';
import type { Migration } from '../plan/migration.cjs';
import type { Unit } from '../plan/plan.cjs';
import { specifierFor } from '../text/imports.cjs';
import { classAround, findAll, nameOf, pathOf, propertyOf, valueOf } from '../text/syntax.cjs';
import { ts } from '../workspace/compilers.cjs';
import { itemsOf } from '../workspace/decorators.cjs';
import { isInRoute, type Modules } from '../workspace/modules.cjs';
import { convertOption, WIDTHS, type Entry } from './option.cjs';

const CONSTANT = 'MATERIAL_LIKE';
const TYPE = 'MaterialLikeOptions';

const BASE: Entry[] = [
  ...Object.entries(WIDTHS),
  ['bodyPadding', 'false'],
  ['checkForms', 'false'],
  ['closeOnNavigation', "'history'"],
  ['data', 'null as unknown'],
];

const fileText = (entries: Entry[]): string => `import type { DialogCommonOptions } from 'ngx-parley';

// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type ${TYPE}<D = any> = DialogCommonOptions & { data?: D | null };

/** Makes a dialog size itself, pad its parts, treat forms and close on Back as it did with MatDialog. */
export const ${CONSTANT} = {
${[...new Map(entries)].map(([key, value]) => `  ${key}: ${value},`).join('\n')}
} satisfies ${TYPE};
`;

/** The generated file that holds Material's defaults and the app's own, one for each project. */
export class Defaults {
  readonly #migration: Migration;
  readonly #providers: { mention: TS.Node; entries: Entry[] }[] = [];
  readonly #apps: Set<string>;
  readonly #paths = new Map<string, string>();

  constructor(migration: Migration, modules: Modules) {
    const { code, files, plan } = migration;
    const boots = ['bootstrapApplication', 'bootstrapModule'].flatMap((name) => code.named(name));
    this.#migration = migration;
    this.#apps = new Set(boots.map((node) => files.projectOf(pathOf(node))));

    for (const mention of migration.mentionsOf('MAT_DIALOG_DEFAULT_OPTIONS')) {
      const provider = providerOf(mention);
      if (!provider || code.inSpec(mention)) continue;
      const type = classAround(mention);
      const isRoot = type ? modules.eager().has(type) : !isInRoute(mention);
      const entries = isRoot ? this.#read(propertyOf(provider, 'useValue')) : undefined;
      migration.handled.add(mention);
      this.#providers.push({ mention, entries: entries ?? [] });
      if (entries)
        migration.note(mention, [
          `These defaults were copied into ${CONSTANT}.`,
          'Remove them once no dialog is left on MatDialog.',
        ]);
      else {
        plan.leave(mention, mention, [
          'These defaults are not plain, convertible values among the root providers.',
          'Make them a `useValue` of literals there, or move them to the calls, and run again.',
        ]);
      }
    }
  }

  /** Whether the app has defaults of its own, which a call may have to override. */
  get isCustom(): boolean {
    return this.#providers.length > 0;
  }

  constantFor(unit: Unit): string {
    const { plan } = this.#migration;
    const providers = this.#providersFor(unit);
    for (const { mention } of providers) plan.needs(unit, mention);
    const isAppCode = this.#apps.has(this.#projectOf(unit));
    const differ = new Set(providers.map(({ entries }) => `${entries}`)).size > 1;
    const someAppHasNone = !isAppCode && providers.length > 0 && providers.length < this.#apps.size;
    if (differ || someAppHasNone) {
      plan.leave(unit, unit, [
        'The default options for this call depend on which app or module runs it.',
        'Move them to the calls, and run again.',
      ]);
    }
    return this.#migration.imports.use(unit, CONSTANT, this.#specifierFor(unit));
  }

  typeFor(node: TS.Node): string {
    return this.#migration.imports.use(node, TYPE, this.#specifierFor(node), true);
  }

  #projectOf(node: TS.Node): string {
    return this.#migration.files.projectOf(pathOf(node));
  }

  #providersFor(node: TS.Node): { mention: TS.Node; entries: Entry[] }[] {
    const project = this.#projectOf(node);
    const isOtherApp = (other: string): boolean =>
      other !== project && this.#apps.has(other) && this.#apps.has(project);
    return this.#providers.filter(({ mention }) => !isOtherApp(this.#projectOf(mention)));
  }

  #specifierFor(node: TS.Node): string {
    const project = this.#projectOf(node);
    const path = this.#paths.get(project) ?? this.#findOrMake(node);
    this.#paths.set(project, path);
    return specifierFor(pathOf(node), path);
  }

  #findOrMake(node: TS.Node): string {
    const { code, files, generated } = this.#migration;
    const existing = code
      .named(CONSTANT)
      .find(
        (name) => ts.isVariableDeclaration(name.parent) && this.#projectOf(name) === this.#projectOf(node),
      );
    if (existing) return pathOf(existing);

    let path = posix.join(files.sharedFolderFor(pathOf(node)), 'material-like.ts');
    while (files.paths.has(path)) path = `${path.slice(0, -'.ts'.length)}-dialog.ts`;
    generated.set(path, fileText([...BASE, ...(this.#providersFor(node)[0]?.entries ?? [])]));
    return path;
  }

  #read(value: TS.Expression | undefined): Entry[] | undefined {
    const migration = this.#migration;
    const [literal] = itemsOf(migration.code, value);
    if (!literal || !ts.isObjectLiteralExpression(literal)) return undefined;

    const entries: Entry[] = [];
    for (const property of literal.properties) {
      const names = findAll(property, ts.isIdentifier);
      const option = valueOf(property);
      if (ts.isSpreadAssignment(property) && migration.mentions.get(names[0]) === 'MatDialogConfig') {
        migration.handled.add(names[0]);
        continue;
      }
      const isLiteral = names.every(
        (name) => ts.isPropertyAssignment(name.parent) && name.parent.name === name,
      );
      const key = nameOf(property) ?? '';
      if (!option || !isLiteral || key === 'id') return undefined;
      const outcome = convertOption(migration, key, option, true);
      if (outcome !== 'same' && 'reason' in outcome) return undefined;
      entries.push(...(outcome === 'same' ? [[key, option.getText()] as Entry] : outcome.entries));
    }
    return entries.filter(([, text]) => text !== 'undefined');
  }
}
