import type * as TS from 'typescript';
import { choicesOf, nameOf, propertyOf, returnsOf, stringOf, unwrap } from '../text/syntax.cjs';
import type { Code } from './code.cjs';
import { ts } from './compilers.cjs';

/** The call of the first of the named decorators that a node has. */
export function decoratorOf(node: TS.Node, ...names: string[]): TS.CallExpression | undefined {
  const decorators = (ts.canHaveDecorators(node) && ts.getDecorators(node)) || [];
  return decorators
    .map(({ expression }) => expression)
    .filter(ts.isCallExpression)
    .find((call) => names.includes(nameOf(call.expression) ?? ''));
}

/** One value from a component's, directive's, pipe's, module's or service's decorator. */
export function metadataOf(type: TS.Node, key: string): TS.Expression | undefined {
  return propertyOf(angularDecoratorOf(type)?.arguments[0], key);
}

export const angularDecoratorOf = (type: TS.Node): TS.CallExpression | undefined =>
  decoratorOf(type, 'Component', 'Directive', 'Pipe', 'NgModule', 'Injectable', 'Service');

export const selectorOf = (type: TS.Node): string | undefined => stringOf(metadataOf(type, 'selector'));

/** The items of a list in metadata, through spreads, nested arrays, constants and `forwardRef`. */
export function itemsOf(
  code: Code,
  list: TS.Expression | undefined,
  seen = new Set<TS.Node>(),
): TS.Expression[] {
  if (!list || seen.has(list)) return [];
  seen.add(list);
  const within = (items: readonly TS.Expression[]): TS.Expression[] =>
    items.flatMap((item) => itemsOf(code, item, seen));
  const value = unwrap(list);
  if (ts.isArrayLiteralExpression(value)) return within(value.elements);
  if (ts.isSpreadElement(value)) return within([value.expression]);
  if (ts.isConditionalExpression(value)) return within(choicesOf(value));
  if (ts.isCallExpression(value) && nameOf(value.expression) === 'forwardRef') {
    return within(value.arguments.filter(ts.isArrowFunction).flatMap(returnsOf));
  }
  const declaration = code.declarationOf(value);
  const constant = declaration && ts.isVariableDeclaration(declaration) && declaration.initializer;
  return constant && code.isOwn(constant) ? within([constant]) : [value];
}

/** The class that an item of a list names, also as `Module.forRoot()`. */
export function classOf(code: Code, item: TS.Expression): TS.ClassLikeDeclaration | undefined {
  const isStaticCall = ts.isCallExpression(item) && ts.isPropertyAccessExpression(item.expression);
  const declaration = code.declarationOf(
    isStaticCall ? (item.expression as TS.PropertyAccessExpression).expression : item,
  );
  return declaration && ts.isClassLike(declaration) ? declaration : undefined;
}

export function classesIn(code: Code, list: TS.Expression | undefined): TS.ClassLikeDeclaration[] {
  return itemsOf(code, list).flatMap((item) => classOf(code, item) ?? []);
}
