import type * as TS from 'typescript';
import type { Class, Migration } from '../plan/migration.cjs';
import { between, lineBreakAt, newlineOf, type Edit } from '../text/edits.cjs';
import { nameOf, unwrap } from '../text/syntax.cjs';
import { ts } from '../workspace/compilers.cjs';
import { angularDecoratorOf } from '../workspace/decorators.cjs';
import { membersOf } from '../workspace/members.cjs';

/** A member that a class injects, and the edits that add it. */
export interface Field {
  access: string;
  edits: Edit[];
}

/** The class that `this` is at a node, if a new member of it may call `inject()`. */
export function injectableAround({ code }: Migration, node: TS.Node): Class | undefined {
  const member = ts.findAncestor(
    node,
    (outer) => ts.isPropertyDeclaration(outer) || (ts.isFunctionLike(outer) && !ts.isArrowFunction(outer)),
  );
  const type = member?.parent;
  if (
    !type ||
    !ts.isClassLike(type) ||
    ts.getCombinedModifierFlags(member as TS.Declaration) & ts.ModifierFlags.Static
  )
    return undefined;
  const family = [type, ...code.subclassesOf(type)];
  const isMadeByAngular = family.some(angularDecoratorOf) && !family.some((one) => code.newsOf(one).length);
  return isMadeByAngular || membersOf(code, type).some(isInjectedField) ? type : undefined;
}

function isInjectedField(member: TS.ClassElement): boolean {
  const value = ts.isPropertyDeclaration(member) && member.initializer && unwrap(member.initializer);
  return !!value && ts.isCallExpression(value) && nameOf(value.expression) === 'inject';
}

/** The class that can inject DialogService beside the MatDialog of an access. */
export function splittable(
  migration: Migration,
  { expression }: TS.PropertyAccessExpression,
): Class | undefined {
  const receiver = unwrap(expression);
  const isMember =
    ts.isPropertyAccessExpression(receiver) && receiver.expression.kind === ts.SyntaxKind.ThisKeyword;
  return isMember ? injectableAround(migration, receiver) : undefined;
}

export const secondService = (migration: Migration, type: Class): Field =>
  injectedField(migration, type, 'parleyDialog', 'DialogService', 'ngx-parley');

export function injectedField(
  migration: Migration,
  type: Class,
  name: string,
  token: string,
  from: string,
): Field {
  const { code, imports } = migration;
  const value = `${imports.use(type, 'inject', '@angular/core')}(${imports.use(type, token, from)})`;
  const known = type.members
    .filter(ts.isPropertyDeclaration)
    .find(({ initializer }) => initializer?.getText() === value);
  // An earlier run put its field first, where every other initializer can use it.
  if (known && nameOf(known)?.endsWith(name)) return { access: `this.${nameOf(known)}`, edits: [] };

  // A private member must not meet one of the same name in a base class or a subclass.
  const mayClash =
    code.subclassesOf(type).length > 0 || !!code.checker.getTypeAtLocation(type).getProperty(name);
  const declaration = mayClash ? `readonly #${name}` : `private readonly ${name}`;
  const [first] = type.members;
  const text = `${lineBreakAt(first)}${declaration} = ${value};${ts.isPropertyDeclaration(first) ? '' : newlineOf(type)}`;
  return { access: `this.${mayClash ? '#' : ''}${name}`, edits: [between(type, first.pos, first.pos, text)] };
}
