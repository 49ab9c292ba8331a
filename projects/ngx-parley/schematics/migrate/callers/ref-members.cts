import type * as TS from 'typescript';
import { convertOption, sizeEntries, type Entry } from '../options/option.cjs';
import type { Migration } from '../plan/migration.cjs';
import type { Reason, Unit } from '../plan/plan.cjs';
import { between, replace } from '../text/edits.cjs';
import { assignmentTo, callOf, isPlainAssignment, memberOf, nameOf, stringOf } from '../text/syntax.cjs';
import { ts } from '../workspace/compilers.cjs';
import { convertInstance } from './instance.cjs';

export const COMMON_MEMBERS = ['close', 'afterClosed', 'beforeClosed', 'afterOpened', 'id'];

const ADVICE: Record<string, string> = {
  keydownEvents:
    "To act on Escape use `ref.addCloseGuard()`, whose reason is then 'escape'. For other keys add a `(keydown)` host listener.",
  backdropClick: "Use `ref.addCloseGuard()`, whose reason is then 'outside'.",
  getState: 'Use the `ref.state()` signal.',
  disableClose:
    'Assign it a plain value in a statement of its own and run again, or use `ref.update({ escape, closeOnOutsideClick })`.',
};

const noCounterpart = (member: string): Reason => [
  `This use of the ref's \`${member}\` has no exact counterpart.`,
  ADVICE[member] ?? 'Convert this dialog by hand, with `ref.update()`, `ref.element` or `ref.component`.',
];

/** Converts what is done with a ref. */
export class RefMembers {
  /** The members that only Material's ref has. */
  static readonly OF_MATERIAL = [
    ...Object.keys(ADVICE),
    'componentInstance',
    'componentRef',
    'updateSize',
    'updatePosition',
    'addPanelClass',
    'removePanelClass',
  ];

  /** The units from which a result is read in a way that depends on its type. */
  readonly resultReads = new Set<Unit>();
  /** Those, and the units that are given a result or asked for the component. */
  readonly typedUses = new Set<Unit>();
  readonly componentUses = new Set<Unit>();
  readonly #migration: Migration;

  constructor(migration: Migration) {
    this.#migration = migration;
  }

  convert(access: TS.PropertyAccessExpression, unit: Unit): void {
    const migration = this.#migration;
    const member = access.name.text;
    if (COMMON_MEMBERS.includes(member)) {
      if (member.endsWith('Closed') && readsResult(access)) this.resultReads.add(unit);
      if (this.resultReads.has(unit) || (member === 'close' && callOf(access)?.arguments.length))
        this.typedUses.add(unit);
    } else if (member === 'componentInstance' || member === 'componentRef') {
      if (!convertInstance(migration, access, unit)) return;
      this.componentUses.add(unit);
      this.typedUses.add(unit);
    } else if (this.#convertUpdate(access, unit)) {
      migration.updates.set(access, unit);
    } else {
      migration.plan.leave(unit, access.name, noCounterpart(member));
    }
  }

  #convertUpdate(access: TS.PropertyAccessExpression, unit: Unit): boolean {
    const { plan } = this.#migration;
    const member = access.name.text;
    const assignment = assignmentTo(access);
    const call = callOf(access);
    const isStatement = assignment
      ? isPlainAssignment(assignment)
      : !!call && ts.isExpressionStatement(call.parent);
    if (!isStatement) return false;

    if (call && (member === 'addPanelClass' || member === 'removePanelClass')) {
      if (stringOf(call.arguments[0]) === undefined) return false;
      plan.edit(
        unit,
        replace(access.name, `element?.classList.${member === 'addPanelClass' ? 'add' : 'remove'}`),
      );
      return true;
    }
    const entries = this.#changesOf(member, assignment ? [assignment.right] : [...call!.arguments]);
    if (!entries) return false;
    const text = `update({ ${entries.map(([key, value]) => `${key}: ${value}`).join(', ')} })`;
    plan.edit(unit, between(access, access.name.getStart(), (assignment ?? call!).end, text));
    return true;
  }

  #changesOf(member: string, values: TS.Expression[]): Entry[] | undefined {
    if (member === 'updateSize') return sizeEntries(this.#migration, values);
    if (member === 'updatePosition' && !values.length) return [['position', "'center'"]];
    const key = { disableClose: 'disableClose', updatePosition: 'position' }[member];
    const outcome = key ? convertOption(this.#migration, key, values[0], true) : undefined;
    if (outcome === 'same') return [[key!, values[0].getText()]];
    return outcome && 'entries' in outcome ? outcome.entries : undefined;
  }
}

/** False only where the result is plainly ignored, or taken as `any`. */
function readsResult(access: TS.PropertyAccessExpression): boolean {
  const stream = callOf(access);
  const next = stream && memberOf(stream);
  const [handler] = (next && nameOf(next) === 'subscribe' && callOf(next)?.arguments) || [access];
  if (!handler) return false;
  if (!ts.isArrowFunction(handler)) return true;
  const [parameter] = handler.parameters;
  return !!parameter && parameter.type?.kind !== ts.SyntaxKind.AnyKeyword;
}
