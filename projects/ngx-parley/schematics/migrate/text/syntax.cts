import type * as TS from 'typescript';
import { ts } from '../workspace/compilers.cjs';

export function walk(node: TS.Node, visit: (node: TS.Node) => void): void {
  visit(node);
  node.forEachChild((child) => walk(child, visit));
}

export function findAll<T extends TS.Node>(root: TS.Node, test: (node: TS.Node) => node is T): T[] {
  const found: T[] = [];
  walk(root, (node) => {
    if (test(node)) found.push(node);
  });
  return found;
}

export const pathOf = (node: TS.Node): string => node.getSourceFile().fileName;

export const classAround = (node: TS.Node): TS.ClassLikeDeclaration | undefined =>
  ts.findAncestor(node, ts.isClassLike);

export const functionAround = (node: TS.Node): TS.SignatureDeclaration | undefined =>
  ts.findAncestor(node.parent, ts.isFunctionLike);

export const isInside = (node: TS.Node, outer: TS.Node): boolean =>
  !!ts.findAncestor(node, (ancestor) => ancestor === outer);

type Wrapper = TS.ParenthesizedExpression | TS.NonNullExpression | TS.AsExpression | TS.SatisfiesExpression;

/** Whether a node is brackets or a type around a value. */
export const isWrapper = (node: TS.Node): node is Wrapper =>
  ts.isParenthesizedExpression(node) ||
  ts.isNonNullExpression(node) ||
  ts.isAsExpression(node) ||
  ts.isTypeAssertionExpression(node) ||
  ts.isSatisfiesExpression(node);

export const unwrap = (node: TS.Expression): TS.Expression =>
  isWrapper(node) ? unwrap(node.expression) : node;

export const withWrappers = (node: TS.Node): TS.Node =>
  isWrapper(node.parent) ? withWrappers(node.parent) : node;

/** The plain name of a declaration, a member access or an identifier. */
export function nameOf(node: TS.Node | undefined): string | undefined {
  if (!node) return undefined;
  if (ts.isMemberName(node) || ts.isStringLiteralLike(node)) return node.text;
  return nameOf(
    ts.isElementAccessExpression(node) ? node.argumentExpression : (node as TS.NamedDeclaration).name,
  );
}

export function stringOf(node: TS.Expression | undefined): string | undefined {
  const value = node && unwrap(node);
  return value && ts.isStringLiteralLike(value) ? value.text : undefined;
}

export function booleanOf(node: TS.Expression): boolean | undefined {
  const { kind } = unwrap(node);
  if (kind === ts.SyntaxKind.TrueKeyword) return true;
  return kind === ts.SyntaxKind.FalseKeyword ? false : undefined;
}

export function isNullish(node: TS.Expression): boolean {
  const value = unwrap(node);
  return value.kind === ts.SyntaxKind.NullKeyword || (ts.isIdentifier(value) && value.text === 'undefined');
}

export function valueOf(property: TS.Node | undefined): TS.Expression | undefined {
  if (property && ts.isPropertyAssignment(property)) return property.initializer;
  return property && ts.isShorthandPropertyAssignment(property) ? property.name : undefined;
}

/** The value that an object literal gives a key. */
export function propertyOf(literal: TS.Node | undefined, key: string): TS.Expression | undefined {
  if (!literal || !ts.isObjectLiteralExpression(literal)) return undefined;
  return valueOf(literal.properties.find((property) => nameOf(property) === key));
}

/** The call of which a node is the callee. */
export function callOf(node: TS.Node): TS.CallExpression | undefined {
  return ts.isCallExpression(node.parent) && node.parent.expression === node ? node.parent : undefined;
}

/** The access to a member of a node. */
export function memberOf(node: TS.Node): TS.PropertyAccessExpression | undefined {
  const outer = withWrappers(node);
  const { parent } = outer;
  return ts.isPropertyAccessExpression(parent) && parent.expression === outer ? parent : undefined;
}

/** The `=` of which a node is the target. */
export function assignmentTo(node: TS.Node): TS.BinaryExpression | undefined {
  const { parent } = node;
  if (!ts.isBinaryExpression(parent) || parent.left !== node) return undefined;
  const { EqualsToken, QuestionQuestionEqualsToken, BarBarEqualsToken } = ts.SyntaxKind;
  const isAssignment = [EqualsToken, QuestionQuestionEqualsToken, BarBarEqualsToken].includes(
    parent.operatorToken.kind,
  );
  return isAssignment ? parent : undefined;
}

export const isPlainAssignment = (node: TS.BinaryExpression): boolean =>
  node.operatorToken.kind === ts.SyntaxKind.EqualsToken && ts.isExpressionStatement(node.parent);

/** The values that a conditional, `??` or `||` chooses between. Any other expression is its own. */
export function choicesOf(node: TS.Expression): TS.Expression[] {
  const value = unwrap(node);
  if (ts.isConditionalExpression(value)) return [value.whenTrue, value.whenFalse].flatMap(choicesOf);
  return isFallback(value) ? [value.left, value.right].flatMap(choicesOf) : [value];
}

export function isFallback(node: TS.Node): node is TS.BinaryExpression {
  const { QuestionQuestionToken, BarBarToken } = ts.SyntaxKind;
  return (
    ts.isBinaryExpression(node) && [QuestionQuestionToken, BarBarToken].includes(node.operatorToken.kind)
  );
}

export function returnsOf(declaration: TS.FunctionLikeDeclaration): TS.Expression[] {
  const { body } = declaration;
  if (!body || !ts.isBlock(body)) return body ? [body] : [];
  return findAll(body, ts.isReturnStatement)
    .filter((statement) => functionAround(statement) === declaration)
    .flatMap((statement) => statement.expression ?? []);
}

/** The statements after the one that holds a node, in the same block. */
export function statementsAfter(node: TS.Node): TS.Statement[] {
  const statement = ts.findAncestor(node, (ancestor) => ancestor.parent && 'statements' in ancestor.parent);
  const siblings = (statement?.parent as TS.Block | undefined)?.statements ?? [];
  return siblings.slice((siblings as readonly TS.Node[]).indexOf(statement ?? node) + 1);
}

/** Whether an operator can be put beside an expression with no brackets. */
export const bindsTightly = (node: TS.Expression): boolean =>
  ts.isLeftHandSideExpression(node) || ts.isPrefixUnaryExpression(node);

export const operand = (node: TS.Expression): string =>
  bindsTightly(node) ? node.getText() : `(${node.getText()})`;
