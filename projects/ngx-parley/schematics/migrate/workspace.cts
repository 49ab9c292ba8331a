import { SchematicsException, type DirEntry, type Tree } from '@angular-devkit/schematics';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, posix, sep } from 'node:path';
import type * as TS from 'typescript';

const OUTPUT_FOLDERS = ['dist', 'tmp', 'coverage', 'out-tsc'];
const SOURCE = /\.([cm]?ts|tsx)$/;

/** A schematic is not told where its tree is on disk, and the command may run in any folder of it. */
export function findRoot(): string {
  for (let folder = process.cwd(); folder !== dirname(folder); folder = dirname(folder)) {
    const isRoot = ['angular.json', 'nx.json'].some((name) => existsSync(`${folder}/${name}`));
    if (isRoot) return folder.replaceAll(sep, '/');
  }
  return process.cwd().replaceAll(sep, '/');
}

/** The workspace's own compiler, which knows the syntax that it uses. */
export function loadTypeScript(root: string): typeof TS {
  try {
    return createRequire(join(root, 'package.json'))('typescript');
  } catch {
    throw new SchematicsException(
      `typescript is not installed in ${root}. Install the packages, and try again.`,
    );
  }
}

/** The workspace's own source files that are in `path`. */
export function sourcesIn(tree: Tree, root: string, path = ''): string[] {
  const given = path.replaceAll('\\', '/');
  const scope = posix.join('/', `${given}/`.startsWith(`${root}/`) ? given.slice(root.length) : given, '/');
  const sources = list(tree.root).filter((file) => `${file}/`.startsWith(scope));
  if (path && !sources.length)
    throw new SchematicsException(`--path "${path}" holds no source file. Give a folder, from ${root}.`);
  return sources;
}

function list(folder: DirEntry): string[] {
  const isInSources = folder.path.split('/').includes('src');
  const isOwn = (name: string): boolean =>
    name !== 'node_modules' &&
    (!name.startsWith('.') || name === '.storybook') &&
    (isInSources || !OUTPUT_FOLDERS.includes(name));
  return [
    ...folder.subfiles.filter((name) => SOURCE.test(name)).map((name) => posix.join(folder.path, name)),
    ...folder.subdirs.filter(isOwn).flatMap((name) => list(folder.dir(name))),
  ];
}
