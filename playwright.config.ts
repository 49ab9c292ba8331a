import { defineConfig } from '@playwright/test';
import { chromiumOptions } from './scripts/chromium.cjs';

export default defineConfig({
  testDir: 'e2e',
  fullyParallel: true,
  forbidOnly: !!process.env['CI'],
  workers: 2,
  timeout: 60_000,
  reporter: 'dot',
  use: { launchOptions: chromiumOptions, viewport: { width: 1000, height: 700 } },
  projects: [
    { name: 'chromium', testIgnore: 'package/**' },
    { name: 'package', testMatch: 'package/*.spec.ts', timeout: 600_000 },
    { name: 'firefox', testIgnore: 'package/**', grep: /@engines/ },
    { name: 'webkit', testIgnore: 'package/**', grep: /@engines/ },
  ],
});
