// Real input in three engines, behind one small interface. Playwright drives only its own builds of the other two.
import type { Page } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { findBrowser } from '../../scripts/find-browser.cjs';

export interface Engine {
  goto(url: string): Promise<unknown>;
  evaluate(expression: string): Promise<unknown>;
  key(key: string, down: boolean): Promise<unknown>;
  move(x: number, y: number): Promise<unknown>;
  button(down: boolean, button: 'left' | 'right'): Promise<unknown>;
  doubleClick(x: number, y: number): Promise<unknown>;
  wheel(deltaY: number): Promise<unknown>;
  close?(): Promise<unknown>;
}

export function chromium(page: Page): Engine {
  return {
    goto: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression),
    key: (key, down) => (down ? page.keyboard.down(key) : page.keyboard.up(key)),
    move: (x, y) => page.mouse.move(x, y),
    button: (down, button) => (down ? page.mouse.down({ button }) : page.mouse.up({ button })),
    doubleClick: (x, y) => page.mouse.dblclick(x, y, { delay: 30 }),
    wheel: (deltaY) => page.mouse.wheel(0, deltaY),
  };
}

export async function firefox(): Promise<Engine> {
  const { launch } = await import('puppeteer-core');
  const browser = await launch({
    browser: 'firefox',
    executablePath: findBrowser('firefox'),
    defaultViewport: { width: 1000, height: 700 },
    networkEnabled: false,
    extraPrefsFirefox: {
      'widget.gtk.overlay-scrollbars.enabled': false,
      'ui.useOverlayScrollbars': 0,
      // Each test loads the same app. These keep its compiled scripts, and no record of the pages that were left.
      'dom.script_loader.experimental.navigation_cache': true,
      'browser.cache.disk.enable': false,
      'browser.sessionhistory.max_total_viewers': 0,
      'places.history.enabled': false,
    },
  });
  // The first tab keeps focus in the address bar, and a document without focus gets no focus events.
  const page = await browser.newPage();
  return {
    goto: async (url) => {
      await page.goto(url);
      await page.bringToFront();
    },
    evaluate: (expression) => page.evaluate(expression),
    key: (key: never, down) => (down ? page.keyboard.down(key) : page.keyboard.up(key)),
    move: (x, y) => page.mouse.move(x, y),
    button: (down, button) => (down ? page.mouse.down({ button }) : page.mouse.up({ button })),
    doubleClick: (x, y) => page.mouse.click(x, y, { count: 2 }),
    wheel: (deltaY) => page.mouse.wheel({ deltaY }),
    close: () => browser.close(),
  };
}

const WEBDRIVER_KEYS = {
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowDown: '\uE015',
  Delete: '\uE017',
};

export async function webkit(): Promise<Engine> {
  const xvfb = spawn(findBrowser('xvfb'), [
    '-displayfd',
    '1',
    '-screen',
    '0',
    '1280x900x24',
    '-nolisten',
    'tcp',
  ]);
  const [display] = await once(xvfb.stdout, 'data');
  const port = await freePort();
  const env = {
    ...process.env,
    DISPLAY: `:${parseInt(display)}`,
    GTK_OVERLAY_SCROLLING: '0',
    NO_AT_BRIDGE: '1',
    // With no graphics card, painting directly is cheaper. No page lives long enough to repay optimised code.
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    WEBKIT_DISABLE_DMABUF_RENDERER: '1',
    JSC_useDFGJIT: '0',
    JSC_useFTLJIT: '0',
  };
  const driver = spawn(findBrowser('webkit'), [`--port=${port}`, '--host=127.0.0.1'], {
    env,
    stdio: 'ignore',
  });

  async function call(path: string, body?: object, method = 'POST') {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: body && JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  }
  for (let i = 0; i < 100 && !(await call('/status', undefined, 'GET').catch(() => false)); i++)
    await sleep(100);
  let session = '';
  /** The driver cannot let go of the right button. Only a new browser is rid of it, and has `pointerup` again. */
  let holdsRight = false;
  const evaluate = (expression: string) =>
    call(`${session}/execute/sync`, { script: `return ${expression}`, args: [] });
  async function startBrowser() {
    if (session) await call(session, undefined, 'DELETE');
    session = `/session/${(await call('/session', { capabilities: {} })).sessionId}`;
    holdsRight = false;
    // The driver sizes the window, whose toolbar takes a part of it.
    await call(`${session}/window/rect`, { width: 1000, height: 740 });
    const toolbar = 740 - (await evaluate('innerHeight'));
    await call(`${session}/window/rect`, { width: 1000, height: 700 + toolbar });
  }
  await startBrowser();

  let at = { x: 0, y: 0 };
  let turns = 0;
  const actAs = (id: string, type: string, ...actions: object[]) =>
    call(`${session}/actions`, { actions: [{ type, id, actions }] });
  const act = (type: string, ...actions: object[]) => actAs(type, type, ...actions);
  const moveTo = (x: number, y: number) => ({
    type: 'pointerMove',
    ...(at = { x: Math.round(x), y: Math.round(y) }),
  });
  const click = [
    { type: 'pointerDown', button: 0 },
    { type: 'pointerUp', button: 0 },
  ];
  return {
    async goto(url) {
      if (holdsRight) await startBrowser();
      await call(`${session}/url`, { url });
    },
    evaluate,
    key: (key, down) => act('key', { type: down ? 'keyDown' : 'keyUp', value: WEBDRIVER_KEYS[key] ?? key }),
    move: (x, y) => act('pointer', moveTo(x, y)),
    button(down, button) {
      holdsRight ||= button === 'right';
      return act('pointer', { type: down ? 'pointerDown' : 'pointerUp', button: button === 'left' ? 0 : 2 });
    },
    doubleClick: (x, y) => act('pointer', moveTo(x, y), ...click, ...click),
    // The driver turns a wheel by the difference from that source's last turn, so each turn needs a source of its own.
    wheel: (deltaY) => actAs(`wheel-${turns++}`, 'wheel', { type: 'scroll', ...at, deltaX: 0, deltaY }),
    async close() {
      await call(session, undefined, 'DELETE').finally(() => [driver, xvfb].forEach((child) => child.kill()));
    },
  };
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
