// Holds what DialogService adds to an empty app to a budget, and checks that nothing unused comes with it.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { build } from './build.mjs';

const BUDGET = 41_000;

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
const added = app.bytes - build('empty').bytes;
console.log(`DialogService adds ${added} bytes gzipped. The budget is ${BUDGET}.`);
assert(added <= BUDGET, 'The bundle is over its budget.');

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
