import { defineConfig } from '@playwright/test';
import { headlessOptions } from './scripts/chromium.cjs';

/** These build apps of their own. */
const OWN_SUITES = ['package/**', 'widgets/**', 'migration/**', 'speech/**'];

/** Filters that leave out repeats of a test, unless `REPEATS` is set. */
const unlessRepeating = (filters: object) => (process.env['REPEATS'] ? {} : filters);

const engine = (name: string) => ({
  name,
  testIgnore: OWN_SUITES,
  grep: [/@engines/, new RegExp(`@${name}`)],
  // These read only markup, styles and events, or have a modal's trap and keys, so another engine is only a repeat.
  ...unlessRepeating({
    grepInvert: [
      /layers.spec.ts (stays behind|comes over)/,
      /conformance.\S+ tooltip /,
      /(widget-keys|cdk-overlay|toolkit|tooltip-dialog).spec.ts/,
      /popups.spec.ts (over a modal |Escape|an outside press)/,
    ],
  }),
});

export default defineConfig({
  testDir: 'e2e',
  fullyParallel: true,
  forbidOnly: !!process.env['CI'],
  // Tests spend much of their time waiting for frames, so there are more workers than a small machine has cores.
  workers: 3,
  timeout: 60_000,
  expect: { timeout: 10_000 },
  reporter: 'dot',
  use: { launchOptions: headlessOptions, viewport: { width: 1000, height: 700 } },
  projects: [
    { name: 'chromium', testIgnore: OWN_SUITES, ...unlessRepeating({ grepInvert: /@repeat/ }) },
    { name: 'package', testMatch: 'package/*.spec.ts', timeout: 600_000 },
    engine('firefox'),
    engine('webkit'),
  ],
});
