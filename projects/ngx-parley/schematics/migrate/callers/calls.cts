import type * as TS from 'typescript';
import type { Configs } from '../options/configs.cjs';
import type { Migration, Open } from '../plan/migration.cjs';
import { after, before, between } from '../text/edits.cjs';
import {
  assignmentTo,
  findAll,
  functionAround,
  isInside,
  memberOf,
  nameOf,
  propertyOf,
  statementsAfter,
  unwrap,
} from '../text/syntax.cjs';
import { ts } from '../workspace/compilers.cjs';
import { injectableAround, injectedField } from './fields.cjs';
import type { Refs } from './refs.cjs';

/** Rewrites each `open()` call: its type arguments, its options, and the type of its result. */
export function convertCalls(
  migration: Migration,
  refs: Refs,
  configs: Configs,
  lookups: TS.CallExpression[],
): void {
  const { plan } = migration;
  for (const open of migration.opens.values()) {
    const { call, inputs } = open;
    if (call.typeArguments) plan.edit(call, between(call, call.expression.end, call.arguments.pos - 1, ''));
    eraseComponentType(migration, open);
    keepDataType(migration, call);
    configs.convertArgument(call, [
      ...injectorOption(migration, open),
      ...(inputs.length ? [`inputs: { ${inputs.join(', ')} }`] : []),
    ]);
    if (refs.needsType(call)) cast(migration, call, resultTypeOf(migration, refs, open));
    checkLateData(migration, call);
  }
  for (const call of lookups) {
    if (refs.needsType(call)) cast(migration, call, `${refs.typeFor(call, 'any')} | undefined`);
  }

  for (const [id, unit] of configs.ids) {
    for (const call of lookups) plan.tie(call, unit);
    const caller = functionAround(id);
    if (caller && lookups.some((call) => isInside(call, caller))) continue;
    plan.leave(unit, id, [
      'Opening an `id` twice gives a second dialog or an error with MatDialog, and the open one with ngx-parley.',
      'Remove the `id`, or ask `getDialogById()` first in the same function, and run again.',
    ]);
  }
}

function cast({ plan }: Migration, call: TS.CallExpression, type: string): void {
  const { parent } = call;
  const needsBrackets =
    !!memberOf(call) ||
    ts.isNonNullExpression(parent) ||
    ts.isAwaitExpression(parent) ||
    ts.isPrefixUnaryExpression(parent);
  if (ts.isAsExpression(parent)) return;
  // Without a semicolon before it, a statement that starts with a bracket would call the line above.
  const statement = ts.findAncestor(call, ts.isExpressionStatement);
  const previous = statement?.getStart() === call.getStart() && call.getSourceFile().text[statement.pos - 1];
  const guard = previous && 'statements' in statement.parent && !endsStatement(statement) ? ';' : '';
  if (needsBrackets) plan.edit(call, before(call, `${guard}(`));
  plan.edit(call, after(call, ` as ${type}${needsBrackets ? ')' : ''}`));
}

function endsStatement(statement: TS.Statement): boolean {
  const { statements } = statement.parent as TS.Block;
  const previous = statements[statements.indexOf(statement) - 1];
  const isOpenEnded =
    previous &&
    (ts.isExpressionStatement(previous) ||
      ts.isVariableStatement(previous) ||
      !previous.getText().endsWith('}'));
  return !isOpenEnded || previous.getText().endsWith(';');
}

/** `open()` takes its result's type from the component, where Material took it from the caller. */
function resultTypeOf({ code }: Migration, refs: Refs, { call, components }: Open): string {
  const [component, , result] = call.typeArguments ?? [];
  const named = components.length === 1 && code.declarationOf(call.arguments[0]) === components[0];
  const type = refs.typeFor(
    call,
    result?.getText() ?? 'any',
    component?.getText() ?? (named ? call.arguments[0].getText() : 'any'),
  );
  if (!result) return type;

  const { checker } = code;
  const wanted = checker.getTypeFromTypeNode(result);
  const declared = components
    .flatMap((one) => checker.getTypeAtLocation(one).getProperties())
    .map((property) => checker.getTypeOfSymbolAtLocation(property, call) as TS.TypeReference)
    .flatMap((ref) => (ref.symbol?.name === 'MatDialogRef' ? (ref.typeArguments?.[1] ?? []) : []));
  const disagrees = declared.some(
    (own) => !checker.isTypeAssignableTo(own, wanted) && !checker.isTypeAssignableTo(wanted, own),
  );
  return disagrees ? `unknown as ${type}` : type;
}

/** The types of the options follow from the component's, which must then be one known class. */
function eraseComponentType({ code, plan, imports }: Migration, { call, components }: Open): void {
  const [content] = call.arguments;
  const type = code.checker.getTypeAtLocation(content);
  if (!components.length || type.symbol?.valueDeclaration === components[0] || type.flags & ts.TypeFlags.Any)
    return;
  const [open, close] = ts.isLeftHandSideExpression(content) ? ['', ''] : ['(', ')'];
  if (open) plan.edit(call, before(content, open));
  plan.edit(call, after(content, `${close} as ${imports.use(call, 'Type', '@angular/core', true)}<unknown>`));
}

/** The data's type argument checked a literal and typed its callbacks, which `satisfies` goes on doing. */
function keepDataType({ code, plan }: Migration, call: TS.CallExpression): void {
  const type = call.typeArguments?.[1];
  const data = call.arguments[1] && propertyOf(unwrap(call.arguments[1]), 'data');
  if (!type || !data || type.kind === ts.SyntaxKind.AnyKeyword) return;
  const isLocalType = findAll(type, ts.isIdentifier).some((name) => {
    const declaration = code.declarationOf(name);
    return (
      declaration?.getSourceFile() === call.getSourceFile() &&
      !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export)
    );
  });
  const isLiteral = ts.isObjectLiteralExpression(data) || ts.isArrayLiteralExpression(data);
  if (!isLiteral && !(isLocalType && ts.isLeftHandSideExpression(data))) return;
  const value = ts.isShorthandPropertyAssignment(data.parent) ? ': data' : '';
  plan.edit(call, after(data, `${value} satisfies ${type.getText()}`));
}

function injectorOption(migration: Migration, { call, needsInjector }: Open): string[] {
  if (!needsInjector) return [];
  const type = injectableAround(migration, call);
  if (!type) {
    migration.plan.leave(call, call, [
      "The dialog may need providers of a lazy module or route, and this code cannot inject that one's injector.",
      'Convert the call by hand, with the `injector` option, or move the providers to the root and run again.',
    ]);
    return [];
  }
  const field = injectedField(migration, type, 'dialogInjector', 'EnvironmentInjector', '@angular/core');
  migration.plan.edit(call, ...field.edits);
  return [`injector: ${field.access}`];
}

/** Material renders later, so its dialog starts with what the caller adds to the data after `open()`. */
function checkLateData({ plan }: Migration, call: TS.CallExpression): void {
  const data = call.arguments[1] && propertyOf(unwrap(call.arguments[1]), 'data');
  if (!data || !nameOf(data)) return;
  const late = statementsAfter(call)
    .flatMap((statement) => findAll(statement, ts.isPropertyAccessExpression))
    .find(
      (access) =>
        access.expression.getText() === data.getText() &&
        assignmentTo(access) &&
        functionAround(access) === functionAround(call),
    );
  if (late)
    plan.leave(call, late, [
      'The data is changed after `open()`. With ngx-parley the dialog has rendered by then.',
      'Move this before the call, and run again.',
    ]);
}
