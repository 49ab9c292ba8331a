import AxeBuilder from '@axe-core/playwright';
import { test as base, expect, type Page } from '@playwright/test';
import { serve } from '../../scripts/serve.cjs';
import { chromium, firefox, webkit, type Engine } from './engines';
import { User } from './user';

declare global {
  /* eslint-disable @typescript-eslint/no-explicit-any */
  /** The fixture app's tools, in functions that run in the page. */
  const t: any;
  const $: (selector: string) => any;
}

interface TestFixtures {
  path: string;
  ownPage: boolean;
  user: User;
}

interface WorkerFixtures {
  /** The built app to serve, from the workspace's root. */
  fixtureFolder: string;
  fixtureUrl: string;
  /** A worker's pages, one for each kind of device: a new one takes longer to start than a test does to run. */
  sharedPages: Map<string, Page>;
  engine: Engine | undefined;
}

export const test = base.extend<TestFixtures, WorkerFixtures>({
  path: ['/', { option: true }],
  ownPage: [false, { option: true }],
  fixtureFolder: ['tmp/fixture/browser', { option: true, scope: 'worker' }],
  fixtureUrl: [
    async ({ fixtureFolder }, use) => {
      const server = await serve(fixtureFolder);
      await use(server.url);
      server.close();
    },
    { scope: 'worker' },
  ],
  engine: [
    // eslint-disable-next-line no-empty-pattern
    async ({}, use, { project }) => {
      const engine = await { firefox, webkit }[project.name]?.();
      await use(engine);
      await engine?.close();
    },
    { scope: 'worker' },
  ],
  // eslint-disable-next-line no-empty-pattern
  sharedPages: [({}, use) => use(new Map()), { scope: 'worker' }],
  page: async ({ browser, engine, sharedPages, ownPage, hasTouch, isMobile, userAgent, viewport }, use) => {
    if (engine) return use(undefined);
    const pages = ownPage ? new Map<string, Page>() : sharedPages;
    const device = `${hasTouch} ${isMobile} ${userAgent}`;
    if (!pages.has(device))
      pages.set(device, await (await browser.newContext({ hasTouch, isMobile, userAgent })).newPage());
    const page = pages.get(device);
    await page.setViewportSize(viewport);
    await page.emulateMedia({ media: null, colorScheme: 'light', reducedMotion: null, forcedColors: null });
    await page.mouse.move(999, 0);
    await use(page);
    await page.removeAllListeners();
    if (ownPage) await page.context().close();
  },
  user: async ({ page, engine, fixtureUrl, path }, use) => {
    const user = new User(engine ?? chromium(page), fixtureUrl);
    await user.visit(path);
    await use(user);
    // A test that expects an error takes it out of the list.
    expect(await user.run(() => ('t' in window ? t.errors : []))).toEqual([]);
  },
});

export { expect };
export { OUTSIDE, PANEL } from './user';

/** Repeats markup in a template. A loop compiles in a fraction of the time that the copies would take. */
export const times = (count: number, html: string) =>
  `@for (copy of '${'x'.repeat(count)}'.split(''); track $index) {${html}}`;

const ROW = '<tr><td>Item</td><td><a href="#row">Link</a></td><td>12.00</td></tr>';
/** A page as large and furnished as an app's, with the place of the opener marked. */
export const APP_PAGE = `<header style="position: sticky; top: 0; z-index: 10; background: white"><nav><a href="#home">Home</a></nav> OPENER</header>
  <main><input id="search" aria-label="Search"><table><tbody>${times(150, ROW)}</tbody></table></main>`;

/** Every way of showing content. */
export const SURFACES = [
  'modal',
  'drawer',
  'helper',
  'flow',
  'declarative',
  'modal tooltip',
  'tooltip',
  'window',
];
export const TRAPPING = SURFACES.filter((kind) => kind !== 'window');
export const MODAL = TRAPPING.filter((kind) => kind !== 'tooltip');

/** These kinds hold the page just as a plain modal does, or as that and a tooltip dialog do between them. */
const REPEATS = ['drawer', 'helper', 'flow', 'declarative', 'modal tooltip'];

/**
 * Declares the same tests for each kind of surface. Firefox and WebKit run those tagged `@engines`, and those tagged
 * `@repeat` run only when `REPEATS` is set.
 */
export function onSurfaces(kinds: string[], declare: (kind: string) => void) {
  for (const kind of kinds) {
    const tag = ['modal', 'tooltip'].includes(kind) ? ['@engines'] : [];
    if (REPEATS.includes(kind)) tag.push('@repeat');
    test.describe(kind, { tag }, () => declare(kind));
  }
}

export async function expectAccessible(page: Page) {
  const tags = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
  // Describing every element that passes would take longer than the checks do.
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
  const { violations } = await axe.withTags(tags).analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html.slice(0, 150))}`)).toEqual(
    [],
  );
}

/** What Chromium tells a screen reader, as `role: name` lines. */
export async function accessibilityTree(page: Page): Promise<string[]> {
  const session = await page.context().newCDPSession(page);
  const { nodes } = await session.send('Accessibility.getFullAXTree');
  return nodes
    .filter((node) => !node.ignored)
    .map((node) => `${node.role?.value}: ${node.name?.value ?? ''}`);
}

/** Drags a finger across the screen, slowly enough not to fling. */
export async function swipe(page: Page, { x, y }: { x: number; y: number }, dx: number, dy: number) {
  const session = await page.context().newCDPSession(page);
  await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x, y }] });
  for (let i = 1; i <= 10; i++) {
    await session.send('Input.dispatchTouchEvent', {
      type: 'touchMove',
      touchPoints: [{ x: x + (dx * i) / 10, y: y + (dy * i) / 10 }],
    });
  }
  await page.waitForTimeout(150);
  await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
}
