import type * as TS from 'typescript';
import type { Migration } from '../plan/migration.cjs';
import type { Unit } from '../plan/plan.cjs';
import { after, replace } from '../text/edits.cjs';
import { classAround, findAll, memberOf, nameOf } from '../text/syntax.cjs';
import { ts } from '../workspace/compilers.cjs';
import { decoratorOf, selectorOf } from '../workspace/decorators.cjs';
import { findAccesses } from '../workspace/material.cjs';
import { Flow, isInjected } from './flow.cjs';
import { COMMON_MEMBERS, RefMembers } from './ref-members.cjs';
import { injectionOf, parameterOf, typeArgumentsOf, typedBy } from './tokens.cjs';

/** With fewer subclasses than this, a family moves as one: mending the odd one out is then better than two libraries. */
const LARGE_FAMILY = 10;

/** Converts refs: those that `open()` returns, those that dialogs inject, and the types of what holds them. */
export class Refs {
  readonly #migration: Migration;
  readonly #members: RefMembers;
  readonly #flow: Flow;
  /** The holders that have a type, each with its `MatDialogRef`. */
  readonly #typed = new Map<TS.Node, TS.Node>();
  readonly #shared = new Set<TS.Node>();

  constructor(migration: Migration) {
    const { plan } = migration;
    this.#migration = migration;
    this.#members = new RefMembers(migration);
    this.#flow = new Flow(migration, {
      subject: 'the MatDialogRef',
      common: ['close', 'id'],
      onMember: (access, unit) => this.#members.convert(access, unit),
      link: (from, holder) => {
        if (!this.#shared.has(holder)) return plan.tie(from, holder);
        plan.needs(holder, from);
        this.#widen(holder, from);
      },
    });
  }

  /** Whether the code after an `open()` depends on the type of its ref. */
  needsType(call: Unit): boolean {
    return this.#flow
      .downstream(call)
      .some((unit) => this.#members.typedUses.has(unit) || this.#typed.has(unit));
  }

  /** `DialogRef<R>`, with the component as well if it is used. */
  typeFor(unit: Unit, result: string, component = 'any'): string {
    const keepsComponent = this.#flow.downstream(unit).some((next) => this.#members.componentUses.has(next));
    return `${this.#migration.imports.use(unit, 'DialogRef')}<${result}${keepsComponent ? `, unknown, ${component}` : ''}>`;
  }

  convert(lookups: TS.CallExpression[]): void {
    const migration = this.#migration;
    const { code, plan } = migration;
    const mentions = migration.mentionsOf('MatDialogRef').filter((node) => !code.inSpec(node));
    for (const mention of mentions) {
      const holder = typedBy(mention);
      if (holder) this.#typed.set(holder, mention);
      if (holder && this.#canServeBoth(holder, mention)) this.#shared.add(holder);
    }
    for (const call of [...migration.opens.keys(), ...lookups]) this.#flow.follow(call, call);
    for (const mention of mentions) this.#convertMention(mention);
    this.#flow.checkSources((holder) => this.#tieByType(holder));

    for (const holder of this.#flow.holders) {
      const { type } = holder as TS.VariableDeclaration;
      const wrapped =
        type &&
        findAll(type, ts.isIdentifier).find(
          (name) => migration.mentions.has(name) && !migration.handled.has(name),
        );
      if (wrapped && !code.inSpec(holder)) plan.needs(holder, wrapped);
    }
    this.#leaveUnreached();
  }

  #convertMention(mention: TS.Node): void {
    const { plan, imports, handled } = this.#migration;
    const injection = injectionOf(mention);
    const unit = injection ?? parameterOf(mention) ?? typedBy(mention);
    if (!unit) return;
    handled.add(mention);
    if (injection) this.#flow.follow(injection, injection);
    else if (ts.isAsExpression(unit)) this.#tieCast(unit);
    else if (!ts.isCallExpression(unit)) this.#flow.hold(unit);
    if (injection || (isInjected(unit) && !this.#shared.has(unit))) addInjector(this.#migration, unit);

    const name = imports.use(mention, 'DialogRef');
    plan.editLater(unit, () => {
      if (isBesideOurs(mention)) return [replace(mention.parent.parent, this.#typeOf(unit, mention))];
      if (ts.isTypeReferenceNode(mention.parent))
        return [replace(mention.parent, this.#typeOf(unit, mention))];
      if (!injection || !typeArgumentsOf(mention).length) return [replace(mention, name)];
      // Type arguments on an abstract class do not reach what `inject()` returns.
      const type = injection.typeArguments ? '' : `<${this.#typeOf(unit, mention)}>`;
      return [replace(mention.parent, name), after(injection.expression, type === `<${name}>` ? '' : type)];
    });
  }

  #typeOf(unit: Unit, mention: TS.Node): string {
    const [component, result] = typeArgumentsOf(mention);
    const [, ...later] = this.#flow.downstream(unit);
    const { resultReads, componentUses } = this.#members;
    const isPlain =
      !result &&
      (isInjected(unit) || ts.isCallExpression(unit)) &&
      !later.some((next) => this.#typed.has(next)) &&
      ![unit, ...later].some((next) => resultReads.has(next) || componentUses.has(next));
    if (isPlain) return this.#migration.imports.use(unit, 'DialogRef');
    return this.typeFor(unit, result?.getText() ?? 'any', component?.getText());
  }

  #tieCast(cast: TS.AsExpression): void {
    if (
      this.#flow.reached.has(cast) ||
      injectionOf((cast.expression as TS.CallExpression).arguments?.[0] ?? cast)
    )
      return;
    this.#migration.plan.leave(cast, cast, [
      'Something is cast to MatDialogRef.',
      'Remove the cast, and run again.',
    ]);
    this.#tieByType(cast);
  }

  /** A ref whose source is hidden, such as a callback's, belongs to the component that its type names. */
  #tieByType(holder: TS.Node): boolean {
    const { code, plan } = this.#migration;
    const mention = this.#typed.get(holder);
    const [component] = mention ? typeArgumentsOf(mention) : [];
    const types = component
      ? findAll(component, ts.isIdentifier)
          .flatMap((name) => code.declarationOf(name) ?? [])
          .filter(ts.isClassLike)
      : [];
    for (const type of types) plan.tie(holder, type);
    return types.length > 0;
  }

  /** Whether a holder is a large family's base class that is handed its ref, and uses only what both refs have. */
  #canServeBoth(holder: TS.Node, mention: TS.Node): boolean {
    const { code } = this.#migration;
    if (
      !ts.isParameter(holder) ||
      !ts.isConstructorDeclaration(holder.parent) ||
      decoratorOf(holder, 'Inject')
    )
      return false;
    const base = holder.parent.parent;
    const family = code.subclassesOf(base);
    if (selectorOf(base) || decoratorOf(base, 'Component', 'Injectable')) return false;
    const usesCommon = (use: TS.Node): boolean =>
      COMMON_MEMBERS.includes(nameOf(memberOf(use)) ?? '') ||
      ts.isPrefixUnaryExpression(use.parent) ||
      ts.isIfStatement(use.parent);
    return (
      (family.length >= LARGE_FAMILY || isBesideOurs(mention)) &&
      family.every((type) => code.baseOf(type) !== base || type.members.some(ts.isConstructorDeclaration)) &&
      code.usesOf(holder).every(usesCommon)
    );
  }

  #widen(holder: TS.Node, from: Unit): void {
    const { plan } = this.#migration;
    const mention = this.#typed.get(holder);
    if (!mention || isBesideOurs(mention)) return;
    plan.editLater(from, () =>
      plan.moves(holder) ? [] : [after(mention.parent, ` | ${this.#typeOf(holder, mention)}`)],
    );
  }

  /** A ref that came by a way that was not followed may be any dialog's of its type. */
  #leaveUnreached(): void {
    const { code, plan } = this.#migration;
    for (const member of RefMembers.OF_MATERIAL) {
      for (const access of findAccesses(code, 'MatDialogRef', member)) {
        if (this.#flow.reached.has(access.expression) || code.inSpec(access)) continue;
        const ref = code.checker
          .getTypeAtLocation(access.expression)
          .getNonNullableType() as TS.TypeReference;
        const type = ref.typeArguments?.[0]?.symbol?.valueDeclaration;
        plan.leave(access, access, [
          `\`${member}\` is used on a ref whose source cannot be seen.`,
          'Convert this by hand.',
        ]);
        if (type) plan.needs(type, access);
      }
    }
  }
}

const isBesideOurs = (mention: TS.Node): boolean =>
  ts.isUnionTypeNode(mention.parent.parent) &&
  mention.parent.parent.types.length === 2 &&
  mention.parent.parent.types.some(
    (type) =>
      ts.isTypeReferenceNode(type) && ['DialogRef', 'ParleyDialogRef'].includes(type.typeName.getText()),
  );

/** Records that a class injects the ref or the data, and so must be shown by the library that provides them. */
export function addInjector(migration: Migration, unit: Unit): void {
  const type = classAround(unit);
  if (!type)
    return migration.leaveWithUsers(unit, [
      'The ref or the data is injected outside a class.',
      'Inject it in the component and run again, or convert this by hand.',
    ]);
  migration.addContent(type, unit);
  migration.plan.tie(unit, type);
}
