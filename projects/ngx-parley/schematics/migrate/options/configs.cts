import type * as TS from 'typescript';
import { onlyTests } from '../callers/flow.cjs';
import type { Migration } from '../plan/migration.cjs';
import type { Reason, Unit } from '../plan/plan.cjs';
import { after, before, replace, type Edit } from '../text/edits.cjs';
import {
  assignmentTo,
  choicesOf,
  classAround,
  findAll,
  isNullish,
  isPlainAssignment,
  isWrapper,
  memberOf,
  nameOf,
  propertyOf,
  unwrap,
  withWrappers,
} from '../text/syntax.cjs';
import { wholeUse } from '../workspace/code.cjs';
import { ts } from '../workspace/compilers.cjs';
import { decoratorOf } from '../workspace/decorators.cjs';
import type { Defaults } from './defaults.cjs';
import { convertAssignment, convertLiteral } from './literal.cjs';
import { SAME, WIDTHS } from './option.cjs';
import { isPlainConstant, useTwin } from './twin.cjs';

const HIDDEN: Reason = [
  'These options come from somewhere that cannot be followed.',
  'Write them as an object literal or a constant and run again, or convert the call by hand.',
];

/** Converts the options of a call, and the constants, variables, parameters and functions that they come from. */
export class Configs {
  /** Each `id` option, with its unit. */
  readonly ids = new Map<TS.Node, Unit>();
  readonly #migration: Migration;
  readonly #defaults: Defaults;
  readonly #reached = new Set<TS.Node>();
  readonly #holders = new Set<TS.Node>();
  readonly #constants = new Map<TS.VariableDeclaration, Edit[]>();

  constructor(migration: Migration, defaults: Defaults) {
    this.#migration = migration;
    this.#defaults = defaults;
  }

