// Makes sure that the named browsers are there. A browser that cannot be had is an error, never a skipped test.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { BROWSERS, findBrowser } from './find-browser.cjs';

const run = (command) =>
  execSync(command, { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });
const isDebian =
  existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));

const canInstall = isDebian && process.getuid?.() === 0;
const COMPANIONS = { webkit: ['xvfb'], chromium: canInstall ? ['shell'] : [] };

const wanted = process.argv.slice(2).flatMap((name) => [name, ...(COMPANIONS[name] ?? [])]);
const missing = wanted.filter((name) => !findBrowser(name));

if (missing.length && canInstall) {
  run(
    `apt-get update -qq && apt-get install -y -qq ${missing.flatMap((name) => BROWSERS[name].debian).join(' ')}`,
  );
} else {
  for (const name of missing) {
    const { variable, debian } = BROWSERS[name];
    if (name !== 'chromium')
      throw new Error(`${name} is missing. Install it (on Debian: ${debian}), or set ${variable}.`);
    run('npx playwright install chromium');
  }
}
