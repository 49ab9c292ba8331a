import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'specs',
  outputDir: '../../test-results/speech',
  forbidOnly: !!process.env['CI'],
  // A user can run only one Orca.
  workers: 1,
  // On a busy machine Orca drops an event now and then. A case that needed its second try is reported as flaky.
  retries: 1,
  timeout: 120_000,
  reporter: 'list',
  projects: [{ name: 'chromium' }, { name: 'firefox' }],
});
