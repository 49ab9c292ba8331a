import { addInjector } from '../callers/refs.cjs';
import { injectionOf, parameterOf } from '../callers/tokens.cjs';
import type * as TS from 'typescript';
import type { Migration } from '../plan/migration.cjs';
import { after, replace, type Edit } from '../text/edits.cjs';
import { ts } from '../workspace/compilers.cjs';

/** Converts each injection of a dialog's data. */
export function convertData(migration: Migration): void {
  for (const mention of migration.mentionsOf('MAT_DIALOG_DATA')) {
    const unit = injectionOf(mention) ?? parameterOf(mention);
    if (!unit || migration.code.inSpec(mention)) continue;
    migration.handled.add(mention);
    migration.plan.edit(unit, ...dataToken(migration, mention));
    addInjector(migration, unit);
  }
}

/** Material's token is typed `any` and ours `unknown`, so an injection has to say what it expects. */
export function dataToken({ imports }: Migration, mention: TS.Node): Edit[] {
  const renamed = replace(mention, imports.use(mention, 'DIALOG_DATA'));
  const call = injectionOf(mention);
  if (!call || call.typeArguments || ts.isAsExpression(call.parent)) return [renamed];
  const declared =
    ts.isVariableDeclaration(call.parent) || ts.isPropertyDeclaration(call.parent)
      ? call.parent.type
      : undefined;
  const type = declared && call.arguments.length === 1 ? declared.getText() : 'any';
  return [after(call.expression, `<${type}>`), renamed];
}
