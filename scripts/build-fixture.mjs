// Builds the browser tests' app into tmp/fixture, unless it is up to date. It takes the built package, or with --source
// the library's source, which is quicker since no package is made and no type is checked.
import { execSync } from 'node:child_process';
import { rmSync, utimesSync, writeFileSync } from 'node:fs';
import { isFresh } from './fresh.mjs';

const fromSource = process.argv.includes('--source');
const library = fromSource ? 'projects/ngx-parley' : 'dist/ngx-parley';
const stamp = `tmp/fixture/from-${fromSource ? 'source' : 'package'}`;
if (isFresh(stamp, [library, 'e2e/fixture', 'e2e/model'])) process.exit();

const startedAt = new Date();
rmSync('tmp/fixture', { recursive: true, force: true });
execSync(`npx ng build fixture ${fromSource ? '-c source' : ''}`, {
  stdio: 'inherit',
  env: { ...process.env, ...(fromSource && { NG_BUILD_TYPE_CHECK: '0' }) },
});
// A file that was saved during the build is newer than this.
writeFileSync(stamp, '');
utimesSync(stamp, startedAt, startedAt);
