// Installs the dependencies if they are missing or the lockfile has changed, so that a fresh clone just works.
import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';

const changedAt = (path) =>
  statSync(new URL(`../${path}`, import.meta.url), { throwIfNoEntry: false })?.mtimeMs ?? 0;

// npm writes its hidden lockfile a moment before the real one.
if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json') - 5000) {
  execSync('npm ci --ignore-scripts --include=dev', {
    stdio: 'inherit',
    cwd: new URL('..', import.meta.url),
  });
}
