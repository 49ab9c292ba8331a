import type { Attribute } from '@angular/compiler' with { 'resolution-mode': 'import' };
import type * as TS from 'typescript';
import type { Class, Migration } from '../plan/migration.cjs';
import type { Unit } from '../plan/plan.cjs';
import type { Place } from '../text/edits.cjs';
import { callOf, functionAround, memberOf, nameOf } from '../text/syntax.cjs';
import { ts } from '../workspace/compilers.cjs';
import { accessesFrom, membersOf } from '../workspace/members.cjs';
import { attributeOf, lineageOfTag, readsIn, type Tag } from '../workspace/templates.cjs';

/** Leaves a close button that does more than close, where the two libraries would give different results. */
export function checkClose(
  migration: Migration,
  { type, tag, unit }: { type: Class; tag: Tag; unit: Unit },
  place: Place,
  attribute: Attribute,
): void {
  const { plan } = migration;
  const click = attributeOf(tag, '(click)');
  const results = click ? resultsOf(migration, type, click.value) : [];
  const given = attribute.name.startsWith('[') ? attribute.value.trim() : `'${attribute.value}'`;
  if (results.some((result) => result !== given)) {
    plan.leave(unit, place, [
      "The button closes the dialog twice, with different results. With MatDialog the directive's wins, and with ngx-parley the handler's.",
      'Keep one of the two, and run again.',
    ]);
  }

  if (attributeOf(tag, '[type]', '[attr.type]')) {
    plan.leave(unit, place, [
      "The close button's `type` is bound, and ours reads it once.",
      'Write a plain `type`, and run again.',
    ]);
  }
  const isCheckedByBrowser = lineageOfTag(tag).some((outer) =>
    attributeOf(outer, 'ngNativeValidate', 'ngNoForm'),
  );
  if (attributeOf(tag, 'type')?.value === 'submit' && isCheckedByBrowser) {
    plan.leave(unit, place, [
      'This submit button closes the dialog even if the browser refuses the form. With ngx-parley it waits for the submit.',
      'Close from the submit handler, and run again.',
    ]);
  }
}

/** The text of each result with which a click handler closes its dialog before it returns. */
function resultsOf({ code }: Migration, type: Class, handler: string): string[] {
  const reads = readsIn(`<i (click)="${handler.replaceAll('"', '&quot;')}"></i>`, { path: '', start: 0 });
  const members = [type, ...code.subclassesOf(type)].flatMap((one) => membersOf(code, one));
  const methods = members.filter((member) =>
    reads.some(({ isOwn, name, args }) => isOwn && args && name === nameOf(member)),
  );
  const runsAtOnce = (access: TS.Node, start: TS.Node): boolean => {
    const around = functionAround(access);
    return around === start || around?.parent === start;
  };
  const isRef = (access: TS.Node): boolean =>
    code.checker.getTypeAtLocation(access).getNonNullableType().symbol?.name === 'MatDialogRef';

  const closes = accessesFrom(members, methods, runsAtOnce)
    .filter((access) => nameOf(memberOf(access)) === 'close' && isRef(access))
    .map((access) => callOf(memberOf(access)!)?.arguments[0])
    .map((result) =>
      result && ts.isPropertyAccessExpression(result)
        ? result.getText().replace('this.', '')
        : (result?.getText() ?? 'undefined'),
    );
  return reads.some(({ member }) => member === 'close') ? [...closes, handler] : closes;
}
