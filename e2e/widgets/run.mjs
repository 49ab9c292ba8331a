// Runs the tests with other people's widgets against dist/ngx-parley. Arguments go on to Playwright.
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('../..', import.meta.url)));

const HERE = 'e2e/widgets';
const ENGINES = ['chromium', 'firefox', 'webkit'];
const args = process.argv.slice(2);
const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

function run(command, args, options) {
  const { status, error } = spawnSync(command, args, { stdio: 'inherit', ...options });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

if (!changedAt('dist/ngx-parley/package.json'))
  throw new Error('The library is not built. Run "npm run build".');

// npm writes its hidden lockfile a moment before the real one.
if (changedAt(`${HERE}/node_modules/.package-lock.json`) < changedAt(`${HERE}/package-lock.json`) - 5000) {
  run('npm ci --ignore-scripts --include=dev', [], { cwd: HERE, shell: true });
}

const { buildApp } = await import('./build.mjs');
await buildApp();

const chosen = ENGINES.filter((name) => new RegExp(`--project[= ]${name}\\b`).test(args.join(' ')));
run(process.execPath, ['scripts/browsers.mjs', ...(chosen.length ? chosen : ENGINES)]);
run(process.execPath, ['node_modules/@playwright/test/cli.js', 'test', '--config', HERE, ...args]);
