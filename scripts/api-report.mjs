// Compares the built package's public surface with the reports in api/. With --update, it rewrites them.
// Give a public member whose type is a union a written type: the compiler orders an inferred one differently on a warm build.
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { resolve } from 'node:path';

const update = process.argv.includes('--update');

for (const name of [
  'ngx-parley',
  'ngx-parley-focus',
  'ngx-parley-locales',
  'ngx-parley-lazy',
  'ngx-parley-material',
  'ngx-parley-router',
  'ngx-parley-testing',
]) {
  const entry = resolve(`dist/ngx-parley/types/${name}.d.ts`);
  const silent = { default: { logLevel: 'none' } };
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: resolve('dist/ngx-parley/package.json'),
    configObject: {
      projectFolder: resolve('.'),
      mainEntryPointFilePath: entry,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          files: [entry],
          compilerOptions: { module: 'preserve', target: 'es2022', strict: true, types: [] },
        },
      },
      // A type that is not exported but is reachable is just as much a promise.
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: resolve('api'),
        reportTempFolder: resolve('tmp/api'),
        includeForgottenExports: true,
      },
      tsdocMetadata: { enabled: false },
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
  });
  const { succeeded } = Extractor.invoke(config, { localBuild: update, printApiReportDiff: true });
  if (!succeeded) {
    console.error(`The public surface of ${name} has changed. If that is meant, run "npm run api:update".`);
    process.exitCode = 1;
  }
}
