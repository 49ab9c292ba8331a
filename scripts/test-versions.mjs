// Runs the unit tests, those of Angular's private parts among them, on the newest Angular that we allow, and with
// REPEATS on the oldest too.
import { execSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';

/** Angular 22 needs a newer Node, which npm has as a package. */
const NODE = `node-${process.platform === 'darwin' && process.arch === 'arm64' ? 'bin-' : ''}${process.platform}-${process.arch}`;
const VERSIONS = [
  { angular: '21.2.0', others: {} },
  { angular: '22', others: { typescript: '~6.0.0', [NODE]: '24' } },
];
const ANGULAR = [
  'cdk',
  'common',
  'compiler',
  'compiler-cli',
  'core',
  'forms',
  'localize',
  'material',
  'platform-browser',
  'router',
];
const TOOLS = [
  '@testing-library/dom',
  'fast-check',
  'jest',
  'jest-environment-jsdom',
  'jest-preset-angular',
  'jsdom',
  'rxjs',
  'ts-node',
  'tslib',
  'typescript',
  'zone.js',
];
const COPIED = ['projects', 'e2e/model', 'jest.config.ts', 'tsconfig.json', 'tsconfig.spec.json'];

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const ranges = { ...manifest.dependencies, ...manifest.devDependencies };

// The workspace has a later patch of the oldest.
for (const { angular, others } of process.env.REPEATS ? VERSIONS : VERSIONS.slice(1)) {
  const cwd = mkdtempSync(join(tmpdir(), 'ngx-parley-'));
  const PATH = join(cwd, 'node_modules', NODE, 'bin') + delimiter + process.env.PATH;
  const run = (command) =>
    execSync(command, { cwd, stdio: 'inherit', env: { ...process.env, PATH, npm_config_local_prefix: cwd } });
  const dependencies = {
    ...Object.fromEntries(TOOLS.map((name) => [name, ranges[name]])),
    ...Object.fromEntries(ANGULAR.map((name) => [`@angular/${name}`, angular])),
    ...others,
  };

  try {
    for (const path of COPIED) cpSync(path, join(cwd, path), { recursive: true });
    writeFileSync(join(cwd, 'package.json'), JSON.stringify({ private: true, dependencies }));
    run('npm install --ignore-scripts --no-audit --no-fund --loglevel error');
    run(`node -p "'Angular ' + require('@angular/core/package.json').version"`);
    run(`node node_modules/jest/bin/jest.js ${process.argv.slice(2).join(' ')}`);
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}
