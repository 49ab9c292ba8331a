import type * as TS from 'typescript';
import type { Class, Migration, Open } from '../plan/migration.cjs';
import type { Unit } from '../plan/plan.cjs';
import { classAround } from '../text/syntax.cjs';

/** What some files hold that moves or stays. */
export interface Subjects {
  services: Unit[];
  opens: Open[];
  contents: Class[];
}

/** What a spec imports itself, with base classes, and all that it reaches through those short of a module. */
export function subjectsOf(migration: Migration, spec: TS.SourceFile): { near: Subjects; far: Subjects } {
  const { code } = migration;
  const imported = [spec, ...code.importsOf(spec)];
  const bases = code.classes
    .filter((type) => imported.includes(type.getSourceFile()))
    .flatMap((type) => code.lineageOf(type));
  const near = new Set([...imported, ...bases.map((type) => type.getSourceFile())]);
  const far = new Set(near);
  for (const file of far) {
    if (file === spec || !file.text.includes('@NgModule'))
      for (const next of code.importsOf(file)) far.add(next);
  }
  return { near: within(migration, near), far: within(migration, far) };
}

function within({ services, opens, contents }: Migration, files: Set<TS.SourceFile>): Subjects {
  const isIn = (node: TS.Node): boolean => files.has(node.getSourceFile());
  return {
    services: [...services].filter(isIn),
    opens: [...opens.values()].filter(({ call }) => isIn(call)),
    contents: [...contents.keys()].filter(isIn),
  };
}

export const usesUpdate = ({ updates, code }: Migration, types: Class[]): boolean =>
  [...updates.keys()].some((access) =>
    types.some((type) => code.lineageOf(type).includes(classAround(access)!)),
  );
