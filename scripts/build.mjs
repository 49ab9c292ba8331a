// Builds the package into dist/ngx-parley: the library, its schematics, and the files that npm shows.
import { execSync } from 'node:child_process';
import { cpSync } from 'node:fs';

const run = (command) => execSync(command, { stdio: 'inherit' });

run('npx ng build ngx-parley');
run('npx tsc -p projects/ngx-parley/schematics');
for (const file of ['collection.json', 'dialog.schema.json']) {
  cpSync(`projects/ngx-parley/schematics/${file}`, `dist/ngx-parley/schematics/${file}`);
}
for (const file of ['README.md', 'LICENSE']) cpSync(file, `dist/ngx-parley/${file}`);
