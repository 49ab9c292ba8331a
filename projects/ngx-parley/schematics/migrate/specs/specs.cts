import type * as TS from 'typescript';
import { RefMembers } from '../callers/ref-members.cjs';
import { providerOf, typeArgumentsOf } from '../callers/tokens.cjs';
import { dataToken } from '../dialogs/data.cjs';
import { LOOKS_FOR_MATERIAL } from '../dialogs/styles.cjs';
import type { Configs } from '../options/configs.cjs';
import type { Class, Migration, Open } from '../plan/migration.cjs';
import type { Reason, Unit } from '../plan/plan.cjs';
import { replace, type Edit } from '../text/edits.cjs';
import { findAll, pathOf } from '../text/syntax.cjs';
import { ts } from '../workspace/compilers.cjs';
import { completeMocks, convertAssertions, convertMockedInstances } from './mocks.cjs';
import { tieAll, tieService } from './services.cjs';
import { subjectsOf, usesUpdate, type Subjects } from './subjects.cjs';

const MATERIAL_ONLY = ['autoFocus', 'restoreFocus', 'hasBackdrop', 'getDialogById', 'afterAllClosed'];

const BY_HAND: Reason = [
  'The spec relies on a detail of MatDialog.',
  "Test through `open()`, `afterClosed()` and `close()` and run again, or convert it by hand with 'ngx-parley/testing'.",
];

/** Renames the tokens in specs, together with the code that they test. `queries` look for Material's elements. */
export function convertSpecs(migration: Migration, configs: Configs, queries: TS.Node[]): void {
  const { code } = migration;
  const files = code.sources.filter((file) => code.inSpec(file));
  const helpers = new Set(files.flatMap((file) => code.importsOf(file)));
  const mentions = new Map<TS.SourceFile, TS.Node[]>(files.map((file) => [file, []]));
  for (const mention of migration.mentions.keys()) mentions.get(mention.getSourceFile())?.push(mention);

  for (const file of files) {
    const spec = new Spec(migration, file, mentions);
    spec.renameTokens();
    spec.tie(helpers.has(file));
    spec.convertMocks(configs);
    spec.leaveForDetails(queries.filter((query) => query.getSourceFile() === file));
  }
}

/** One spec, with the helpers that it imports. It may test callers, content or both, which then move apart. */
class Spec {
  readonly #migration: Migration;
  readonly #file: TS.SourceFile;
  readonly #mentions: TS.Node[];
  readonly #near: Subjects;
  readonly #far: Subjects;
  readonly #callers: Subjects;
  readonly #contents: Class[];
  readonly #serviceTokens: TS.Node[];
  readonly #contentTokens: TS.Node[];
  readonly #testsCallers: boolean;
  readonly #testsContent: boolean;
  readonly #contentUnit: Unit;

  constructor(migration: Migration, file: TS.SourceFile, mentions: Map<TS.SourceFile, TS.Node[]>) {
    const { near, far } = subjectsOf(migration, file);
    this.#migration = migration;
    this.#file = file;
    this.#mentions = [...new Set([file, ...migration.code.importsOf(file)])].flatMap(
      (one) => mentions.get(one) ?? [],
    );
    this.#near = near;
    this.#far = far;
    this.#callers = near.services.length ? near : far;
    this.#contents = near.contents.length ? near.contents : far.contents;

