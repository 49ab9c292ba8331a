import { SchematicTestRunner } from '@angular-devkit/schematics/testing';
import { expect, test } from '@playwright/test';

const CONFIG = '/projects/app/src/app/app.config.ts';
const LAYER = "provideDialogs({ cssLayer: 'components' })";

async function add(tailwind?: string, files: Record<string, string> = {}) {
  const runner = new SchematicTestRunner('ngx-parley', 'dist/ngx-parley/schematics/collection.json');
  const generate = runner.runExternalSchematic.bind(runner, '@schematics/angular');
  const tree = await generate(
    'application',
    { name: 'app' },
    await generate('workspace', { name: 'w', version: '21.2.0', newProjectRoot: 'projects' }),
  );
  const manifest = tree.readJson('package.json');
  manifest.devDependencies.tailwindcss = tailwind;
  tree.overwrite('package.json', JSON.stringify(manifest));
  for (const path in files) tree.overwrite(path, files[path]);
  const said = [];
  runner.logger.subscribe(({ message }) => said.push(message));
  return { config: (await runner.runSchematic('ng-add', {}, tree)).readText(CONFIG), said: said.join() };
}

test('ng add sets the cascade layer for Tailwind 4 alone', async () => {
  const { config } = await add('^4.1.0');
  expect(config).toContain(LAYER);
  expect(config).toContain("import { provideDialogs } from 'ngx-parley/lazy';");
  for (const version of [undefined, '^3.4.0'])
    expect((await add(version)).config).not.toContain('provideDialogs');
});

for (const [name, files] of Object.entries({
  'has its own provideDialogs': { [CONFIG]: 'export const appConfig = { providers: [provideDialogs()] };' },
  'starts in an unusual way': { '/projects/app/src/main.ts': "import('./bootstrap');" },
})) {
  test(`ng add says what to do if the app ${name}`, async () => {
    const { config, said } = await add('^4.1.0', files);
    expect(config).not.toContain(LAYER);
    expect(said).toContain("`cssLayer: 'components'`");
  });
}
