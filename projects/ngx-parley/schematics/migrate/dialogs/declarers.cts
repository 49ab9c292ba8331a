import type * as TS from 'typescript';
import type { Class, Migration } from '../plan/migration.cjs';
import { after, before, gapAt, prepend, removeItems, replace, type Edit } from '../text/edits.cjs';
import { classAround, nameOf, pathOf, propertyOf, valueOf } from '../text/syntax.cjs';
import { ts } from '../workspace/compilers.cjs';
import { classesIn, itemsOf, selectorOf } from '../workspace/decorators.cjs';
import { DIRECTIVES } from '../workspace/material.cjs';
import type { Modules } from '../workspace/modules.cjs';
import type { Part } from './parts.cjs';

/** Imports our directives wherever a converted template needs them, and takes out Material's where nothing does. */
export function convertDeclarers(migration: Migration, modules: Modules, parts: Part[]): void {
  const { plan, handled } = migration;
  const partsByScope = new Map<TS.ObjectLiteralExpression, Part[]>();
  for (const part of parts) {
    for (const scope of modules.scopesOf(part.type)) {
      if (modules.offers(propertyOf(scope, 'imports'), `MatDialog${part.kind}`) === false) continue;
      partsByScope.set(scope, [...(partsByScope.get(scope) ?? []), part]);
    }
  }

  const lists = new Set<TS.ArrayLiteralExpression>();
  for (const mention of migration.mentionsOf(...DIRECTIVES)) {
    const list = mention.parent;
    if (!ts.isArrayLiteralExpression(list) || nameOf(list.parent) === 'hostDirectives') continue;
    handled.add(mention);
    lists.add(list);
  }

  for (const [scope, own] of partsByScope) {
    const list = propertyOf(scope, 'imports');
    if (list && ts.isArrayLiteralExpression(list)) lists.delete(list);
    checkNames(migration, modules, scope, own);
    for (const { unit } of own) plan.editLater(unit, () => updateImports(migration, list, own));
  }
  for (const list of lists) {
    plan.editLater(list, () =>
      migration.files.inScope(pathOf(list)) ? removeItems(list.elements, unusedIn(migration, list, [])) : [],
    );
  }
}

/** Our directives would also take hold of an input, output or directive of the app's that has one of their names. */
function checkNames(
  migration: Migration,
  modules: Modules,
  scope: TS.ObjectLiteralExpression,
  parts: Part[],
): void {
  const { code, plan, templates } = migration;
  const imported = classesIn(code, propertyOf(scope, 'imports'));
  for (const kind of new Set(parts.map((part) => part.kind))) {
    const selector = `[dialog${kind}]`;
    const isOurs = (type: Class): boolean =>
      pathOf(type).endsWith('/ngx-parley.d.ts') &&
      [`Dialog${kind}`, 'DialogModule'].includes(nameOf(type) ?? '');
    if (imported.some(isOurs)) continue;
    const user = templates.placesOf(selector).find(({ host }) => modules.scopesOf(host).includes(scope));
    const rival =
      user?.host ?? [...modules.closureOf(imported)].find((type) => selectorOf(type)?.includes(selector));
    if (!rival) continue;
    for (const { unit } of parts.filter((part) => part.kind === kind)) {
      plan.leave(unit, rival.name ?? rival, [
        `\`dialog${kind}\` already means something else here.`,
        'Rename that, and run again.',
      ]);
    }
  }
}

function updateImports(migration: Migration, list: TS.Expression | undefined, parts: Part[]): Edit[] {
  const { code, plan, imports } = migration;
  if (!list) return [];
  const present = itemsOf(code, list).map((item) => item.getText());
  const names = [...new Set(parts.filter(({ unit }) => plan.moves(unit)).map(({ kind }) => `Dialog${kind}`))]
    .sort()
    .map((name) => imports.use(list, name))
    .filter((name) => !present.includes(name));

  if (!ts.isArrayLiteralExpression(list)) {
    if (!names.length) return [];
    if (ts.isShorthandPropertyAssignment(list.parent))
      return [after(list, `: [${names.join(', ')}, imports]`)];
    return [before(list, `[${names.join(', ')}, `), after(list, ']')];
  }
  const [first, ...others] = unusedIn(migration, list, parts);
  if (!names.length) return removeItems(list.elements, first ? [first, ...others] : []);
  if (!first) return [prepend(list, names)];
  return [replace(first, names.join(`,${gapAt(first)}`)), ...removeItems(list.elements, others)];
}

/** The items of a list that name Material's module or directives, and are no longer needed. */
function unusedIn(migration: Migration, list: TS.ArrayLiteralExpression, parts: Part[]): TS.Node[] {
  const { plan, mentions, templates, opens, files, code } = migration;
  const ofMaterial = list.elements.filter((item) => DIRECTIVES.includes(mentions.get(item) ?? ''));
  if (!ofMaterial.length) return [];
  const type = classAround(list);
  const template = type && valueOf(list.parent) ? templates.all.get(type) : undefined;
  const staying = [...opens.values()].filter(({ call }) => !plan.moves(call));
  const hasMoved =
    type &&
    (parts.length > 0 ||
      [...opens.values()].some(
        ({ call, components }) =>
          plan.moves(call) && (components.includes(type) || classAround(call) === type),
      ));
  if (files.unreadable.has(pathOf(list)) || parts.some(({ unit }) => !plan.moves(unit))) return [];
  if (code.inSpec(list) && !plan.moves(list.getSourceFile())) return [];

  if (!migration.allMove && !(template && hasMoved)) return [];

  // The module also brings the `dir` directive, and a MatDialog that sees the providers around it.
  const setsDirection = (text: string): boolean => text.includes(' dir=') || text.includes('[dir]');
  const isModuleNeeded = template
    ? setsDirection(template.text) || staying.some(({ needsInjector }) => needsInjector)
    : [...templates.all.values()].some(({ text }) => setsDirection(text));
  return ofMaterial.filter((item) => !isModuleNeeded || mentions.get(item) !== 'MatDialogModule');
}
