import type * as TS from 'typescript';
import type { Migration } from '../plan/migration.cjs';
import type { Unit } from '../plan/plan.cjs';
import { replace } from '../text/edits.cjs';
import { callOf, classAround, nameOf } from '../text/syntax.cjs';
import { ts } from '../workspace/compilers.cjs';
import { metadataOf } from '../workspace/decorators.cjs';
import { findAccesses } from '../workspace/material.cjs';
import { secondService, splittable } from './fields.cjs';
import { Flow } from './flow.cjs';
import { injectionOf, parameterOf, providerOf, typedBy } from './tokens.cjs';
import { convertCloseAll, convertOpenDialogs, judgeTemplateUse, WATCHERS, watchesAll } from './watchers.cjs';

/** Converts the service wherever it is injected and passed. Returns the `getDialogById()` calls. */
export function convertService(migration: Migration): TS.CallExpression[] {
  const { code, plan, imports, handled, opens } = migration;
  const lookups: TS.CallExpression[] = [];
  const flow = new Flow(migration, {
    subject: 'MatDialog',
    common: ['closeAll'],
    onMember: (access, unit) => convertMember(migration, access, unit, lookups),
  });

  for (const mention of migration.mentionsOf('MatDialog').filter((node) => !code.inSpec(node))) {
    const injection = injectionOf(mention);
    const unit = injection ?? parameterOf(mention) ?? typedBy(mention);
    if (!unit) {
      judgeProvider(migration, mention);
      continue;
    }
    handled.add(mention);
    plan.edit(unit, replace(mention, imports.use(mention, 'DialogService')));
    if (injection) flow.follow(injection, injection);
    else if (ts.isAsExpression(unit))
      plan.leave(unit, unit, ['Something is cast to MatDialog.', 'Remove the cast, and run again.']);
    else if (!ts.isCallExpression(unit)) flow.hold(unit);
    migration.services.add(unit);
  }
  flow.checkSources();

  for (const holder of flow.holders) {
    migration.services.add(holder);
    const type = classAround(holder);
    if (type && !code.usesOf(holder).length) plan.needs(holder, type);
    for (const member of type ? WATCHERS : []) {
      const read = migration.templates
        .readsOf(type!, nameOf(holder) ?? '')
        .find((one) => one.member === member);
      if (read) judgeTemplateUse(migration, holder, member);
    }
  }
  for (const { call, receiver } of opens.values()) {
    if (code.inSpec(call)) plan.tie(call, call.getSourceFile());
    else if (!flow.reached.has(receiver)) {
      plan.leave(call, call, [
        'This is a subclass of MatDialog, or one that is not plainly injected.',
        'Inject MatDialog itself and run again, or convert the call by hand.',
      ]);
    }
  }
  for (const member of WATCHERS) {
    for (const access of findAccesses(code, 'MatDialog', member)) {
      if (!flow.reached.has(access.expression) && !code.inSpec(access))
        migration.leaveAll(access, watchesAll(member));
    }
  }
  return lookups;
}

function judgeProvider(migration: Migration, mention: TS.Node): void {
  const { plan, opens } = migration;
  const type = classAround(mention);
  if (providerOf(mention)) {
    migration.handled.add(mention);
    migration.leaveAll(mention, [
      'The app puts its own service in the place of MatDialog.',
      'Turn that into a wrapper that callers inject, and run again.',
    ]);
  } else if (
    type &&
    metadataOf(type, 'selector') &&
    ts.findAncestor(mention, (node) => node === metadataOf(type, 'providers'))
  ) {
    migration.handled.add(mention);
    plan.leave(mention, mention, [
      "The component has its own MatDialog, whose dialogs see the component's providers.",
      'Take it out of `providers`, pass `viewContainerRef` if it is needed, and run again.',
    ]);
    for (const call of opens.keys()) if (classAround(call) === type) plan.needs(call, mention);
  }
}

function convertMember(
  migration: Migration,
  access: TS.PropertyAccessExpression,
  unit: Unit,
  lookups: TS.CallExpression[],
): void {
  const { code, plan, opens } = migration;
  const member = access.name.text;
  const call = callOf(access);

  if (member === 'open' && call && opens.has(call)) {
    const type = splittable(migration, access);
    plan.needs(unit, call);
    if (!type) return plan.needs(call, unit);
    plan.editLater(call, () => {
      const field = secondService(migration, type);
      return plan.moves(unit) ? [] : [replace(access.expression, field.access), ...field.edits];
    });
  } else if (code.inSpec(access) && ['open', 'closeAll'].includes(member)) {
    return;
  } else if (member === 'closeAll' && call) {
    convertCloseAll(migration, access, unit);
  } else if (member === 'getDialogById' && call) {
    plan.tie(unit, call);
    plan.edit(unit, replace(access.name, 'get'));
    lookups.push(call);
  } else if (
    member === 'openDialogs' &&
    !code.inSpec(access) &&
    convertOpenDialogs(migration, access, unit)
  ) {
    return;
  } else if (WATCHERS.includes(member) && !code.inSpec(access)) {
    migration.leaveAll(access, watchesAll(member));
    plan.needs(unit, access);
  } else {
    plan.leave(unit, access, [
      `This use of \`${member}\` has no counterpart.`,
      'Call `open()` directly on an injected MatDialog and run again, or convert this by hand.',
    ]);
  }
}
