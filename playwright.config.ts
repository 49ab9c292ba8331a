import { defineConfig } from '@playwright/test';
import { headlessOptions } from './scripts/chromium.cjs';

/** These build apps of their own. */
const OWN_SUITES = ['package/**', 'widgets/**', 'migration/**', 'speech/**'];

export default defineConfig<object, { isLarge: boolean }>({
  testDir: 'e2e',
  fullyParallel: true,
  forbidOnly: !!process.env['CI'],
  workers: 2,
  timeout: 60_000,
  reporter: 'dot',
  use: { launchOptions: headlessOptions, viewport: { width: 1000, height: 700 } },
  projects: [
    { name: 'chromium', testIgnore: OWN_SUITES },
    { name: 'large', testMatch: 'conformance/*.spec.ts', use: { isLarge: true } },
    { name: 'package', testMatch: 'package/*.spec.ts', timeout: 600_000 },
    { name: 'firefox', testIgnore: OWN_SUITES, grep: /@engines/ },
    { name: 'webkit', testIgnore: OWN_SUITES, grep: /@engines/ },
  ],
});