  /** Converts the second argument of a call, and puts Material's defaults and `extras` before its options. */
  convertArgument(call: TS.CallExpression, extras: string[]): void {
    const { plan } = this.#migration;
    const [content, argument] = call.arguments;
    const constant = this.#defaults.constantFor(call);
    const lead = [`...${constant}`, ...extras];
    const literal = argument && unwrap(argument);
    if (!literal || isNullish(literal)) {
      const text = extras.length ? `{ ${lead.join(', ')} }` : constant;
      plan.editLater(call, () => [literal ? replace(argument, text) : after(content, `, ${text}`)]);
    } else if (ts.isObjectLiteralExpression(literal)) {
      plan.edit(call, ...this.#literal(literal, call, true, lead));
    } else {
      const [open, close] = ts.isLeftHandSideExpression(argument) ? ['', ''] : ['(', ')'];
      plan.edit(call, before(argument, `{ ${lead.join(', ')}, ...${open}`));
      this.convert(argument, call, true);
      plan.edit(call, after(argument, `${close} }`));
    }
  }

  convert(expression: TS.Expression, unit: Unit, isTyped: boolean): void {
    const { code, plan } = this.#migration;
    for (const value of choicesOf(expression).filter((choice) => !isNullish(choice))) {
      this.#reached.add(value);
      const declaration = code.declarationOf(ts.isCallExpression(value) ? value.expression : value);
      if (ts.isObjectLiteralExpression(value)) {
        plan.edit(unit, ...this.#literal(value, unit, isTyped));
      } else if (
        ts.isBinaryExpression(value) &&
        value.operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken
      ) {
        this.convert(value.right, unit, isTyped);
      } else if (ts.isNewExpression(value)) {
        this.#blank(value, unit);
      } else if (ts.isCallExpression(value) && value.expression.getText() === 'Object.assign') {
        for (const part of value.arguments) this.convert(part, unit, false);
      } else if (declaration && isPlainConstant(this.#migration, declaration, value)) {
        useTwin(this.#migration, unit, value, declaration, this.#constant(declaration));
      } else if (
        declaration &&
        code.isOwn(declaration) &&
        ts.isCallExpression(value) === ts.isFunctionLike(functionIn(declaration))
      ) {
        plan.edit(unit, ...this.#types(withWrappers(value), value));
        this.#hold(functionIn(declaration), unit);
      } else {
        plan.leave(unit, value, HIDDEN);
      }
    }
  }

  /** Leaves the options that are also put to some other use, which expects Material's names. */
  checkUses(): void {
    const { code, plan } = this.#migration;
    for (const holder of [...this.#holders, ...this.#constants.keys()]) {
      for (const use of (ts.isFunctionLike(holder) ? code.callsOf(holder) : code.usesOf(holder)) ?? [
        holder,
      ]) {
        const key = nameOf(memberOf(use)) ?? '';
        const isHarmless =
          SAME.includes(key) || Object.hasOwn(WIDTHS, key) || assignmentTo(use) || onlyTests(use);
        if (isHarmless || this.#reached.has(use)) continue;
        const reason: Reason = [
          'The options are also put to another use here.',
          'Give this use options of its own, and run again.',
        ];
        plan.leave(holder, use, this.#holders.has(holder) ? reason : undefined);
      }
    }
  }

  #literal(literal: TS.ObjectLiteralExpression, unit: Unit, isTyped: boolean, lead?: string[]): Edit[] {
    const types = this.#types(withWrappers(literal), literal);
    const isConst = withWrappers(literal).getText().endsWith('as const');
    const id = propertyOf(literal, 'id');
    if (id) this.ids.set(id, unit);
    for (const spread of literal.properties.filter(ts.isSpreadAssignment))
      this.convert(spread.expression, unit, false);
    const setting = {
      unit,
      isTyped: isTyped || isConst || types.length > 0,
      isFirst: !!lead && !this.#defaults.isCustom,
    };
    return [...convertLiteral(this.#migration, literal, setting, lead), ...types];
  }

  /** Renames `MatDialogConfig` in a type, or in the casts around a value. */
  #types(node: TS.Node | undefined, value?: TS.Node): Edit[] {
    const { mentions, handled } = this.#migration;
    if (!node || node === value) return [];
    if (value && isWrapper(node))
      return [...this.#types((node as TS.AsExpression).type), ...this.#types(node.expression, value)];
    const names = findAll(node, ts.isIdentifier)
      .map(wholeUse)
      .filter((name) => mentions.get(name) === 'MatDialogConfig');
    for (const name of names) handled.add(name);
    return names.map((name) => replace(name, this.#defaults.typeFor(name)));
  }

  #blank(created: TS.NewExpression, unit: Unit): void {
    const { mentions, handled, plan } = this.#migration;
    // Its blank fields would override the app's own defaults.
    if (mentions.get(created.expression) !== 'MatDialogConfig' || this.#defaults.isCustom)
      return plan.leave(unit, created, HIDDEN);
    const { parent } = created;
    const type =
      this.#defaults.typeFor(created) +
      (created.typeArguments ? `<${created.typeArguments[0].getText()}>` : '');
    const isDeclared = ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent);
    handled.add(created.expression);
    plan.edit(unit, replace(created, isDeclared ? '{}' : `({} as ${type})`));
    if (isDeclared && !parent.type) plan.edit(unit, after(parent.name, `: ${type}`));
  }

  #constant(constant: TS.VariableDeclaration): Edit[] {
    let edits = this.#constants.get(constant);
    if (edits) return edits;
    const literal = unwrap(constant.initializer!) as TS.ObjectLiteralExpression;
    edits = [
      ...this.#types(constant.type),
      ...this.#literal(literal, constant.initializer!, !!constant.type),
    ];
    this.#constants.set(constant, edits);
    this.#migration.plan.edit(constant, ...edits);
    return edits;
  }

  #hold(holder: TS.Node, unit: Unit): void {
    const migration = this.#migration;
    const { code, plan, templates } = migration;
    plan.tie(unit, holder);
    if (this.#holders.has(holder)) return;
    this.#holders.add(holder);

    const { type } = holder as TS.VariableDeclaration;
    const owner = classAround(holder);
    const member = ts.isParameter(holder) && !holder.modifiers ? holder.parent : holder;
    const reads =
      owner && !ts.isVariableDeclaration(holder) ? templates.readsOf(owner, nameOf(member) ?? '') : [];
    const position =
      ts.isParameter(holder) && member !== holder ? holder.parent.parameters.indexOf(holder) : -1;
    const isInTemplate = reads.some(({ args }) => (args?.length ?? Infinity) > position);
    const sources = code.sourcesOf(holder);
    const isOutside =
      ts.isPropertySignature(holder) ||
      decoratorOf(holder, 'Input', 'Inject') ||
      (ts.isFunctionLike(holder) && !sources?.length);
    if (!sources || isOutside || isInTemplate) return plan.leave(holder, holder, HIDDEN);

    const isTyped = !!type || sources.some(ts.isNewExpression);
    plan.edit(holder, ...this.#types(type));
    for (const source of sources) this.convert(source, holder, isTyped);
    for (const use of ts.isFunctionLike(holder) ? [] : code.usesOf(holder)) {
      const option = memberOf(use);
      const assignment = option && assignmentTo(option);
      if (!assignment || !isPlainAssignment(assignment)) continue;
      this.#reached.add(use);
      if (option.name.text === 'id') this.ids.set(assignment.right, holder);
      const isFirst =
        !this.#defaults.isCustom &&
        sources.every(ts.isNewExpression) &&
        code.usesOf(holder).filter((other) => nameOf(memberOf(other)) === option.name.text).length === 1;
      plan.edit(holder, ...convertAssignment(migration, assignment, { unit: holder, isTyped, isFirst }));
    }
  }
}

/** The arrow function that a variable or member is, or else the declaration itself. */
function functionIn(declaration: TS.Node): TS.Node {
  const { initializer } = declaration as TS.VariableDeclaration;
  return initializer && ts.isArrowFunction(initializer) ? initializer : declaration;
}
