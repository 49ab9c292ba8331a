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

/** One of Chromium's running totals, in milliseconds. */
async function metric(page, wanted) {
  page.session ??= await page.context().newCDPSession(page);
  await page.session.send('Performance.enable');
  const { metrics } = await page.session.send('Performance.getMetrics');
  return metrics.find(({ name }) => name === wanted).value * 1000;
}

/** Main-thread time, in milliseconds, of some work and of all that it leaves for later. */
async function busyTime(page, work) {
  const before = await metric(page, 'TaskDuration');
  await work();
  await sleep(REST_MS);
  return (await metric(page, 'TaskDuration')) - before;
}

/** One opening and closing: the frame after each, and its whole main-thread time. */
export async function cycle(page) {
  let firstFrame, closeFrame;
  const opening = await busyTime(page, async () => (firstFrame = await openOnce(page)));
  const closing = await busyTime(page, async () => (closeFrame = await toNextFrame(page, 'close')));
  return { firstFrame, closeFrame, whole: opening + closing };
}

/** What may go on while a dialog is open. Each runs in the page, and returns its work for one frame. */
export const CHANGES = {
  'A section in the dialog toggles aria-expanded'() {
    const button = document.querySelector('form').appendChild(document.createElement('button'));
    const section = button.parentElement.appendChild(document.createElement('p'));
    section.textContent = 'More';
    return (frame) => {
      section.hidden = frame % 2;
      button.ariaExpanded = !section.hidden;
    };
  },
  'A list opens or shuts on the body'() {
    const list = document.createElement('ul');
    list.role = 'listbox';
    list.style.cssText = 'position: absolute; top: 300px; left: 500px; z-index: 2000; background: white';
    list.innerHTML = '<li role="option">Option</li>'.repeat(10);
    return (frame) => (frame % 2 ? list.remove() : document.body.append(list));
  },
  "A toast's timer bar changes its width"() {
    const toast = document.body.appendChild(document.createElement('div'));
    toast.style.cssText = 'position: fixed; top: 20px; right: 20px; width: 200px; z-index: 2000';
    toast.innerHTML = '<p role="status">Saved</p><div style="height: 4px; background: green"></div>';
    return (frame) => (toast.lastChild.style.width = `${frame}%`);
  },
  'A hundred cells of the page change'() {
    const cells = [...document.querySelectorAll('bench-root b')].slice(0, 100);
    return (frame) => cells.forEach((cell) => (cell.innerHTML = `<i>${frame}</i>`));
  },
};

const FRAMES = 40;

/** Main-thread time and script time for each frame in which something changes, with a dialog open. */
export async function whileOpen(page, change) {
  await busyTime(page, () => openOnce(page));
  await page.evaluate(`window.step = Object.values({ ${change} })[0](); 0`);
  await sleep(REST_MS);
  const run = () =>
    page.evaluate(async (frames) => {
      for (let frame = 0; frame < frames; frame++) {
        window.step(frame);
        await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      }
    }, FRAMES);
  return perStep(page, run);
}

/** The same for each frame of text that streams into the chat of the `long` app. */
export function whileStreaming(page) {
  return whileOpen(page, 'stream() { return window.bench.stream }');
}

/** The same for each press of a key. */
export async function whilePressing(page, key) {
  await busyTime(page, () => openOnce(page));
  await page.focus('form input');
  return perStep(page, async () => {
    for (let i = 0; i < FRAMES; i++) await page.keyboard.press(key, { delay: 16 });
  });
}

/** The same for each move of the mouse in the middle of dragging a sheet. */
export async function whileDragging(page) {
  await busyTime(page, () => openOnce(page));
  // A caret that blinks has the page painted.
  await page.focus('[data-dialog-part=sheet-handle]');
  const { x, y } = await page.locator('[data-dialog-part=sheet-handle]').boundingBox();
  await page.mouse.move(x + 9, y + 9);
  await page.mouse.down();
  await busyTime(page, () => page.mouse.move(x + 9, y - 20));
  return perStep(page, async () => {
    for (let i = 1; i <= FRAMES; i++) await page.mouse.move(x + 9, y - 20 - 5 * i);
  });
}

async function perStep(page, run) {
  const before = await metric(page, 'ScriptDuration');
  const total = await busyTime(page, run);
  return { total: total / FRAMES, script: ((await metric(page, 'ScriptDuration')) - before) / FRAMES };
}

/** Main-thread time of a Save of the form in the `save` app, until the server would be called. Closing is left out. */
export async function save(page) {
  await busyTime(page, () => page.evaluate(() => window.bench.open()));
  await sleep(REST_MS);
  const cpu = await metric(page, 'ThreadTime');
  await page.evaluate(() => window.bench.save());
  await sleep(REST_MS);
  const saves = await page.evaluate(() => window.bench.saves());
  if (saves !== 1) throw new Error(`The form was saved ${saves} times.`);
  return (await metric(page, 'ThreadTime')) - cpu;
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
