import type * as TS from 'typescript';
import type { Migration } from '../plan/migration.cjs';
import type { Unit } from '../plan/plan.cjs';
import {
  gapAt,
  lineBreakAt,
  prepend,
  removeItems,
  removeStatement,
  replace,
  type Edit,
} from '../text/edits.cjs';
import { nameOf, propertyOf, stringOf, valueOf } from '../text/syntax.cjs';
import { ts } from '../workspace/compilers.cjs';
import { convertOption, type Entry } from './option.cjs';

export interface Setting {
  /** The unit that stays if an option cannot be converted. */
  unit: Unit;
  /** Whether a type keeps string literals from widening. */
  isTyped: boolean;
  /** Whether nothing comes before these options, so that one with its default value can go. */
  isFirst: boolean;
}

function entriesFor(
  migration: Migration,
  key: string,
  value: TS.Expression,
  setting: Setting,
): Entry[] | undefined {
  const outcome = convertOption(migration, key, value, setting.isTyped);
  if (outcome === 'same') return undefined;
  if ('entries' in outcome)
    return outcome.entries.filter(([, text]) => !setting.isFirst || text !== 'undefined');
  migration.plan.leave(setting.unit, value, outcome.reason);
  return undefined;
}

/** The edits for the options that an object literal spells out. `lead` goes before them. */
export function convertLiteral(
  migration: Migration,
  literal: TS.ObjectLiteralExpression,
  setting: Setting,
  lead: string[] = [],
): Edit[] {
  const edits: Edit[] = [];
  const dropped: TS.Node[] = [];
  const first = fillsScreen(literal)
    ? [...lead, `size: 'full'${setting.isTyped ? '' : ' as const'}`]
    : [...lead];
  const isFirst = setting.isFirst && !literal.properties.some(ts.isSpreadAssignment);

  for (const property of literal.properties.filter((item) => !ts.isSpreadAssignment(item))) {
    const key = nameOf(property);
    const value = valueOf(property);
    if (!key || !value) {
      migration.plan.leave(setting.unit, property, [
        'This option is computed.',
        'Write it as `name: value`, and run again.',
      ]);
      continue;
    }
    migration.handled.add(property.name!);
    const items = entriesFor(migration, key, value, { ...setting, isFirst })?.map((entry) =>
      entry.join(': '),
    );
    if (!items) continue;
    if (property === literal.properties[0] && !items.length) items.push(...first.splice(0));
    if (items.length) edits.push(replace(property, items.join(`,${gapAt(property)}`)));
    else dropped.push(property);
  }
  return [
    ...(first.length ? [prepend(literal, first)] : []),
    ...edits,
    ...removeItems(literal.properties, dropped),
  ];
}

/** The edits for a statement such as `config.disableClose = true`. */
export function convertAssignment(
  migration: Migration,
  assignment: TS.BinaryExpression,
  setting: Setting,
): Edit[] {
  const target = assignment.left as TS.PropertyAccessExpression;
  const statement = assignment.parent;
  const entries = entriesFor(migration, target.name.text, assignment.right, setting);
  migration.handled.add(target.name);
  if (!entries) return [];
  const end = statement.getText().endsWith(';') ? ';' : '';
  const lines = entries.map(([key, value]) => `${target.expression.getText()}.${key} = ${value}`);
  if (!('statements' in statement.parent) && lines.length !== 1)
    return [replace(statement, `{ ${lines.join('; ')}${end} }`)];
  return [
    lines.length ? replace(assignment, lines.join(end + lineBreakAt(statement))) : removeStatement(statement),
  ];
}

/** Only `size: 'full'` takes away our margin to the viewport. */
function fillsScreen(literal: TS.ObjectLiteralExpression): boolean {
  const has = (key: string, ...values: string[]): boolean =>
    values.includes(stringOf(propertyOf(literal, key)) ?? '');
  const isWide =
    has('minWidth', '100vw', '100%') ||
    (has('width', '100vw', '100%') && has('maxWidth', '100vw', '100%', 'none', 'unset'));
  return isWide && has('height', '100vh', '100dvh', '100%');
}
