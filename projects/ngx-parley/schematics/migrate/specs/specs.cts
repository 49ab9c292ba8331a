import type * as TS from 'typescript';
import { RefMembers } from '../callers/ref-members.cjs';
import { providerOf, typeArgumentsOf } from '../callers/tokens.cjs';
import { dataToken } from '../dialogs/data.cjs';
import type { Configs } from '../options/configs.cjs';
import type { Migration } from '../plan/migration.cjs';
import type { Reason, Unit } from '../plan/plan.cjs';
import { after, gapAt, replace, type Edit } from '../text/edits.cjs';
import { findAll, propertyOf } from '../text/syntax.cjs';
import { ts } from '../workspace/compilers.cjs';
import { completeMocks, convertAssertions, convertMockedInstances } from './mocks.cjs';
import { subjectsOf, usesUpdate, type Subjects } from './subjects.cjs';

const TOKENS = ['MatDialog', 'MatDialogRef', 'MAT_DIALOG_DATA'];
const MATERIAL_ONLY = ['autoFocus', 'restoreFocus', 'hasBackdrop', 'getDialogById', 'afterAllClosed'];

const BY_HAND: Reason = [
  'The spec relies on a detail of MatDialog.',
  "Test through `open()`, `afterClosed()` and `close()` and run again, or convert it by hand with 'ngx-parley/testing'.",
];

/** Renames the tokens in specs, together with the code that they test. `queries` look for Material's elements. */
export function convertSpecs(migration: Migration, configs: Configs, queries: TS.Node[]): void {
  const { code, plan, handled } = migration;
  const mentionsIn = (file: TS.SourceFile): TS.Node[] =>
    [...migration.mentions.keys()].filter((node) => node.getSourceFile() === file);
  const specs = code.sources.filter((file) => code.inSpec(file));

  for (const spec of specs) {
    const helpers = code.importsOf(spec).filter((file) => code.inSpec(file));
    const mentions = [spec, ...helpers].flatMap(mentionsIn);
    const named = (...names: string[]): TS.Node[] =>
      mentions.filter((node) => names.includes(migration.mentions.get(node) ?? ''));
    const { near, far } = subjectsOf(migration, spec);
    const service = named('MatDialog');
    const content = named('MatDialogRef', 'MAT_DIALOG_DATA');
    // Without a provider, a ref is what a mocked `open()` returns.
    const testsContent = content.length > 0 && (content.some(providerOf) || !service.length);
    const contentUnit = testsContent && service.length ? content[0] : spec;

    for (const mention of named(...TOKENS).filter((node) => node.getSourceFile() === spec)) {
      handled.add(mention);
      plan.edit(service.includes(mention) ? spec : contentUnit, ...rename(migration, mention));
    }
    for (const helper of helpers.filter((file) => mentionsIn(file).length)) {
      for (const unit of [spec, contentUnit])
        for (const other of [helper, ...mentionsIn(helper)]) plan.tie(unit, other);
    }

    const subjects = near.services.length ? near : far;
    const spies = spec.text.includes('open') || spec.text.includes('closeAll');
    if (service.length) tieService(migration, spec, service, subjects, far);
    else if (spies) tieAll(migration, spec, near);

    const contents = near.contents.length ? near.contents : far.contents;
    for (const type of testsContent ? contents : []) plan.tie(contentUnit, type);
    const isHelper = specs.some((other) => code.importsOf(other).includes(spec));
    if (testsContent && !contents.length && !isHelper)
      for (const type of migration.contents.keys()) plan.needs(contentUnit, type);

    const tested = [
      ...(service.length || spies ? subjects.opens.map(({ call }) => call) : []),
      ...(testsContent ? contents : near.contents),
    ];
    const leave = (where: TS.Node, units: Unit[] = tested): void => {
      if (units.length) plan.leave(where, where, BY_HAND);
      for (const unit of units) plan.needs(unit, where);
    };
    convertAssertions(migration, configs, spec, subjects.opens);
    if (testsContent && usesUpdate(migration, contents) && !completeMocks(migration, contentUnit, content))
      leave(content[0]);
    if (
      service.length &&
      subjects.opens.some(({ call }) =>
        [...migration.updates.keys()].some(
          (access) => access.getSourceFile() === call.getSourceFile() && !usesUpdate(migration, contents),
        ),
      )
    )
      leave(service[0]);

    const everyOpen = (subjects.opens.length ? subjects.opens : [...migration.opens.values()]).map(
      ({ call }) => call,
    );
    for (const query of queries)
      if (query.getSourceFile() === spec && !spec.fileName.includes('e2e'))
        leave(query, tested.length ? tested : subjects.opens.map(({ call }) => call));
    for (const harness of named('MatDialogHarness', 'MatTestDialogOpener')) {
      handled.add(harness);
      leave(harness, [...everyOpen, ...near.contents]);
    }
    if (mentions.length || spies) {
      for (const detail of detailsIn(migration, spec)) leave(detail);
      // What was assigned to a mocked component would now be among the options.
      const withInputs = subjects.opens.filter(({ inputs }) => inputs.length).map(({ call }) => call);
      for (const mock of convertMockedInstances(migration, spec, subjects.opens)) leave(mock, withInputs);
    }
  }
}

