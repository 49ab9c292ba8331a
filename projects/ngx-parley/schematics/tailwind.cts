import { callRule, type Rule, type Tree } from '@angular-devkit/schematics';
import { addRootProvider, readWorkspace } from '@schematics/angular/utility';
import { lastValueFrom } from 'rxjs';

const ADVICE =
  "So that Tailwind's utilities win over a dialog's look, give provideDialogs() `cssLayer: 'components'`";

/** Puts the dialogs' styles under Tailwind's utilities, in each app whose stylesheets import it. */
export const useTailwindLayer: Rule = async (tree, context) => {
  const apps = [...(await readWorkspace(tree)).projects].filter(
    ([, { extensions }]) => extensions['projectType'] === 'application',
  );
  for (const [name, { root, sourceRoot = root, targets }] of apps) {
    const sheets = [targets.get('build')?.options?.['styles'] ?? []].flat() as (string | { input: string })[];
    const importsTailwind = sheets
      .map((sheet) => (typeof sheet === 'string' ? sheet : sheet.input))
      .some((path) => tree.exists(path) && tree.readText(path).includes('tailwindcss'));
    if (!importsTailwind && apps.length > 1) continue;
    if (mentions(tree, sourceRoot, 'provideDialogs(')) {
      context.logger.info(`${ADVICE} in ${name}.`);
      continue;
    }
    const provide = addRootProvider(
      name,
      ({ code, external }) =>
        code`${external('provideDialogs', 'ngx-parley/lazy')}({ cssLayer: 'components' })`,
    );
    try {
      await lastValueFrom(callRule(provide, tree, context));
    } catch {
      context.logger.warn(`The root providers of ${name} were not found. ${ADVICE} there.`);
    }
  }
};

function mentions(tree: Tree, folder: string, text: string): boolean {
  let isFound = false;
  tree.getDir(folder).visit((path) => {
    isFound ||= path.endsWith('.ts') && tree.readText(path).includes(text);
  });
  return isFound;
}
