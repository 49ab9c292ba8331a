import type * as TS from 'typescript';
import type { Class, Migration, Open } from '../plan/migration.cjs';
import type { Reason, Unit } from '../plan/plan.cjs';
import { after, between, lineBreakAt, removeStatement, replace, type Edit } from '../text/edits.cjs';
import {
  assignmentTo,
  callOf,
  classAround,
  findAll,
  functionAround,
  isInside,
  isPlainAssignment,
  memberOf,
  nameOf,
  propertyOf,
  statementsAfter,
  stringOf,
  unwrap,
} from '../text/syntax.cjs';
import { ts } from '../workspace/compilers.cjs';
import { decoratorOf } from '../workspace/decorators.cjs';
import { accessesFrom, membersOf } from '../workspace/members.cjs';

const FIRST_HOOKS = [
  'ngOnChanges',
  'ngOnInit',
  'ngDoCheck',
  'ngAfterContentInit',
  'ngAfterContentChecked',
  'ngAfterViewInit',
  'ngAfterViewChecked',
];

const TOO_LATE: Reason = [
  'This reaches the component before MatDialog has rendered it. With ngx-parley it has rendered by then.',
  'Pass the values in `data`, or assign plain `@Input()`s right after `open()`, and run again.',
];

/** Converts a use of `componentInstance` or `componentRef`. Returns whether it now goes through `ref.component`. */
export function convertInstance(
  migration: Migration,
  access: TS.PropertyAccessExpression,
  unit: Unit,
): boolean {
  const { code, plan } = migration;
  const member = memberOf(access);
  if (member && moveToInputs(migration, access, member)) return false;

  const direct = replace(access.name, member?.questionDotToken ? 'component' : 'component!');
  const isInstance = access.name.text === 'componentInstance';
  const opening = openingOf(migration, access);
  if (isInstance && member && opening && runsLater(access, opening.statement)) {
    // `ref.component` is gone by `afterClosed()`, so the component is kept from the start.
    const ref = access.expression.getText();
    const name = `${nameOf(access.expression)?.replace('#', '')}Component`;
    const keep = `${lineBreakAt(opening.statement)}const ${name} = ${ref}.component!;`;
    plan.edit(unit, after(opening.statement, keep), replace(access, name));
  } else if (isInstance && member && isListenedTo(migration, member)) {
    const early = earlyEmission(migration, member);
    if (early) {
      plan.leave(unit, early, [
        `\`${member.name.text}\` may emit during the first render, before the caller has subscribed.`,
        'Convert this by hand, with a handler in `outputs`.',
      ]);
    }
    plan.edit(unit, direct);
  } else if (isInstance && code.inSpec(access)) {
    plan.edit(unit, direct);
  } else {
    plan.leave(
      unit,
      access,
      opening || member
        ? TOO_LATE
        : [
            'The component is handed on from its ref.',
            'Convert this by hand, with `ref.component`, which is gone by `afterClosed()`.',
          ],
    );
  }
  return true;
}

interface Opening {
  open: Open;
  statement: TS.Statement;
}

/** The earlier statement, in a block around an access, that gives its ref the result of `open()`. */
function openingOf({ opens }: Migration, access: TS.PropertyAccessExpression): Opening | undefined {
  const ref = access.expression.getText();
  const openings = [...opens.values()].flatMap((open) => {
    const { parent } = open.call;
    const isDeclared = ts.isVariableDeclaration(parent) && parent.name.getText() === ref;
    const isAssigned =
      ts.isBinaryExpression(parent) && isPlainAssignment(parent) && parent.left.getText() === ref;
    if (!isDeclared && !isAssigned) return [];
    const statement = (isDeclared ? parent.parent.parent : parent.parent) as TS.Statement;
    return 'statements' in statement.parent &&
      isInside(access, statement.parent) &&
      statement.end <= access.pos
      ? [{ open, statement }]
      : [];
  });
  return openings.length === 1 ? openings[0] : undefined;
}

const startsWithRef = (node: TS.Node, ref: string): boolean =>
  findAll(node, ts.isPropertyAccessExpression).some(
    (access) => access.getStart() === node.getStart() && unwrap(access.expression).getText() === ref,
  );

/** Whether an access is in a handler of one of its dialog's own streams, or after an `await` of its closing. */
function runsLater(access: TS.PropertyAccessExpression, opening: TS.Statement): boolean {
  const ref = access.expression.getText();
  const isHandler = (node: TS.Node): boolean => {
    const call =
      ts.isFunctionLike(node) &&
      ts.findAncestor(node, (outer) => ts.isCallExpression(outer) && startsWithRef(outer, ref));
    return !!call && call.pos >= opening.end;
  };
  const awaitsClosing = (statement: TS.Statement): boolean =>
    statement.end <= access.pos &&
    findAll(statement, ts.isAwaitExpression).some(
      (wait) => functionAround(wait) === functionAround(opening) && wait.getText().includes('afterClosed'),
    );
  return !!ts.findAncestor(access, isHandler) || statementsAfter(opening).some(awaitsClosing);
}

