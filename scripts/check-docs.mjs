// Compiles every TypeScript and HTML block in the docs, and checks their links and CSS variables.
import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

const OUT = 'tmp/docs';
const read = (path) => readFileSync(path, 'utf8');
const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync('docs')
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];

const asComponent = (template) => `import { Component } from '@angular/core';
import { IMPORTS } from './context';
@Component({ imports: [IMPORTS], template: ${JSON.stringify(template)} })
export class Snippet {}`;

rmSync(OUT, { recursive: true, force: true });
mkdirSync(OUT, { recursive: true });
cpSync('scripts/docs-context.ts', `${OUT}/context.ts`);

let blocks = 0;
for (const page of pages) {
  const text = read(page);
  for (const { 1: language, 2: code, index } of text.matchAll(/^```(ts|html)\n(.*?)^```/gms)) {
    // A block that names its file can be imported by others.
    const name =
      /^\/\/ ([\w-]+\.ts)\n/.exec(code)?.[1] ??
      `${basename(page, '.md')}.line-${text.slice(0, index).split('\n').length}.ts`;
    writeFileSync(join(OUT, name), language === 'ts' ? `${code}\nexport {};` : asComponent(code));
    blocks++;
  }
  for (const [, link] of text.matchAll(/\]\((?!https?:|#)([^)#]+)/g)) {
    assert(existsSync(join(dirname(page), link)), `${page} links to ${link}, which does not exist.`);
  }
}
const config = {
  extends: '../../tsconfig.json',
  include: ['*.ts'],
  angularCompilerOptions: { extendedDiagnostics: { checks: { unusedStandaloneImports: 'suppress' } } },
};
writeFileSync(`${OUT}/tsconfig.json`, JSON.stringify(config));
execSync(`npx ngc -p ${OUT}/tsconfig.json --noEmit`, { stdio: 'inherit' });

const variablesIn = (text) => [...new Set(text.match(/--dialog-[a-z-]+/g))].sort();
const sheets = readdirSync('projects/ngx-parley/src', { recursive: true }).filter((file) =>
  file.endsWith('.scss'),
);
const styles = sheets.map((file) => read(`projects/ngx-parley/src/${file}`)).join();
assert.deepEqual(
  variablesIn(read('docs/theming.md')),
  variablesIn(styles),
  'The documented CSS variables are not those in use.',
);
console.log(`${blocks} code blocks in ${pages.length} pages compile.`);
