import { defineConfig } from '@playwright/test';
import workspace from '../../playwright.config';

export default defineConfig({
  ...workspace,
  testDir: 'specs',
  outputDir: '../../test-results/migration',
  // The tests of a file share a converted workspace, which is slow to make.
  fullyParallel: false,
  workers: 2,
  timeout: 300_000,
  use: { ...workspace.use, actionTimeout: 10_000 },
  projects: [{ name: 'chromium' }],
});