function isListenedTo({ code }: Migration, member: TS.PropertyAccessExpression): boolean {
  const isStream = !!code.checker.getTypeAtLocation(member).getNonNullableType().getProperty('subscribe');
  const isArgument = ts.isCallExpression(member.parent) && !callOf(member);
  return (
    isStream && (isArgument || ['subscribe', 'pipe', 'asObservable'].includes(nameOf(memberOf(member)) ?? ''))
  );
}

/** A use of an output in code that runs as its component first renders. */
function earlyEmission({ code }: Migration, output: TS.PropertyAccessExpression): TS.Node | undefined {
  const owner = code.checker.getTypeAtLocation(output.expression).getNonNullableType()
    .symbol?.valueDeclaration;
  const type = owner && ts.isClassLike(owner) ? owner : classAround(code.declarationOf(output) ?? output);
  if (!type) return output;
  const members = [type, ...code.subclassesOf(type)].flatMap((one) => membersOf(code, one));
  const effects = members
    .flatMap((member) => findAll(member, ts.isCallExpression))
    .filter((call) => nameOf(call.expression) === 'effect');
  const hooks = members.filter((member) => FIRST_HOOKS.includes(nameOf(member) ?? ''));
  return accessesFrom(members, [...hooks, ...effects]).find(({ name }) => name.text === output.name.text);
}

/** Turns `ref.componentInstance.x = v` and `ref.componentRef.setInput('x', v)` into `inputs`, where nothing can tell. */
function moveToInputs(
  migration: Migration,
  access: TS.PropertyAccessExpression,
  member: TS.PropertyAccessExpression,
): boolean {
  const assignment = access.name.text === 'componentInstance' ? assignmentTo(member) : undefined;
  const setInput =
    access.name.text === 'componentRef' && member.name.text === 'setInput' ? callOf(member) : undefined;
  const name = assignment ? member.name.text : stringOf(setInput?.arguments[0]);
  const value = assignment?.right ?? setInput?.arguments[1];
  const statement = (assignment ?? setInput)?.parent;
  const opening = openingOf(migration, access);
  if (!name || !value || !statement || !opening || opening.open.components.length !== 1) return false;
  if (!ts.isExpressionStatement(statement) || (assignment && !isPlainAssignment(assignment))) return false;

  const ref = access.expression.getText();
  const following = statementsAfter(opening.statement);
  const isAtOnce =
    following.includes(statement) &&
    following.slice(0, following.indexOf(statement)).every((other) => startsWithRef(other, ref));
  const usesRef = findAll(value, ts.isIdentifier).some(({ text }) => text === nameOf(access.expression));
  // `inputs` would follow a signal, where the component expects the signal itself.
  const isCallable = migration.code.checker
    .getTypeAtLocation(value)
    .getNonNullableType()
    .getCallSignatures()
    .some(({ parameters }) => !parameters.length);
  const maybeSignal = isCallable && !ts.isFunctionLike(unwrap(value));
  const { open } = opening;
  if (!isAtOnce || usesRef || maybeSignal || !takesInput(migration, open.components[0], name, !!assignment))
    return false;

  open.inputs.push(value.getText() === name ? name : `${name}: ${value.getText()}`);
  migration.plan.edit(open.call, removeStatement(statement));
  migration.handled.add(access.expression);
  migration.plan.editLater(open.call, () => dropUnusedRef(migration, opening));
  return true;
}

/** Takes out a variable that served only to set inputs. */
function dropUnusedRef({ code, handled }: Migration, { open: { call }, statement }: Opening): Edit[] {
  const variable = call.parent;
  if (!ts.isVariableDeclaration(variable) || variable.type || !ts.isVariableStatement(statement)) return [];
  const isUnused =
    statement.declarationList.declarations.length === 1 &&
    code.usesOf(variable).every((use) => handled.has(use));
  return isUnused ? [between(call, statement.getStart(), call.getStart(), '')] : [];
}

function takesInput({ code }: Migration, type: Class, name: string, wasAssigned: boolean): boolean {
  const members = membersOf(code, type);
  const own = members.filter((member) => nameOf(member) === name);
  if (!wasAssigned) return own.length > 0;
  const decorator = own.map((member) => decoratorOf(member, 'Input')).find(Boolean);
  // An assignment runs neither a transform nor `ngOnChanges`, and an input runs both.
  return (
    !!decorator &&
    !propertyOf(decorator.arguments[0], 'transform') &&
    !members.some((member) => nameOf(member) === 'ngOnChanges')
  );
}
