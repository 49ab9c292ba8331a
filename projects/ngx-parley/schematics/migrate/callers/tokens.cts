import type * as TS from 'typescript';
import { nameOf } from '../text/syntax.cjs';
import { ts } from '../workspace/compilers.cjs';

/** The `inject(token)` or `injector.get(token)` in which a token is named, also with type arguments. */
export function injectionOf(token: TS.Node): TS.CallExpression | undefined {
  const argument = ts.isExpressionWithTypeArguments(token.parent) ? token.parent : token;
  const call = argument.parent;
  if (!ts.isCallExpression(call) || call.arguments[0] !== argument) return undefined;
  return ['inject', 'get'].includes(nameOf(call.expression) ?? '') ? call : undefined;
}

/** The parameter whose `@Inject()` names a token. */
export function parameterOf(token: TS.Node): TS.Node | undefined {
  const call = token.parent;
  const isInject =
    ts.isCallExpression(call) && nameOf(call.expression) === 'Inject' && ts.isDecorator(call.parent);
  return isInject ? call.parent.parent : undefined;
}

/** The declaration, cast or `inject<T>()` call of which a name is the type, perhaps in a union. */
export function typedBy(name: TS.Node): TS.Node | undefined {
  if (!ts.isTypeReferenceNode(name.parent)) return undefined;
  let type: TS.Node = name.parent;
  while (ts.isUnionTypeNode(type.parent) || ts.isParenthesizedTypeNode(type.parent)) type = type.parent;
  const owner = type.parent;
  if (ts.isCallExpression(owner)) return owner.arguments[0] && injectionOf(owner.arguments[0]);
  const canHold =
    ts.isVariableDeclaration(owner) ||
    ts.isParameter(owner) ||
    ts.isPropertyDeclaration(owner) ||
    ts.isPropertySignature(owner) ||
    ts.isFunctionLike(owner) ||
    ts.isAsExpression(owner);
  return canHold ? owner : undefined;
}

/** The `{ provide: token }` in which a token is named. */
export function providerOf(token: TS.Node): TS.ObjectLiteralExpression | undefined {
  const { parent } = token;
  return ts.isPropertyAssignment(parent) && nameOf(parent) === 'provide' ? parent.parent : undefined;
}

export const typeArgumentsOf = (name: TS.Node): readonly TS.TypeNode[] =>
  (ts.isTypeReferenceNode(name.parent) || ts.isExpressionWithTypeArguments(name.parent)
    ? name.parent.typeArguments
    : []) ?? [];
