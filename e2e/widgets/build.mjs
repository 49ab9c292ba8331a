// Bundles the app into tmp/widgets. Angular compiles in the browser, which makes this a matter of seconds.
import { build } from 'esbuild';
import { cpSync, rmSync, symlinkSync } from 'node:fs';
import { resolve } from 'node:path';

const OUT = 'tmp/widgets';

export async function buildApp() {
  rmSync(OUT, { recursive: true, force: true });
  const { metafile } = await build({
    // The compiler must run before any chunk of Angular, which only a script of its own ensures.
    entryPoints: { compiler: '@angular/compiler', main: 'e2e/widgets/app/main.ts' },
    tsconfig: 'e2e/widgets/app/tsconfig.json',
    outdir: OUT,
    bundle: true,
    splitting: true,
    format: 'esm',
    target: 'es2022',
    loader: { '.css': 'file' },
    conditions: ['module', 'style'],
    // An alias resolves from the workspace's root. ng-zorro would otherwise get a CDK of its own.
    alias: { '@angular/cdk': '@angular/cdk' },
    metafile: true,
    logLevel: 'error',
  });
  const copy = Object.keys(metafile.inputs).find((file) => /.+\/node_modules\/(@angular|rxjs)\//.test(file));
  if (copy)
    throw new Error(`The bundle has a second copy of ${copy}. Give its package an alias in build.mjs.`);

  cpSync('e2e/widgets/app/index.html', `${OUT}/index.html`);
  // TinyMCE fetches its own theme, skin and plug-ins.
  symlinkSync(resolve('e2e/widgets/node_modules/tinymce'), `${OUT}/tinymce`, 'junction');
}
