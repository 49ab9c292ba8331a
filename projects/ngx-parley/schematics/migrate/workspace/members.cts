import type * as TS from 'typescript';
import { findAll, nameOf } from '../text/syntax.cjs';
import type { Code } from './code.cjs';
import { ts } from './compilers.cjs';

/** The members of a class and of those that it extends. */
export const membersOf = (code: Code, type: TS.ClassLikeDeclaration): TS.ClassElement[] =>
  code.lineageOf(type).flatMap(({ members }) => [...members]);

/** Every `this.x` in some code of a class, and in the methods that it goes on to. `counts` may rule places out. */
export function accessesFrom(
  members: TS.ClassElement[],
  starts: TS.Node[],
  counts: (access: TS.Node, start: TS.Node) => boolean = () => true,
): TS.PropertyAccessExpression[] {
  const places = new Set(starts);
  const accesses: TS.PropertyAccessExpression[] = [];
  const isSelf = ({ kind }: TS.Node): boolean =>
    kind === ts.SyntaxKind.ThisKeyword || kind === ts.SyntaxKind.SuperKeyword;
  for (const place of places) {
    for (const access of findAll(place, ts.isPropertyAccessExpression)) {
      if (!isSelf(access.expression) || !counts(access, place)) continue;
      accesses.push(access);
      for (const member of members)
        if (nameOf(member) === access.name.text && isCode(member)) places.add(member);
    }
  }
  return accesses;
}

const isCode = (member: TS.ClassElement): boolean =>
  ts.isFunctionLike(member) ||
  (ts.isPropertyDeclaration(member) && !!member.initializer && ts.isArrowFunction(member.initializer));
