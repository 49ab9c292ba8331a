import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const stat = (path) => statSync(path, { throwIfNoEntry: false });
const withContents = (path) =>
  stat(path)?.isDirectory()
    ? [path, ...readdirSync(path, { recursive: true }).map((file) => join(path, file))]
    : [path];

/** What every build depends on. */
const WORKSPACE = ['angular.json', 'tsconfig.json', 'package-lock.json'];

/** Whether a built file is newer than all of these files and folders. No build reads a spec. */
export function isFresh(built, sources) {
  const builtAt = stat(built)?.mtimeMs ?? 0;
  return [...WORKSPACE, ...sources]
    .flatMap(withContents)
    .filter((path) => !path.endsWith('.spec.ts'))
    .every((path) => (stat(path)?.mtimeMs ?? 0) < builtAt);
}
