import type * as TS from 'typescript';
import type { Migration } from '../plan/migration.cjs';
import type { Unit } from '../plan/plan.cjs';
import { after, applyEdits, newlineOf, replace, type Edit } from '../text/edits.cjs';
import { assignmentTo, memberOf, nameOf, pathOf, stringOf, unwrap } from '../text/syntax.cjs';
import { ts } from '../workspace/compilers.cjs';

/** Whether a use names a file's constant whose options are all spelled out, and never changed. */
export function isPlainConstant(
  { code }: Migration,
  declaration: TS.Node,
  use: TS.Node,
): declaration is TS.VariableDeclaration {
  if (!ts.isIdentifier(use) || !ts.isVariableDeclaration(declaration) || !code.isOwn(declaration))
    return false;
  const { parent: list, initializer } = declaration;
  const literal = initializer && unwrap(initializer);
  return (
    !!literal &&
    ts.isObjectLiteralExpression(literal) &&
    !literal.properties.some(ts.isSpreadAssignment) &&
    ts.isVariableDeclarationList(list) &&
    list.declarations.length === 1 &&
    !!(list.flags & ts.NodeFlags.Const) &&
    ts.isSourceFile(list.parent.parent) &&
    !code.usesOf(declaration).some((other) => assignmentTo(memberOf(other) ?? other))
  );
}

/**
 * A constant is converted in place when all its users move. While some stay, those that move get a converted twin,
 * since one constant may serve every dialog of an app.
 */
export function useTwin(
  migration: Migration,
  unit: Unit,
  use: TS.Node,
  constant: TS.VariableDeclaration,
  edits: Edit[],
): void {
  const { code, plan, imports } = migration;
  plan.needs(unit, constant.initializer!);
  plan.needs(constant, unit);

  const name = nameOf(constant) ?? '';
  const twin = name === name.toUpperCase() ? `${name}_PARLEY` : `${name}Parley`;
  const statement = constant.parent.parent;
  plan.editLater(unit, () => {
    if (plan.moves(constant) || !edits.length) return [];
    const upToEnd = statement.getSourceFile().text.slice(0, statement.end);
    const text = applyEdits(upToEnd, [replace(constant.name, twin), ...edits]).slice(statement.getStart());
    const exists = code.named(twin).some((node) => pathOf(node) === pathOf(constant));
    const specifier = code.importSpecifiers.find(
      (one) => pathOf(one) === pathOf(use) && one.name.text === nameOf(use),
    );
    const from = stringOf(specifier?.parent.parent.parent.moduleSpecifier);
    const renamed = replace(use, from ? imports.use(use, twin, from) : twin);
    return exists ? [renamed] : [renamed, after(statement, newlineOf(statement).repeat(2) + text)];
  });
}
