import { SchematicsException, type Rule } from '@angular-devkit/schematics';
import { convertCalls } from './callers/calls.cjs';
import { findOpens } from './callers/opens.cjs';
import { Refs } from './callers/refs.cjs';
import { convertService } from './callers/service.cjs';
import { convertData } from './dialogs/data.cjs';
import { convertDeclarers } from './dialogs/declarers.cjs';
import { Families, isFallbackProvider } from './dialogs/families.cjs';
import { convertParts } from './dialogs/parts.cjs';
import { checkQueries, findStyles, usesMaterial2 } from './dialogs/styles.cjs';
import { Configs } from './options/configs.cjs';
import { Defaults } from './options/defaults.cjs';
import { findScopedOpens } from './options/injector.cjs';
import { Migration } from './plan/migration.cjs';
import { report } from './plan/report.cjs';
import { verifiedChanges, type Changes } from './plan/verify.cjs';
import { convertSpecs } from './specs/specs.cjs';
import { Compiler } from './workspace/compiler.cjs';
import { loadCompilers } from './workspace/compilers.cjs';
import { Files, findRoot } from './workspace/files.cjs';
import { Modules } from './workspace/modules.cjs';

const NOT_FOR_CONTENT = [
  'MatDialog',
  'MatDialogConfig',
  'MatDialogState',
  'MAT_DIALOG_DEFAULT_OPTIONS',
  'MAT_DIALOG_SCROLL_STRATEGY',
];

/** Moves a workspace's dialogs from MatDialog to ngx-parley, and reports what it left. */
export function migrate(options: { path?: string }): Rule {
  return async (tree, { logger }) => {
    const root = findRoot();
    await loadCompilers(root);
    const files = new Files(tree, root, options.path);
    const compiler = new Compiler(files);
    const user = files.withExtension('.ts').find((path) => files.read(path).includes('@angular/material'));
    if (!user) return logger.info('Nothing here uses MatDialog.');
    if (!compiler.resolve('@angular/material/dialog', user)) {
      throw new SchematicsException(
        `@angular/material is not installed in ${root}. Install the packages, and try again.`,
      );
    }

    const migration = new Migration(files, compiler);
    applyRules(migration);
    const verified = verifiedChanges(migration);
    const changes: Changes = migration.anyMoves ? verified : { texts: new Map(), edits: new Map() };
    for (const [path, text] of changes.texts) files.write(path, text);
    logger.info(report(migration, changes, findStyles(migration)));
  };
}

function applyRules(migration: Migration): void {
  const modules = new Modules(migration.code);
  const configs = new Configs(migration, new Defaults(migration, modules));
  const refs = new Refs(migration);

  findOpens(migration);
  findScopedOpens(migration, modules);
  const lookups = convertService(migration);
  refs.convert(lookups);
  convertData(migration);
  convertCalls(migration, refs, configs, lookups);

  const parts = convertParts(migration, modules, usesMaterial2(migration));
  convertDeclarers(migration, modules, parts);
  leaveOtherMentions(migration);
  new Families(migration).tie(parts);
  convertSpecs(migration, configs, checkQueries(migration));
  configs.checkUses();

  for (const call of migration.code
    .named('provideDialogs')
    .filter(({ parent }) => parent.getText().includes('defaults'))) {
    migration.note(call, [
      'These defaults also apply to the dialogs that moved.',
      'Override in MATERIAL_LIKE any that should not.',
    ]);
  }
}

/** Whatever no rule knew stays, and a class that may need its Material dialog for it stays too. */
function leaveOtherMentions(migration: Migration): void {
  for (const [mention, name] of migration.mentions) {
    if (migration.handled.has(mention) || migration.code.inSpec(mention) || isFallbackProvider(mention))
      continue;
    const reason = [`This use of ${name} has no rule.`, 'Convert it by hand.'] as const;
    if (NOT_FOR_CONTENT.includes(name)) migration.plan.leave(mention, mention, reason);
    else migration.leaveWithUsers(mention, reason);
  }
}
