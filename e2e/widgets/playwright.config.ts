import { defineConfig } from '@playwright/test';
import workspace from '../../playwright.config';

export default defineConfig<object, { fixtureFolder: string }>({
  ...workspace,
  testDir: 'specs',

  outputDir: '../../test-results/widgets',
  use: { ...workspace.use, fixtureFolder: 'tmp/widgets' },
  projects: [
    { name: 'chromium' },
    { name: 'firefox', grep: /@engines/ },
    { name: 'webkit', grep: /@engines/ },
  ],
});
