import { defineConfig } from '@playwright/test';
import workspace from '../../playwright.config';

export default defineConfig<object, { fixtureFolder: string; isLarge: boolean }>({
  ...workspace,
  testDir: 'specs',

  outputDir: '../../test-results/widgets',
  use: { ...workspace.use, fixtureFolder: 'tmp/widgets' },
  projects: [
    { name: 'chromium' },
    { name: 'large', use: { isLarge: true } },
    { name: 'firefox', grep: /@engines/ },
    { name: 'webkit', grep: /@engines/ },
  ],
});
