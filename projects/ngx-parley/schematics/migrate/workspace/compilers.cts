import { SchematicsException } from '@angular-devkit/schematics';
import type * as Angular from '@angular/compiler' with { 'resolution-mode': 'import' };
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as TS from 'typescript';

/** The workspace's own compilers, which know the syntax that it uses. `loadCompilers` sets them. */
export let ts: typeof TS;
export let ng: typeof Angular;

export async function loadCompilers(root: string): Promise<void> {
  const workspace = createRequire(join(root, 'package.json'));
  const locate = (name: string): string => {
    try {
      return workspace.resolve(name);
    } catch {
      throw new SchematicsException(
        `${name} is not installed in ${root}. Install the packages, and try again.`,
      );
    }
  };
  ts = workspace(locate('typescript')) as typeof TS;
  ng = (await import(pathToFileURL(locate('@angular/compiler')).href)) as typeof Angular;
}
