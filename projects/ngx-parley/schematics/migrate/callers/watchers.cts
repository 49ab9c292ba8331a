import type * as TS from 'typescript';
import type { Migration } from '../plan/migration.cjs';
import type { Reason, Unit } from '../plan/plan.cjs';
import { after, before, lineBreakAt, replace, type Edit } from '../text/edits.cjs';
import { callOf, findAll, memberOf, nameOf, pathOf, statementsAfter } from '../text/syntax.cjs';
import { wholeUse } from '../workspace/code.cjs';
import { ts } from '../workspace/compilers.cjs';
import { secondService, splittable, type Field } from './fields.cjs';
import { COMMON_MEMBERS } from './ref-members.cjs';

/** The members that look at every open dialog, and would miss those of the other library. */
export const WATCHERS = ['closeAll', 'openDialogs', 'getDialogById', 'afterAllClosed', 'afterOpened'];

const OPENERS = [
  'open',
  'alert',
  'confirm',
  'prompt',
  'progress',
  'flow',
  'ifConfirmed',
  'withProgress',
  'runWithProgress',
];
const DECLARED = [
  'Dialog',
  'DialogTrigger',
  'TooltipDialog',
  'DialogLayers',
  'DialogModule',
  'dialogRoute',
  'confirmGuard',
];

export const watchesAll = (member: string): Reason => [
  `\`${member}\` would not see the dialogs that moved.`,
  "Write it with DialogService's `openDialogs()` signal or `closeAll()`, and run again.",
];

const asksOne = (member: string): Reason => [
  `This \`${member}\` cannot be made to ask both libraries, and some dialogs have to stay.`,
  'Move it into a method of a class that injects MatDialog, and run again.',
];

/** While both libraries have dialogs, both are told to close theirs. */
export function convertCloseAll(migration: Migration, access: TS.PropertyAccessExpression, unit: Unit): void {
  const call = access.parent;
  const statement = call.parent;
  const [next] = statementsAfter(call);
  needsAll(migration, unit);
  if (next && findOurs(migration, next, 'closeAll')) return;

  askBoth(migration, access, unit, (field) => {
    const second = `${field.access}.closeAll()`;
    if (!ts.isExpressionStatement(statement)) return [before(call, '{ '), after(call, `; ${second}; }`)];
    if ('statements' in statement.parent) return [after(statement, `${lineBreakAt(statement)}${second};`)];
    return [replace(statement, `{ ${call.getText()}; ${second}; }`)];
  });
}

/** Whether a `closeAll()` stands where a second can follow it. */
const standsAlone = ({ parent }: TS.CallExpression): boolean =>
  ts.isExpressionStatement(parent) || ts.isArrowFunction(parent);

/** While both libraries have dialogs, their lists are joined. Returns whether the use would be the same for both. */
export function convertOpenDialogs(
  migration: Migration,
  access: TS.PropertyAccessExpression,
  unit: Unit,
): boolean {
  const { plan } = migration;
  const joined = ts.isSpreadElement(access.parent) ? access.parent.parent : undefined;
  const ours = joined && findOurs(migration, joined, 'openDialogs');
  if (!ours && !usesCommonMembers(migration, access)) return false;

  needsAll(migration, unit);
  migration.listReaders.add(unit);
  if (ours) plan.edit(unit, replace(joined, `${access.getText()}()`));
  else {
    plan.edit(unit, after(access, '()'));
    askBoth(migration, access, unit, (field) => [
      replace(access, `[...${access.getText()}, ...${field.access}.openDialogs()]`),
    ]);
  }
  return true;
}

/** A template can ask only one library, and only `closeAll()` is written alike in both. */
export function judgeTemplateUse(migration: Migration, holder: TS.Node, member: string): void {
  if (member !== 'closeAll' || hasOwnDialogs(migration))
    return migration.leaveAll(holder, watchesAll(member));
  needsAll(migration, holder);
  migration.allOrNone((holder as TS.NamedDeclaration).name!, holder, asksOne(member));
}

function needsAll({ plan, opens }: Migration, unit: Unit): void {
  for (const open of opens.keys()) plan.needs(unit, open);
}

/** Whether a list of refs is only counted, or given a callback that any ref would serve. */
function usesCommonMembers({ code }: Migration, list: TS.Node): boolean {
  const member = memberOf(list);
  if (nameOf(member) === 'length') return true;
  const callback = member && callOf(member)?.arguments[0];
  if (
    !['forEach', 'some', 'every'].includes(nameOf(member) ?? '') ||
    !callback ||
    !ts.isArrowFunction(callback)
  )
    return false;
  return callback.parameters.every(
    (ref) =>
      !ref.type &&
      ts.isIdentifier(ref.name) &&
      code.usesOf(ref).every((use) => COMMON_MEMBERS.includes(nameOf(memberOf(use)) ?? '')),
  );
}

/** If the service stays while any dialog moves, DialogService is injected beside it and asked as well. */
function askBoth(
  migration: Migration,
  access: TS.PropertyAccessExpression,
  unit: Unit,
  edits: (field: Field) => Edit[],
): void {
  const { plan, opens } = migration;
  const member = access.name.text;
  const call = callOf(access);
  if (hasOwnDialogs(migration)) {
    plan.needs(unit, access);
    return migration.leaveAll(access, [
      `DialogService's \`${member}\` would also take in the dialogs that the app already opens with ngx-parley.`,
      member === 'closeAll'
        ? 'If that is right, call it on the line after this one, and run again.'
        : 'If that is right, write `[...dialog.openDialogs, ...dialogService.openDialogs()]`, and run again.',
    ]);
  }
  const type = (!call || standsAlone(call)) && splittable(migration, access);
  const field = type && secondService(migration, type);
  for (const open of opens.keys()) {
    if (field) plan.editLater(open, () => (plan.moves(unit) ? [] : [...edits(field), ...field.edits]));
  }
  if (!field) migration.allOrNone(access, unit, asksOne(member));
}

function isOurs({ code }: Migration, access: TS.PropertyAccessExpression): boolean {
  const declaration = code.declarationOf(access);
  return !!declaration && pathOf(declaration).endsWith('/ngx-parley.d.ts');
}

const findOurs = (migration: Migration, root: TS.Node, member: string): TS.Node | undefined =>
  findAll(root, ts.isPropertyAccessExpression).find(
    (access) => access.name.text === member && isOurs(migration, access),
  );

/** Whether the app shows dialogs with ngx-parley that no run of this command converted. */
function hasOwnDialogs(migration: Migration): boolean {
  const { code } = migration;
  const imports = code.importSpecifiers.filter(
    (specifier) =>
      specifier.parent.parent.parent.moduleSpecifier.getText().includes('ngx-parley') &&
      !code.inSpec(specifier),
  );
  if (!imports.length) return false;
  const calls = OPENERS.flatMap((member) => code.named(member))
    .map(wholeUse)
    .filter(ts.isPropertyAccessExpression)
    .filter((access) => !code.inSpec(access) && isOurs(migration, access));
  return (
    calls.some((access) => !access.parent.getText().includes('MATERIAL_LIKE')) ||
    imports.some(({ propertyName, name }) => DECLARED.includes((propertyName ?? name).text))
  );
}
