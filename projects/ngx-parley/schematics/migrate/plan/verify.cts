import type * as TS from 'typescript';
import { applyEdits } from '../text/edits.cjs';
import { specifierFor } from '../text/imports.cjs';
import { pathOf } from '../text/syntax.cjs';
import { ts } from '../workspace/compilers.cjs';
import type { Migration } from './migration.cjs';
import type { OwnedEdit } from './plan.cjs';

export interface Changes {
  /** The new text of each file. */
  texts: Map<string, string>;
  edits: Map<string, OwnedEdit[]>;
}

/** What to change. Whatever the compiler would reject is first taken out of the plan. */
export function verifiedChanges(migration: Migration): Changes {
  const { plan } = migration;
  const judge = new Judge(migration);
  const passed = new Map<string, string>();

  for (;;) {
    const edits = plan.settle();
    const changes = changesOf(migration, edits);
    const due = [...edits.keys()].filter(
      (path) => path.endsWith('.ts') && passed.get(path) !== changes.get(path),
    );
    if (!due.length) return { texts: changes, edits };

    const errors = judge.newErrors(due, changes);
    for (const path of due) {
      const error = errors.get(path);
      if (error) blame(migration, edits.get(path) ?? [], error);
      else passed.set(path, changes.get(path) ?? '');
    }
  }
}

/** Compiles converted files as their own projects would. */
class Judge {
  readonly #migration: Migration;
  readonly #originals = new Map<string, TS.Program>();

  constructor(migration: Migration) {
    this.#migration = migration;
  }

  /** The first error of each file that its original did not have. */
  newErrors(paths: string[], changes: Map<string, string>): Map<string, TS.Diagnostic> {
    const { code, compiler } = this.#migration;
    const groups = new Map<string, Set<string>>();
    for (const path of paths) {
      const isSpec = code.inSpec(code.program.getSourceFile(path)!);
      for (const checks of compiler.tsconfigs.checksFor(path, isSpec, [...changes.keys()])) {
        const key = JSON.stringify(checks);
        groups.set(key, (groups.get(key) ?? new Set<string>()).add(path));
      }
    }

    const errors = new Map<string, TS.Diagnostic>();
    const globals = code.sources.filter((file) => file.isDeclarationFile).map(pathOf);
    for (const [key, group] of groups) {
      const checks = JSON.parse(key) as TS.CompilerOptions;
      const changed = compiler.program([...globals, ...group], checks, changes);
      const original = (path: string): TS.Program => {
        if (!this.#originals.get(key)?.getSourceFile(path))
          this.#originals.set(key, compiler.program([...globals, ...group], checks));
        return this.#originals.get(key)!;
      };
      for (const path of group) {
        const error = firstNewError(() => original(path), changed, path);
        if (error) errors.set(path, error);
      }
    }
    return errors;
  }
}

function changesOf(migration: Migration, edits: Map<string, OwnedEdit[]>): Map<string, string> {
  const { code, files, imports, generated } = migration;
  const changes = new Map<string, string>();
  for (const [path, own] of edits) {
    const source = code.program.getSourceFile(path);
    const text = applyEdits(files.read(path), own);
    changes.set(path, source ? imports.tidy(source, text) : text);
  }
  for (const [target, text] of generated) {
    const isImported = [...changes].some(([path, changed]) =>
      ["'", '"'].some((quote) => changed.includes(quote + specifierFor(path, target) + quote)),
    );
    if (isImported) changes.set(target, text);
  }
  return changes;
}

/** Errors are matched by their code, since their messages name types that have changed. */
function firstNewError(old: () => TS.Program, changed: TS.Program, path: string): TS.Diagnostic | undefined {
  const errorsIn = (program: TS.Program): readonly TS.Diagnostic[] =>
    program.getSemanticDiagnostics(program.getSourceFile(path));
  const [syntaxError] = changed.getSyntacticDiagnostics(changed.getSourceFile(path));
  const errors = errorsIn(changed);
  if (syntaxError || !errors.length) return syntaxError;

  const known = errorsIn(old());
  const count = (list: readonly TS.Diagnostic[], code: number): number =>
    list.filter((error) => error.code === code).length;
  const added = errors.filter(({ code }) => count(errors, code) > count(known, code));
  return added.find((error) => !known.some((other) => messageOf(other) === messageOf(error))) ?? added[0];
}

const messageOf = ({ messageText }: TS.Diagnostic): string =>
  ts.flattenDiagnosticMessageText(messageText, '\n').split('\n')[0];

/** Leaves the owner of the edit that is nearest to an error. */
function blame({ plan, files }: Migration, edits: OwnedEdit[], error: TS.Diagnostic): void {
  const shiftAt = (position: number): number =>
    edits
      .filter(({ start }) => start < position)
      .reduce((sum, edit) => sum + edit.text.length - (edit.end - edit.start), 0);
  const original = files.read(edits[0].path);
  const importShift = (error.file?.text.length ?? 0) - original.length - shiftAt(Infinity);
  const distance = ({ start }: OwnedEdit): number =>
    Math.abs(start + shiftAt(start) + importShift - (error.start ?? 0));
  const [nearest] = [...edits].sort((a, b) => distance(a) - distance(b));
  plan.leave(nearest.owner, nearest, [
    `Converted, the code near here would not compile: ${messageOf(error)}`,
    'Correct or loosen the types involved, and run again.',
  ]);
}
