import type * as TS from 'typescript';
import type { Class, Migration } from '../plan/migration.cjs';
import { between, lineBreakAt, newlineOf, type Edit } from '../text/edits.cjs';
import { nameOf } from '../text/syntax.cjs';
import { ts } from '../workspace/compilers.cjs';
import { angularDecoratorOf } from '../workspace/decorators.cjs';

/** A member that a class injects, and the edits that add it. */
export interface Field {
  access: string;
  edits: Edit[];
}

/** The class that `this` is at a node, if only Angular creates it, so that a new member may call `inject()`. */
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
  return family.some(angularDecoratorOf) && !family.some((one) => code.newsOf(one).length) ? type : undefined;
}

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
