import type * as TS from 'typescript';
import { providerOf } from '../callers/tokens.cjs';
import type { Configs } from '../options/configs.cjs';
import type { Migration, Open } from '../plan/migration.cjs';
import type { Unit } from '../plan/plan.cjs';
import { after, before, gapAt, prepend, type Edit } from '../text/edits.cjs';
import { findAll, nameOf, propertyOf, unwrap, valueOf } from '../text/syntax.cjs';
import { ts } from '../workspace/compilers.cjs';

const MATCHERS = [
  'toHaveBeenCalledWith',
  'toHaveBeenCalledOnceWith',
  'toHaveBeenLastCalledWith',
  'toHaveBeenCalledExactlyOnceWith',
];

/** Brings `expect(dialog.open).toHaveBeenCalledWith(Component, options)` in line with the converted call. */
export function convertAssertions(
  migration: Migration,
  configs: Configs,
  spec: TS.SourceFile,
  opens: Open[],
): void {
  const { code, plan } = migration;
  const framework =
    spec.text.includes('jasmine') || !['jest', 'vi.'].some((word) => spec.text.includes(word))
      ? 'jasmine'
      : 'expect';
  for (const assertion of findAll(spec, ts.isCallExpression)) {
    const [content, options] = assertion.arguments;
    if (!content || !MATCHERS.includes(nameOf(assertion.expression) ?? '')) continue;
    const component = code.declarationOf(content);
    const subject = assertion.expression.getText();
    const calls = opens.filter(({ components }) =>
      component && ts.isClassLike(component)
        ? components.includes(component)
        : subject.includes('.open)') && subject.toLowerCase().includes('dialog'),
    );
    // A wrapper's own mock is called with the component too, and with options that are not MatDialog's.
    if (!calls.length || !isAboutOpen(subject)) continue;
    for (const { call } of calls) plan.tie(assertion, call);

    // Jasmine would check the arguments against only one of the overloads.
    const [spy] = findAll(assertion.expression, ts.isCallExpression).at(-1)?.arguments ?? [];
    if (framework === 'jasmine' && nameOf(spy) === 'open')
      plan.edit(assertion, after(spy, ' as jasmine.Spy'));

    const matcher = options && ts.isCallExpression(options) ? nameOf(options.expression) : undefined;
    if (matcher === 'objectContaining')
      configs.convert((options as TS.CallExpression).arguments[0], assertion, true);
    else if (matcher !== 'any' && matcher !== 'anything') {
      const extras = [
        ...(calls.some(({ needsInjector }) => needsInjector) ? [`injector: ${framework}.anything()`] : []),
        ...(calls.some(({ inputs }) => inputs.length) ? [`inputs: ${framework}.anything()`] : []),
      ];
      configs.convertArgument(assertion, extras);
    }
  }
}

const isAboutOpen = (subject: string): boolean =>
  subject.includes('.open)') || subject.toLowerCase().includes('spy') || subject.includes('(open');

/** Lets each mocked `componentInstance` be read as `component` too. Returns them. */
export function convertMockedInstances({ plan }: Migration, spec: TS.SourceFile, opens: Open[]): TS.Node[] {
  const mocks = findAll(spec, ts.isObjectLiteralElementLike).filter(
    (property) => nameOf(property) === 'componentInstance' && valueOf(property),
  );
  const getter = 'get component(): unknown { return this.componentInstance; }';
  const edits = mocks
    .filter(({ parent }) => !parent.getText().includes('get component('))
    .map((mock) => before(mock, `${getter},${gapAt(mock)}`));
  for (const { call } of opens) plan.edit(call, ...edits);
  return mocks;
}

/** Gives each mocked ref the `update()` that its component now calls. Returns whether it found them all. */
export function completeMocks(migration: Migration, unit: Unit, mentions: TS.Node[]): boolean {
  const providers = mentions
    .filter((node) => migration.mentions.get(node) === 'MatDialogRef')
    .flatMap((node) => providerOf(node) ?? []);
  const edits = providers.map((provider) => additionsTo(migration, propertyOf(provider, 'useValue')));
  migration.plan.edit(unit, ...edits.flat());
  return providers.length > 0 && edits.every(({ length }) => length > 0);
}

function additionsTo(migration: Migration, mock: TS.Expression | undefined): Edit[] {
  const value = mock && unwrap(mock);
  if (!value) return [];
  if (ts.isObjectLiteralExpression(value)) return [prepend(value, ['update: () => undefined'])];
  if (ts.isCallExpression(value) && nameOf(value.expression) === 'createSpyObj') {
    return value.arguments
      .filter(ts.isArrayLiteralExpression)
      .slice(0, 1)
      .map((methods) => prepend(methods, ["'update'"]));
  }
  const declaration = migration.code.declarationOf(value);
  const sources =
    declaration && ts.isVariableDeclaration(declaration) ? migration.code.sourcesOf(declaration) : [];
  return (sources ?? [])
    .filter((source) => !ts.isCallExpression(source) || nameOf(source.expression) !== 'inject')
    .flatMap((source) => additionsTo(migration, source));
}
