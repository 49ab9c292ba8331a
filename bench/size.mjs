// Raises an alarm when the library has grown by a tenth, and checks that nothing unused comes with it.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { build } from './build.mjs';

/** The least that each has weighed, in gzipped bytes. These only go down. */
const MEASURED = {
  furnished: 61_000,
  lazyAtStart: 9_600,
  configuredAtStart: 9_700,
  migrated: 69_000,
  empty: 74_500,
};
const ALARM = 1.1;

/** A string that only each optional part contains, and the file in which to make sure of that. */
const OPTIONAL = [
  ['tooltipDialogPlacement', 'ngx-parley'],
  ['data-anchor-hidden', 'ngx-parley'],
  ['anchorTo()', 'ngx-parley'],
  ['dialogTrigger', 'ngx-parley'],
  ['move-handle', 'ngx-parley'],
  ['data-swiping', 'ngx-parley'],
  ['sheet-handle', 'ngx-parley'],
  ['M6 6h12v12H6z', 'ngx-parley'],
  ['dialog-markup', 'ngx-parley'],
  ['trapFocusPaused', 'ngx-parley-focus'],
  ['dialog-route', 'ngx-parley-router'],
];

const app = build('parley', { checksTypes: false });
const [bare, furnished, lazy, configured, material, migrated] = [
  'empty',
  'parley',
  'lazy',
  'lazy-configured',
  'material',
  'parley-material',
].map((name) => build(name, { furnished: true, checksTypes: name === 'empty' }));
const added = {
  furnished: furnished.bytes - bare.bytes,
  lazyAtStart: lazy.firstBytes - bare.firstBytes,
  configuredAtStart: configured.firstBytes - bare.firstBytes,
  migrated: migrated.bytes - bare.bytes,
  empty: app.bytes - build('empty', { checksTypes: false }).bytes,
};
const byMaterial = material.bytes - bare.bytes;
console.log('Gzipped bytes added:', { ...added, lazyInAll: lazy.bytes - bare.bytes, byMaterial });

for (const name in added)
  assert(added[name] <= MEASURED[name] * ALARM, `"${name}" has grown by over a tenth.`);
assert(added.lazyAtStart < byMaterial, "The lazy start-up is not under MatDialog's size.");
assert(
  lazy.script.includes('data-dialog-part') && !lazy.firstScript.includes('data-dialog-part'),
  'The core is not lazy.',
);
assert(
  furnished.script.includes('denyLabel') && !migrated.script.includes('denyLabel'),
  'The helpers come with ngx-parley/material.',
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