function rename(migration: Migration, mention: TS.Node): Edit[] {
  const name = migration.mentions.get(mention);
  if (name === 'MAT_DIALOG_DATA') return dataToken(migration, mention);
  const ours = migration.imports.use(mention, name === 'MatDialog' ? 'DialogService' : 'DialogRef');
  const [component, result] = typeArgumentsOf(mention).map((type) => type.getText());
  if (!component) return [replace(mention, ours)];
  if (!ts.isTypeReferenceNode(mention.parent)) return [replace(mention.parent, ours)];
  // A mocked `open()` has to return a ref of whatever types that is declared with.
  return [replace(mention.parent, `${ours}<${result ?? 'any'}, any, any>`)];
}

function tieAll({ plan }: Migration, spec: TS.SourceFile, { services, opens }: Subjects): void {
  for (const unit of [...services, ...opens.map(({ call }) => call)]) plan.tie(spec, unit);
}

/** One mock can stand for both services. A spy on the real one cannot. */
function tieService(
  migration: Migration,
  spec: TS.SourceFile,
  mentions: TS.Node[],
  subjects: Subjects,
  far: Subjects,
): void {
  const { plan, imports } = migration;
  const providers = mentions.flatMap((mention) => providerOf(mention) ?? []);
  const canAlias = providers.every((provider) => ts.isArrayLiteralExpression(provider.parent));
  if (!providers.length || !canAlias) return tieAll(migration, spec, subjects);

  // A module may bring any of the workspace's components into the test.
  const { services, opens } = far.services.length ? far : { services: [...migration.services], opens: [] };
  for (const service of services) plan.needs(spec, service);
  // Material's list is an array and ours a signal, so a mock of the one is kept, and the other is empty.
  const mocksList = findAll(spec, ts.isIdentifier).some(({ text }) => text === 'openDialogs');
  if (mocksList) {
    plan.leave(spec, providers[0], [
      'The spec mocks `openDialogs`, so the code that reads it keeps its MatDialog.',
      'Make the mock a function, and convert both by hand.',
    ]);
    for (const reader of migration.listReaders) if (services.includes(reader)) plan.needs(reader, spec);
  }
  const aliasOf = (token = ''): string =>
    mocksList
      ? `useFactory: (mock: object) => Object.create(mock, { openDialogs: { value: () => [] } }), deps: [${token}]`
      : `useExisting: ${token}`;
  const aliases = (): Edit[] =>
    providers
      .filter(
        (provider) =>
          !plan.moves(spec) &&
          !provider.parent.getText().includes(`provide: ${imports.use(provider, 'DialogService')},`),
      )
      .map((provider) => {
        const alias = `{ provide: ${imports.use(provider, 'DialogService')}, ${aliasOf(propertyOf(provider, 'provide')?.getText())} }`;
        return after(provider, `,${gapAt(provider)}${alias}`);
      });
  for (const unit of [...opens.map(({ call }) => call), ...(far.services.length ? services : [])])
    plan.editLater(unit, aliases);
}

/** The names in a spec that only MatDialog knows. */
function detailsIn({ handled, updates }: Migration, spec: TS.SourceFile): TS.Node[] {
  const words = [...MATERIAL_ONLY, ...RefMembers.OF_MATERIAL.filter((word) => !word.startsWith('component'))];
  return findAll(spec, ts.isPropertyAccessExpression)
    .filter((access) => words.includes(access.name.text) && !updates.has(access))
    .map(({ name }) => name)
    .filter((name) => !handled.has(name));
}
