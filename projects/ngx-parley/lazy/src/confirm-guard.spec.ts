import { TestBed } from '@angular/core/testing';
import { provideRouter, Router } from '@angular/router';
import { provideDialogs } from 'ngx-parley/lazy';
import { confirmGuard } from 'ngx-parley/router';
import { of } from 'rxjs';
import { panels, press, setup } from '../../test/helpers';

/** Answers the guard's question with a button, and tells whether the navigation went on. */
async function answer(name: string, options: object, ...providers) {
  const canActivate = [confirmGuard({ title: 'Save?', ...options })];
  setup(provideRouter([{ path: 'a', children: [], canActivate }]), providers);
  const navigation = TestBed.inject(Router).navigateByUrl('/a');
  await new Promise((resolve) => setTimeout(resolve));
  press(name);
  return navigation;
}

describe('confirmGuard with save', () => {
  const save = () => undefined;

  it.each([undefined, ''])('keeps Cancel apart from Discard when denyLabel is %p', async (denyLabel) => {
    expect(await answer('Cancel', { save, denyLabel })).toBe(false);
  });

  it.each([
    [false, false],
    [Promise.resolve(false), false],
    [of(false), false],
    [undefined, true],
    [{ id: 1 }, true],
  ])('goes on unless saving gives false (%#)', async (outcome, expected) => {
    expect([await answer('Save', { save: () => outcome }), panels()]).toEqual([expected, []]);
  });

  it.each(['Speichern', 'Verwerfen'])("has the app's label %s", async (name) => {
    const labels = { save: 'Speichern', discard: 'Verwerfen' };
    expect(await answer(name, { save, okLabel: undefined }, provideDialogs({ labels }))).toBe(true);
  });
});
