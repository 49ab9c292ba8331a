import { signal } from '@angular/core';
import { screen } from '@testing-library/dom';
import { maximizable, sheet } from 'ngx-parley';
import { provideDialogs } from 'ngx-parley/lazy';
import { de } from 'ngx-parley/locales';
import { button, settle, setup } from '../../../test/helpers';

it.each([0, 50, NaN, null])('sheet() refuses the snap point %p', (point) => {
  expect(() => sheet({ snapPoints: [point] })).toThrow('is no snap point');
});

it("a sheet's handle works with no layout, and has its name in the app's language", async () => {
  const snap = signal(0.5);
  setup(provideDialogs({ labels: de })).dialogs.alert({
    title: 'T',
    features: [sheet({ snapPoints: [0.25, 0.5, 0.9], snap })],
  });
  screen.getByRole('slider', { name: de.sheet }).click();
  await settle();
  expect([snap(), screen.getByRole('slider').getAttribute('aria-valuetext')]).toEqual([0.9, '90%']);
});

it("a label that the app's own language lacks is English", () => {
  setup(provideDialogs({ labels: { maximize: signal(undefined) } })).dialogs.alert({
    title: 'T',
    features: [maximizable()],
  });
  expect(button('Maximize')).toBeTruthy();
});
