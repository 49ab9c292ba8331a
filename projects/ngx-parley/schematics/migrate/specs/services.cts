import type * as TS from 'typescript';
import { providerOf } from '../callers/tokens.cjs';
import type { Migration } from '../plan/migration.cjs';
import { after, gapAt, type Edit } from '../text/edits.cjs';
import { findAll, propertyOf } from '../text/syntax.cjs';
import { ts } from '../workspace/compilers.cjs';
import type { Subjects } from './subjects.cjs';

/** The spec and all the callers that it tests move as one. */
export function tieAll({ plan }: Migration, spec: TS.SourceFile, { services, opens }: Subjects): void {
  for (const unit of [...services, ...opens.map(({ call }) => call)]) plan.tie(spec, unit);
}

/** One mock can stand for both services. A spy on the real one cannot. */
export function tieService(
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
