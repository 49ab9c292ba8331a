// Builds apps that differ only in their dialog library, lets them take turns in one browser, and prints medians.
import { chromium } from '@playwright/test';
import { cpus } from 'node:os';
import { chromiumOptions } from '../scripts/chromium.cjs';
import { serve } from '../scripts/serve.cjs';
import { build } from './build.mjs';
import {
  CHANGES,
  coldOpen,
  cycle,
  fill,
  openOnce,
  retained,
  save,
  stack,
  whileDragging,
  whileOpen,
  whilePressing,
  whileStreaming,
} from './measures.mjs';

const LIBRARIES = process.env.LIBRARIES?.split(',') ?? [
  'parley',
  'parley-material',
  'material',
  'cdk',
  'ngneat',
  'ng-bootstrap',
  'native',
];
const ROUNDS = Number(process.env.ROUNDS ?? 11);

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const round = (value, digits = 1) => Number(value.toFixed(digits));

/** Prints one figure for each library, beside its ratio to MatDialog's. */
function report(title, unit, figures) {
  const rows = Object.entries(figures).map(([name, value]) => [
    name,
    {
      [unit]: round(value),
      'x material': round(value / figures.material, 2),
      ...(figures.native && unit === 'ms' && { 'x native': round(value / figures.native, 2) }),
    },
  ]);
  console.log(`\n${title}`);
  console.table(Object.fromEntries(rows));
}

const byLibrary = (names, figure) => Object.fromEntries(names.map((name) => [name, figure(name)]));

const apps = {};
const appOf = (name) => (apps[name] ??= build(name, { development: ['save', 'long'].includes(name) }));

function size() {
  const SIZED = [...LIBRARIES, 'material-helpers', 'lazy', 'lazy-configured'];
  const furnished = byLibrary([...SIZED, 'empty'], (name) => build(name, { furnished: true }));
  report(
    'Script added at start-up to an app with a select, reactive forms and the router, gzipped',
    'kB',
    byLibrary(SIZED, (name) => (furnished[name].firstBytes - furnished.empty.firstBytes) / 1000),
  );
  report(
    'Script added to an empty app, gzipped',
    'kB',
    byLibrary(
      [...LIBRARIES, 'material-helpers'],
      (name) => (appOf(name).bytes - appOf('empty').bytes) / 1000,
    ),
  );
  const phone = (appOf('phone').bytes - appOf('router').bytes) / 1000;
  console.log(`With sheets and a routed dialog, in an app that has only the router: ${round(phone)} kB`);
}

const browser = await chromium.launch(chromiumOptions);
console.log(`\nChromium ${browser.version()} on ${cpus().length} x ${cpus()[0].model}; medians of ${ROUNDS}`);

async function visit(name, elements, query = '') {
  const server = await serve(appOf(name).folder);
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  page.on('close', server.close);
  await page.goto(`${server.url}/${query}`);
  await page.waitForFunction(() => window.bench);
  if (name === 'ng-bootstrap')
    await page.addStyleTag({ path: 'node_modules/bootstrap/dist/css/bootstrap.min.css' });
  if (elements) await fill(page, elements);
  return page;
}

async function once(visiting, measure) {
  const page = await visiting;
  return measure(page).finally(() => page.close());
}

async function opening() {
  for (const elements of [1000, 20_000]) {
    const pages = {};
    const samples = byLibrary(LIBRARIES, () => []);
    for (const name of LIBRARIES) await cycle((pages[name] = await visit(name, elements)));
    for (let i = 0; i < ROUNDS; i++)
      for (const name of LIBRARIES) samples[name].push(await cycle(pages[name]));
    for (const page of Object.values(pages)) await page.close();

    const medians = (key) =>
      byLibrary(LIBRARIES, (name) => median(samples[name].map((sample) => sample[key])));
    report(`open() to the end of the first frame, ${elements} elements`, 'ms', medians('firstFrame'));
    report(`close() to the end of the next frame, ${elements} elements`, 'ms', medians('closeFrame'));
    report(`Main-thread time of a whole open and close, ${elements} elements`, 'ms', medians('whole'));

    const colds = byLibrary(LIBRARIES, () => []);
    for (let i = 0; i < 5; i++)
      for (const name of LIBRARIES) colds[name].push(await once(visit(name, elements), coldOpen));
    report(
      `The first, cold open() to the end of its frame, ${elements} elements (medians of 5)`,
      'ms',
      byLibrary(LIBRARIES, (name) => median(colds[name])),
    );
  }
}