    const service = this.#named('MatDialog');
    const content = this.#named('MatDialogRef', 'MAT_DIALOG_DATA');
    this.#serviceTokens = service;
    this.#contentTokens = content;
    this.#testsCallers = service.length > 0 || ['open', 'closeAll'].some((word) => file.text.includes(word));
    // Without a provider, a ref is what a mocked `open()` returns.
    this.#testsContent = content.length > 0 && (content.some(providerOf) || !service.length);
    this.#contentUnit = this.#testsContent && service.length ? content[0] : file;
  }

  renameTokens(): void {
    const { plan, handled } = this.#migration;
    for (const token of [...this.#serviceTokens, ...this.#contentTokens]) {
      if (token.getSourceFile() !== this.#file) continue;
      handled.add(token);
      plan.edit(
        this.#serviceTokens.includes(token) ? this.#file : this.#contentUnit,
        ...rename(this.#migration, token),
      );
    }
  }

  tie(isHelper: boolean): void {
    const migration = this.#migration;
    const { plan } = migration;
    for (const mention of this.#mentions.filter((node) => node.getSourceFile() !== this.#file)) {
      for (const unit of [this.#file, this.#contentUnit]) {
        plan.tie(unit, mention);
        plan.tie(unit, mention.getSourceFile());
      }
    }

    if (this.#serviceTokens.length)
      tieService(migration, this.#file, this.#serviceTokens, this.#callers, this.#far);
    else if (this.#testsCallers) tieAll(migration, this.#file, this.#near);

    if (!this.#testsContent) return;
    for (const type of this.#contents) plan.tie(this.#contentUnit, type);
    if (this.#contents.length || isHelper) return;
    for (const type of migration.contents.keys()) plan.needs(this.#contentUnit, type);
  }

  convertMocks(configs: Configs): void {
    const migration = this.#migration;
    const { opens } = this.#callers;
    convertAssertions(migration, configs, this.#file, opens);

    if (usesUpdate(migration, this.#contents)) {
      if (this.#testsContent && !completeMocks(migration, this.#contentUnit, this.#contentTokens))
        this.#leave(this.#contentTokens[0]);
    } else if (this.#serviceTokens.length) {
      // The ref that a mocked `open()` returns has no `update()`.
      const updating = new Set([...migration.updates.keys()].map(pathOf));
      if (opens.some(({ call }) => updating.has(pathOf(call)))) this.#leave(this.#serviceTokens[0]);
    }

    // What was assigned to a mocked component would now be among the options.
    const withInputs = callsOf(opens.filter(({ inputs }) => inputs.length));
    for (const mock of this.#testsCallers ? convertMockedInstances(migration, this.#file, opens) : [])
      this.#leave(mock, withInputs);
  }

  leaveForDetails(queries: TS.Node[]): void {
    const migration = this.#migration;
    const calls = callsOf(this.#callers.opens);
    const searched = this.#tested.length ? this.#tested : calls;
    for (const query of queries) {
      // An end-to-end test may visit any dialog.
      if (searched.length && !this.#file.fileName.includes('e2e')) this.#leave(query, searched);
      else migration.note(query, LOOKS_FOR_MATERIAL);
    }
    for (const harness of this.#named('MatDialogHarness', 'MatTestDialogOpener')) {
      migration.handled.add(harness);
      this.#leave(harness, [...(calls.length ? calls : migration.opens.keys()), ...this.#near.contents]);
    }
    if (this.#mentions.length || this.#testsCallers)
      for (const detail of detailsIn(migration, this.#file)) this.#leave(detail);
  }

  get #tested(): Unit[] {
    return [
      ...(this.#testsCallers ? callsOf(this.#callers.opens) : []),
      ...(this.#testsContent ? this.#contents : this.#near.contents),
    ];
  }

  #named(...names: string[]): TS.Node[] {
    return this.#mentions.filter((node) => names.includes(this.#migration.mentions.get(node) ?? ''));
  }

  #leave(where: TS.Node, units = this.#tested): void {
    const { plan } = this.#migration;
    if (units.length) plan.leave(where, where, BY_HAND);
    for (const unit of units) plan.needs(unit, where);
  }
}

const callsOf = (opens: Open[]): Unit[] => opens.map(({ call }) => call);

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

/** The names in a spec that only MatDialog knows. */
function detailsIn({ handled, updates }: Migration, spec: TS.SourceFile): TS.Node[] {
  const words = [...MATERIAL_ONLY, ...RefMembers.OF_MATERIAL.filter((word) => !word.startsWith('component'))];
  return findAll(spec, ts.isPropertyAccessExpression)
    .filter((access) => words.includes(access.name.text) && !updates.has(access))
    .map(({ name }) => name)
    .filter((name) => !handled.has(name));
}
