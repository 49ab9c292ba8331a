// Builds the package into dist/ngx-parley: the library, its schematics, and the files that npm shows.
import { execSync } from 'node:child_process';
import { cpSync, rmSync } from 'node:fs';
import { isFresh } from './fresh.mjs';

const run = (command) => execSync(command, { stdio: 'inherit' });

// Every test command builds first, so a build that is newer than all its sources is kept. The licence is copied last.
const SOURCES = ['projects/ngx-parley', 'README.md', 'LICENSE', 'scripts/build.mjs'];
if (isFresh('dist/ngx-parley/LICENSE', SOURCES)) process.exit();

rmSync('dist/ngx-parley', { recursive: true, force: true });
run('npx ng build ngx-parley');
run('npx tsc -p projects/ngx-parley/schematics');
for (const file of ['collection.json', 'dialog.schema.json', 'migrate/schema.json']) {
  cpSync(`projects/ngx-parley/schematics/${file}`, `dist/ngx-parley/schematics/${file}`);
}
for (const file of ['README.md', 'LICENSE']) cpSync(file, `dist/ngx-parley/${file}`);
