// Builds the package into dist/ngx-parley: the library, its schematics, and the files that npm shows.
import { execSync } from 'node:child_process';
import { cpSync, readdirSync, rmSync, statSync } from 'node:fs';

const run = (command) => execSync(command, { stdio: 'inherit' });
const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

// Every test command builds first, so a build that is newer than all its sources is kept. The licence is copied last.
const sources = [
  ...readdirSync('projects/ngx-parley', { recursive: true }).map((file) => `projects/ngx-parley/${file}`),
  ...[
    'projects/ngx-parley',
    'README.md',
    'LICENSE',
    'angular.json',
    'tsconfig.json',
    'package-lock.json',
    'scripts/build.mjs',
  ],
];
const builtAt = changedAt('dist/ngx-parley/LICENSE');
if (sources.every((path) => changedAt(path) < builtAt)) process.exit();

rmSync('dist/ngx-parley', { recursive: true, force: true });
run('npx ng build ngx-parley');
run('npx tsc -p projects/ngx-parley/schematics');
for (const file of ['collection.json', 'dialog.schema.json', 'migrate/schema.json']) {
  cpSync(`projects/ngx-parley/schematics/${file}`, `dist/ngx-parley/schematics/${file}`);
}
for (const file of ['README.md', 'LICENSE']) cpSync(file, `dist/ngx-parley/${file}`);
