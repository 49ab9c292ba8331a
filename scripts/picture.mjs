// Takes docs/dialog.png from four of the built examples.
import { chromium } from '@playwright/test';
import { chromiumOptions } from './chromium.cjs';
import { serve } from './serve.cjs';

const SHOTS = [
  { path: '', button: 'Open a confirm', caption: 'A confirm', colorScheme: 'light' },
  { path: 'invite', button: 'Invite someone', caption: 'A form', colorScheme: 'dark' },
  { path: 'rename', button: 'Rename', caption: 'A tooltip dialog', colorScheme: 'light' },
  { path: 'places-sheet', button: 'Places nearby', caption: 'A bottom sheet', colorScheme: 'dark' },
];

const server = await serve('dist/demo/browser');
const browser = await chromium.launch({ ...chromiumOptions, ignoreDefaultArgs: [] });
const figures = [];
for (const { path, button, caption, colorScheme } of SHOTS) {
  const page = await browser.newPage({
    viewport: { width: 360, height: 560 },
    deviceScaleFactor: 2,
    colorScheme,
    reducedMotion: 'reduce',
  });
  await page.goto(`${server.url}/${path}`);
  await page.addStyleTag({
    content: 'demo-source, .related, .picture { display: none } html { scrollbar-width: none }',
  });
  await page.getByRole('button', { name: button, exact: true }).click();
  await page.waitForSelector('[data-dialog-part=panel][data-state=open]');
  const image = (await page.screenshot()).toString('base64');
  figures.push(
    `<figure><img src="data:image/png;base64,${image}"><figcaption>${caption}</figcaption></figure>`,
  );
}

const sheet = await browser.newPage({ viewport: { width: 1540, height: 640 } });
await sheet.setContent(`<style>
  body { display: flex; gap: 20px; margin: 20px; background: #e9ebef; color: #191b20; font: 600 22px system-ui, sans-serif }
  figure { margin: 0; text-align: center } img { width: 360px; margin-bottom: 8px; border-radius: 16px }
</style>${figures.join('')}`);
await sheet.screenshot({ path: 'docs/dialog.png' });
await browser.close();
server.close();
