import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { ElementRef } from '@angular/core';
import { anchorTo } from 'ngx-parley';
import { MessageHarness, provideFakeDialogs } from 'ngx-parley/testing';
import { panels, render, setup } from '../../test/helpers';

it.each([
  [null, 'is null. Give an element'],
  [undefined, 'is undefined'],
  ['#row', 'is "#row"'],
  [{ x: 1 }, 'is an object with { x }'],
  [new ElementRef(null), 'is an object with { nativeElement }'],
  [Object.assign(document.createElement('button'), { id: 'gone' }), '<button id="gone">, is not in the page'],
])('names a target that cannot be used: %p', (target, words) => {
  const { dialogs } = setup();
  expect(() => dialogs.confirm({ title: 'Remove?', features: [anchorTo(target as never)] })).toThrow(words);
  expect(panels()).toEqual([]);
});

it('is answered by the fake dialogs', async () => {
  const { dialogs } = setup(provideFakeDialogs({ confirm: [true] }));
  expect(
    await dialogs.confirm({ title: 'Remove?', features: [anchorTo(document.createElement('button'))] }),
  ).toBe(true);
  expect(panels()).toEqual([]);
});

it('works with the harnesses, for each kind of target', async () => {
  const { dialogs } = setup();
  const { fixture } = render('<button>Delete</button>');
  const button = document.querySelector('button');
  const range = new Range();
  range.selectNodeContents(button);
  for (const target of [button, new ElementRef(button), range, { x: 1, y: 2 }]) {
    const answer = dialogs.confirm({ title: 'Remove?', features: [anchorTo(target)] });
    await (await TestbedHarnessEnvironment.documentRootLoader(fixture).getHarness(MessageHarness)).ok();
    expect(await answer).toBe(true);
  }
});
