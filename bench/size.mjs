// Holds what DialogService adds to an empty app to a budget, and checks that nothing unused comes with it.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { build } from './build.mjs';

const BUDGET = 41_000;
/** What `ngx-parley/lazy` may add at start-up, as a share of what MatDialog adds. */
const LAZY_SHARE = 0.2;

/** A string that only each optional part contains, and the file in which to make sure of that. */
const OPTIONAL = [
  ['tooltipDialogPlacement', 'ngx-parley'],
  ['data-anchor-hidden', 'ngx-parley'],
  ['anchorTo()', 'ngx-parley'],
  ['dialogTrigger', 'ngx-parley'],
  ['move-handle', 'ngx-parley'],
  ['data-swiping', 'ngx-parley'],
  ['dialog-markup', 'ngx-parley'],
  ['trapFocusPaused', 'ngx-parley-focus'],
  ['dialogEntry', 'ngx-parley-router'],
];

const app = build('parley');
const empty = build('empty');
const added = app.bytes - empty.bytes;
const lazy = build('lazy');
const atStart = lazy.firstBytes - empty.bytes;
const share = atStart / (build('material').bytes - empty.bytes);
console.log(`DialogService adds ${added} bytes gzipped. The budget is ${BUDGET}.`);
console.log(
  `LazyDialogService adds ${atStart} at start-up, ${share.toFixed(3)} of MatDialog's, and ${lazy.bytes - empty.bytes} in all. The budget is ${LAZY_SHARE}.`,
);
assert(added <= BUDGET, 'The bundle is over its budget.');
assert(share <= LAZY_SHARE, 'The lazy start-up is over its budget.');
assert(
  lazy.script.includes('data-dialog-part') && !lazy.firstScript.includes('data-dialog-part'),
  'The core is not lazy.',
);

for (const [mark, file] of OPTIONAL) {
  assert(
    readFileSync(`dist/ngx-parley/fesm2022/${file}.mjs`, 'utf8').includes(mark),
    `"${mark}" is no longer in ${file}.`,
  );
  assert(!app.script.includes(mark), `"${mark}" is in the bundle of an app that does not use it.`);
}
const inputs = Object.keys(JSON.parse(readFileSync('tmp/bench/parley/stats.json', 'utf8')).inputs);
assert.deepEqual(
  inputs.filter((path) => /@angular\/(router|forms|animations)\//.test(path)),
  [],
);
