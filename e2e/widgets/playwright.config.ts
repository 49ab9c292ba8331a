import { defineConfig } from '@playwright/test';
import workspace from '../../playwright.config';

export default defineConfig<{ isLarge: boolean }, { fixtureFolder: string }>({
  ...workspace,
  testDir: 'specs',

  outputDir: '../../test-results/widgets',
  use: { ...workspace.use, fixtureFolder: 'tmp/widgets' },
  projects: [
    { name: 'chromium' },
    { name: 'firefox', grep: /@engines/, use: { isLarge: false } },
    { name: 'webkit', grep: /@engines/, use: { isLarge: false } },
    ...(process.env['REPEATS'] ? [{ name: 'small', use: { isLarge: false } }] : []),
  ],
});