async function open() {
  const measures = {
    ...byLibrary(Object.keys(CHANGES), (name) => (page) => whileOpen(page, CHANGES[name])),
    Typing: (page) => whilePressing(page, 'a'),
    Tab: (page) => whilePressing(page, 'Tab'),
  };
  for (const [elements, rounds] of [
    [20_000, 3],
    [200_000, 1],
  ]) {
    const rows = {};
    for (const [title, measure] of Object.entries(measures)) {
      const samples = { parley: [], material: [] };
      for (let i = 0; i < rounds; i++)
        for (const name in samples) samples[name].push(await once(visit(name, elements), measure));
      const of = (name, key) => median(samples[name].map((sample) => sample[key]));
      rows[title] = {
        parley: round(of('parley', 'total')),
        material: round(of('material', 'total')),
        ratio: round(of('parley', 'total') / of('material', 'total'), 2),
        'parley script': round(of('parley', 'script'), 2),
        'material script': round(of('material', 'script'), 2),
      };
    }
    console.log(`\nWith a dialog open over ${elements} elements (ms a frame or a key, medians of ${rounds})`);
    console.table(rows);
  }
}

async function drag() {
  const samples = { 1000: [], 20000: [] };
  for (let i = 0; i < 5; i++)
    for (const size in samples) samples[size].push((await once(visit('sheet', +size), whileDragging)).total);
  console.log('\nA frame of dragging a sheet, by the elements in the page (ms, medians of 5)');
  console.table(byLibrary(Object.keys(samples), (size) => round(median(samples[size]), 2)));
}

async function long() {
  const CASES = {
    'A frame of text streaming into a chat of 2,000 messages': ['chat', (page) => whileStreaming(page)],
    'A key in a form of 2,000 controls': ['form', (page) => whilePressing(page, 'a')],
  };
  const rows = {};
  for (const [title, [content, measure]] of Object.entries(CASES)) {
    const samples = { parley: [], material: [] };
    for (let i = 0; i < Math.min(ROUNDS, 3); i++) {
      for (const name in samples)
        samples[name].push(
          (await once(visit('long', 0, `?library=${name}&content=${content}`), measure)).total,
        );
    }
    const [parley, material] = Object.values(samples).map(median);
    rows[title] = { parley: round(parley), material: round(material), ratio: round(parley / material, 2) };
  }
  console.log('\nLong content in a development build (ms a frame or a key, medians of 3)');
  console.table(rows);
}

async function saving() {
  const CASES = {
    '2,000 controls, one of which has an async validator at work': 'pending',
    '2,000 valid controls': 'valid',
    'A signal form of 2,000 fields': 'signal',
    'No form, and a table of 20,000 elements': 'table',
  };
  const rows = {};
  for (const [title, content] of Object.entries(CASES)) {
    const samples = { parley: [], material: [] };
    for (let i = 0; i < Math.min(ROUNDS, 5); i++) {
      for (const name in samples)
        samples[name].push(await once(visit('save', 0, `?library=${name}&content=${content}`), save));
    }
    const [parley, material] = Object.values(samples).map(median);
    rows[title] = { parley: round(parley), material: round(material), ratio: round(parley / material, 2) };
  }
  console.log("\nA Save in a development build (ms of the main thread's CPU time)");
  console.table(rows);
}

async function scale() {
  const stacks = [];
  for (let i = 0; i < 5; i++) stacks.push(await once(visit('parley', 1000), stack));
  console.log('\nStacked dialogs, by depth (ms, medians of 5)');
  console.table(byLibrary(Object.keys(stacks[0]), (key) => round(median(stacks.map((times) => times[key])))));

  for (const rows of [1000, 10_000]) {
    const samples = { parley: [], material: [] };
    for (let i = 0; i < ROUNDS; i++) {
      for (const name in samples)
        samples[name].push(await once(visit('rows', 0, `?library=${name}&rows=${rows}`), openOnce));
    }
    report(
      `Rendering ${rows} rows, each with a closed *tooltipDialog or a matTooltip`,
      'ms',
      byLibrary(Object.keys(samples), (name) => median(samples[name])),
    );
  }

  console.log('\nWhat opening and closing retains');
  console.table(await once(visit('parley', 1000), retained));
}

const PARTS = { size, opening, open, drag, long, saving, scale };
for (const part of process.env.PARTS?.split(',') ?? Object.keys(PARTS)) await PARTS[part]();
await browser.close();
