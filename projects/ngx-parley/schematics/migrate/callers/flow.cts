import type * as TS from 'typescript';
import type { Migration } from '../plan/migration.cjs';
import type { Unit } from '../plan/plan.cjs';
import {
  assignmentTo,
  callOf,
  choicesOf,
  classAround,
  functionAround,
  isFallback,
  isNullish,
  isWrapper,
  nameOf,
  valueOf,
} from '../text/syntax.cjs';
import { ts } from '../workspace/compilers.cjs';
import { angularDecoratorOf, decoratorOf } from '../workspace/decorators.cjs';

export interface FlowRules {
  /** What flows, for the report. */
  subject: string;
  /** The members that a template may use, since they are the same in both libraries. */
  common: string[];
  onMember(access: TS.PropertyAccessExpression, unit: Unit): void;
  /** Joins a holder to what gives it its value. By default they are tied. */
  link?(from: Unit, holder: Unit): void;
}

/**
 * Follows a value, the service or a ref, through the variables, members, parameters and functions that hold it.
 * Each of those is a unit. If the value goes somewhere that cannot be followed, it stays on MatDialog.
 */
export class Flow {
  readonly holders = new Set<TS.Node>();
  readonly reached = new Set<TS.Node>();
  readonly #next = new Map<Unit, Set<Unit>>();
  readonly #migration: Migration;
  readonly #rules: FlowRules;

  constructor(migration: Migration, rules: FlowRules) {
    this.#migration = migration;
    this.#rules = rules;
  }

  /** A unit and every holder to which it passes the value. */
  downstream(unit: Unit): Unit[] {
    const found = new Set([unit]);
    for (const known of found) for (const next of this.#next.get(known) ?? []) found.add(next);
    return [...found];
  }

  follow(node: TS.Node, unit: Unit): void {
    const { code, plan } = this.#migration;
    const { parent } = node;
    this.reached.add(node);
    if (code.inSpec(node)) plan.tie(unit, node.getSourceFile());

    if (ts.isAsExpression(parent)) plan.tie(unit, parent);
    if (passesOn(node)) return this.follow(parent, unit);
    if (ts.isPropertyAccessExpression(parent)) return this.#rules.onMember(parent, unit);
    if (onlyTests(node) || assignmentTo(node) || this.#isDropped(node)) return;

    const holder = this.#holderOf(node);
    if (holder) this.hold(holder, unit);
    else if (!code.inSpec(node)) this.#lose(unit, node);
  }

  hold(holder: TS.Node, from?: Unit): void {
    const { code, plan } = this.#migration;
    if (from) {
      this.#next.set(from, (this.#next.get(from) ?? new Set<Unit>()).add(holder));
      if (this.#rules.link) this.#rules.link(from, holder);
      else plan.tie(from, holder);
    }
    if (this.holders.has(holder)) return;
    this.holders.add(holder);

    const isFunction = ts.isFunctionLike(holder) && !ts.isGetAccessor(holder);
    const calls = isFunction ? code.callsOf(holder) : code.usesOf(holder);
    if (!calls) this.#lose(holder, holder);
    for (const use of calls ?? []) {
      if (ts.isBindingElement(use.parent)) this.#lose(holder, use);
      else if (!ts.isTypeQueryNode(use.parent)) this.follow(use, holder);
    }
    if (isMember(holder)) this.#holdAsMember(holder, isFunction);
  }

  /** Leaves each holder that may be given a value from elsewhere. `isKnown` vouches for one whose callers are hidden. */
  checkSources(isKnown: (holder: TS.Node) => boolean = () => false): void {
    const { code, plan } = this.#migration;
    const given = new Set([...this.#next.values()].flatMap((holders) => [...holders]));
    for (const holder of this.holders) {
      if (code.inSpec(holder)) continue;
      const sources = code.sourcesOf(holder);
      for (const source of (sources ?? []).flatMap(choicesOf)) {
        if (code.inSpec(source)) plan.tie(holder, source.getSourceFile());
        else if (!this.reached.has(source) && !isNullish(source)) this.#doubt(holder, source);
      }
      const hasDefault = ts.isParameter(holder) && !!holder.initializer;
      const isFed =
        isInjected(holder) || hasDefault || (!!sources && (sources.length > 0 || given.has(holder)));
      if (decoratorOf(holder, 'Input') || (!isFed && !isKnown(holder))) this.#doubt(holder, holder);
    }
  }

  /** Whether a value is the result of a callback whose caller wants none. */
  #isDropped({ parent }: TS.Node): boolean {
    if (!ts.isArrowFunction(parent)) return false;
    const signatures = this.#migration.code.checker
      .getContextualType(parent)
      ?.getNonNullableType()
      .getCallSignatures();
    return !!signatures?.length && signatures.every((one) => one.getReturnType().flags & ts.TypeFlags.Void);
  }

  #holdAsMember(holder: TS.Node, isFunction: boolean): void {
    const { code, plan, templates } = this.#migration;
    const type = classAround(holder);
    const name = nameOf(holder);
    if (!type || !name) return;

    const base = code.baseOf(type);
    const overridden = base && code.checker.getTypeAtLocation(base).getProperty(name)?.valueDeclaration;
    if (overridden && code.isOwn(overridden)) this.hold(overridden, holder);
    for (const read of isFunction ? [] : templates.readsOf(type, name)) {
      if (read.isTested || this.#rules.common.includes(read.member ?? '')) continue;
      plan.leave(holder, read, [
        `The template uses ${this.#rules.subject} directly.`,
        'Move that into a method of the class, and run again.',
      ]);
      // It may open one of its own `<ng-template>`s.
      if (read.member === 'open') plan.needs(type, holder);
    }
  }

  /** The declaration in the workspace that is given the value of an expression. */
  #holderOf(node: TS.Node): TS.Node | undefined {
    const { code } = this.#migration;
    const { parent } = node;
    let holder: TS.Node | undefined;
    if (ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent) || ts.isParameter(parent)) {
      holder = parent;
    } else if (ts.isBinaryExpression(parent) && assignmentTo(parent.left)) {
      holder = code.declarationOf(parent.left);
      if (!ts.isExpressionStatement(parent.parent) && holder) this.follow(parent, holder);
    } else if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) {
      const position = parent.arguments?.indexOf(node as TS.Expression) ?? -1;
      holder = code.checker.getResolvedSignature(parent)?.declaration?.parameters[position];
    } else if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent)) {
      return functionAround(node);
    } else if (valueOf(parent) === node) {
      const expected = code.checker.getContextualType(parent.parent as TS.Expression)?.getNonNullableType();
      holder = expected?.getProperty(nameOf(parent) ?? '')?.valueDeclaration;
    }
    const isPlain =
      holder && nameOf(holder) && !valueOf(holder) && !(ts.isParameter(holder) && holder.dotDotDotToken);
    return holder && isPlain && code.isOwn(holder) ? holder : undefined;
  }

  #lose(unit: Unit, where: TS.Node): void {
    this.#migration.plan.leave(unit, where, [
      `Here ${this.#rules.subject} is handed to code in which its use cannot be followed.`,
      'Keep it in a plain variable or member and run again, or convert this by hand.',
    ]);
  }

  #doubt(unit: Unit, where: TS.Node): void {
    this.#migration.plan.leave(unit, where, [
      `Where ${this.#rules.subject} comes from cannot be seen here.`,
      'Inject it where it is used and run again, or convert this by hand.',
    ]);
  }
}

