import { SchematicsException, type Rule } from '@angular-devkit/schematics';
import { NodePackageInstallTask } from '@angular-devkit/schematics/tasks';
import { useTailwindLayer } from './tailwind.cjs';

type Dependencies = Record<string, string | undefined>;

/** Adds the CDK of the app's own major version of Angular, unless the app has one, and makes room for Tailwind. */
export function ngAdd(): Rule {
  return (tree, context) => {
    const manifest = tree.readJson('package.json') as {
      dependencies?: Dependencies;
      devDependencies?: Dependencies;
    };
    const listed = { ...manifest.devDependencies, ...manifest.dependencies };
    const major = /\d+/.exec(listed['@angular/core'] ?? '')?.[0];
    if (!major)
      throw new SchematicsException(
        'package.json names no version of @angular/core. Run this in an Angular workspace.',
      );

    if (!listed['@angular/cdk']) {
      const dependencies = {
        ...manifest.dependencies,
        '@angular/cdk': major === '21' ? '^21.2.0' : `^${major}.0.0`,
      };
      manifest.dependencies = Object.fromEntries(
        Object.entries(dependencies).sort(([a], [b]) => (a < b ? -1 : 1)),
      );
      tree.overwrite('package.json', `${JSON.stringify(manifest, null, 2)}\n`);
      context.addTask(new NodePackageInstallTask());
    }
    context.logger.info(
      'ngx-parley is ready: inject(DialogService), or in code that loads at start-up LazyDialogService from ngx-parley/lazy. It needs no provider and no stylesheet.',
    );
    // Before version 4 its utilities are in no cascade layer, and win anyway.
    const hasLayers = !!listed['tailwindcss'] && !/^\D*[0-3]\b/.test(listed['tailwindcss']);
    return hasLayers ? useTailwindLayer : undefined;
  };
}
