// Each measure takes a page with a benchmark app in it, and returns milliseconds or counts.
import { setTimeout as sleep } from 'node:timers/promises';

/** Longer than any library's animation. */
const REST_MS = 600;

/** Fills the app's root with rows of five elements. */
export function fill(page, elements) {
  return page.evaluate((elements) => {
    const row = '<div><span>Item</span> <a href="#">Link</a> <b>12.00</b> <button>Edit</button></div>';
    document.querySelector('bench-root').innerHTML = row.repeat(elements / 5);
    document.querySelector('button').focus();
  }, elements);
}

/** From the call to the end of the next frame. A message posted in a frame arrives just after it is painted. */
function toNextFrame(page, action) {
  return page.evaluate(async (action) => {
    const painted = () =>
      new Promise((resolve) =>
        requestAnimationFrame(() => {
          const channel = new MessageChannel();
          channel.port1.onmessage = resolve;
          channel.port2.postMessage(0);
        }),
      );
    // Called as a frame begins, which is when Chromium delivers input, so that no wait for the next one is counted.
    let start;
    requestAnimationFrame(() => {
      start = performance.now();
      if (action === 'open') (window.closers ??= []).push(window.bench.open());
      else window.closers.pop()();
      // Libraries that leave rendering to Angular's scheduler would otherwise paint an unchanged frame.
      window.bench.render();
    });
    await painted();
    return performance.now() - start;
  }, action);
}

export const openOnce = (page) => toNextFrame(page, 'open');

/** The first opening in a page, which also compiles the library's code and adds its styles. */
export async function coldOpen(page) {
  await sleep(REST_MS);
  return openOnce(page);
}

/** Main-thread time, in milliseconds, of some work and of all that it leaves for later. */
async function busyTime(page, work) {
  page.session ??= await page.context().newCDPSession(page);
  await page.session.send('Performance.enable');
  const read = async () =>
    (await page.session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration')
      .value;
  const before = await read();
  await work();
  await sleep(REST_MS);
  return ((await read()) - before) * 1000;
}

/** One opening and closing: the frame after each, and its whole main-thread time. */
export async function cycle(page) {
  let firstFrame, closeFrame;
  const opening = await busyTime(page, async () => (firstFrame = await openOnce(page)));
  const closing = await busyTime(page, async () => (closeFrame = await toNextFrame(page, 'close')));
  return { firstFrame, closeFrame, whole: opening + closing };
}

/** Opens 100 dialogs, one over the other. Returns the first frame and the whole opening of the 10th and the 100th. */
export async function stack(page) {
  const times = {};
  for (let depth = 1; depth <= 100; depth++) {
    if (depth !== 10 && depth !== 100) await openOnce(page);
    else {
      await sleep(REST_MS);
      times[`whole ${depth}`] = await busyTime(
        page,
        async () => (times[`frame ${depth}`] = await openOnce(page)),
      );
    }
  }
  return times;
}

/** Live components, nodes and listeners after 10 cycles, and after 1,000 more. */
export async function retained(page) {
  const session = await page.context().newCDPSession(page);
  const after = async (cycles) => {
    await page.evaluate(async (cycles) => {
      for (let i = 0; i < cycles; i++) {
        const close = window.bench.open();
        await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 1)));
        close();
      }
    }, cycles);
    await sleep(REST_MS);
    for (let i = 0; i < 3; i++) await session.send('HeapProfiler.collectGarbage');
    const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
    const components = await page.evaluate(() => window.bench.forms.filter((form) => form.deref()).length);
    return { components, nodes, listeners: jsEventListeners };
  };
  return { 'after 10': await after(10), 'after 1,010': await after(1000) };
}