/** Whether Angular's injector gives a parameter its value. */
export const isInjected = (node: TS.Node): boolean =>
  ts.isParameter(node) &&
  ts.isConstructorDeclaration(node.parent) &&
  !!angularDecoratorOf(node.parent.parent);

const isMember = (node: TS.Node): boolean =>
  ts.isClassLike(node.parent) || ts.isParameterPropertyDeclaration(node, node.parent);

const isAnd = (node: TS.Node): node is TS.BinaryExpression =>
  ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken;

/** Whether the parent of an expression has the same value. */
function passesOn(node: TS.Node): boolean {
  const { parent } = node;
  const isBranch = ts.isConditionalExpression(parent) && parent.condition !== node;
  return (
    isWrapper(parent) ||
    ts.isAwaitExpression(parent) ||
    isFallback(parent) ||
    isBranch ||
    (isAnd(parent) && parent.right === node)
  );
}

/** Whether an expression's value is only tested, compared or dropped. */
export function onlyTests(node: TS.Node): boolean {
  const { parent } = node;
  const kinds = ts.SyntaxKind;
  if (ts.isBinaryExpression(parent)) {
    const comparisons = [
      kinds.EqualsEqualsToken,
      kinds.EqualsEqualsEqualsToken,
      kinds.ExclamationEqualsToken,
      kinds.ExclamationEqualsEqualsToken,
    ];
    return comparisons.includes(parent.operatorToken.kind) || isAnd(parent);
  }
  if (ts.isArrowFunction(parent)) return isIgnoredCallback(parent);
  const tests = [
    kinds.ExpressionStatement,
    kinds.IfStatement,
    kinds.ConditionalExpression,
    kinds.PrefixUnaryExpression,
    kinds.VoidExpression,
    kinds.DeleteExpression,
  ];
  return tests.includes(parent.kind);
}

function isIgnoredCallback({ parent }: TS.ArrowFunction): boolean {
  const call = valueOf(parent) ? parent.parent.parent : parent;
  const name = ts.isCallExpression(call) && nameOf(call.expression);
  if (name === 'then' || name === 'run') return ts.isExpressionStatement(call.parent) && !callOf(call);
  return ['subscribe', 'setTimeout', 'queueMicrotask', 'tap', 'forEach', 'effect'].includes(name || '');
}
