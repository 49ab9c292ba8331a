import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter, Router, RouterOutlet } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import { injectDialogRef } from 'ngx-parley';
import { provideDialogs } from 'ngx-parley/lazy';
import { confirmDiscard, dialogRoute } from 'ngx-parley/router';
import { button, key, panels, press, setup } from '../../test/helpers';

let dirty: boolean;
let options: object | undefined;

@Component({ selector: 'test-form', template: '<input aria-label="Name">' })
class Form {
  readonly ref = injectDialogRef<string>();
  constructor() {
    // As two parts of one form would.
    confirmDiscard(() => dirty, options);
    confirmDiscard(() => dirty);
  }
}

@Component({ selector: 'test-page', imports: [RouterOutlet], template: '<router-outlet />' })
class Page {}

async function pass() {
  await new Promise((resolve) => setTimeout(resolve));
  TestBed.tick();
}

async function answer(name: string) {
  await pass();
  press(name);
  await pass();
}

async function open(...providers) {
  const { dialogs } = setup(provideRouter([{ path: '**', children: [] }]), providers);
  const router = TestBed.inject(Router);
  await router.navigateByUrl('/a');
  return { dialogs, router, ref: dialogs.open(Form, { title: 'Form' }) };
}

const asksOnUnload = () => !window.dispatchEvent(new Event('beforeunload', { cancelable: true }));

beforeEach(() => {
  dirty = true;
  options = undefined;
});

describe('confirmDiscard', () => {
  it('asks once for each dismissal, and has the browser ask while the edit lasts', async () => {
    const { ref } = await open();
    key('Escape');
    expect([panels()[1].querySelector('h2').textContent, document.activeElement]).toEqual([
      'Discard your changes?',
      button('Keep editing'),
    ]);
    await answer('Keep editing');
    expect([panels().length, asksOnUnload()]).toEqual([1, true]);
    press('Close');
    await answer('Discard');
    expect([ref.closeReason(), panels(), asksOnUnload()]).toEqual(['close-button', [], false]);
  });

  it('asks nothing for a result, or with no edit', async () => {
    const { ref, dialogs, router } = await open();
    const navigation = router.navigateByUrl('/b');
    ref.close('saved');
    expect(await navigation).toBe(true);
    dirty = false;
    expect([await dialogs.open(Form, { title: 'Form' }).dismiss(), panels()]).toEqual([true, []]);
  });

  it("has the app's labels, under its own options", async () => {
    options = { okLabel: 'Weg damit' };
    const labels = { keepEditing: signal('Weiter'), discardChanges: 'Verwerfen?', discard: 'Verwerfen' };
    const { ref } = await open(provideDialogs({ labels }));
    void ref.dismiss();
    expect(panels()[1].textContent).toMatch(/Verwerfen\?.*Weiter.*Weg damit/);
  });

  it('holds a link that would close dialogs, with a question for each, and no other link', async () => {
    const { dialogs, router } = await open();
    dialogs.open(Form, { title: 'Second' });
    expect(await router.navigateByUrl('/a?page=2')).toBe(true);
    void router.navigateByUrl('/b');
    await answer('Keep editing');
    expect([router.url, panels().length]).toEqual(['/a?page=2', 2]);
    void router.navigateByUrl('/b', { state: { from: 'a' } });
    await answer('Discard');
    expect([router.url, dialogs.openDialogs().length]).toEqual(['/a?page=2', 2]);
    await answer('Discard');
    expect([router.url, panels()]).toEqual(['/b', []]);
    expect(router.lastSuccessfulNavigation().extras.state).toEqual({ from: 'a' });
  });

  it("lets the dialog's own action navigate", async () => {
    const { ref, router } = await open();
    ref.update({ buttons: [{ label: 'Save', action: () => router.navigateByUrl('/b') }] });
    await answer('Save');
    expect([router.url, panels()]).toEqual(['/b', []]);
  });

  it.each(['link', 'Escape'])('asks before the canDeactivate of a routed dialog, for a %s', async (way) => {
    const guard = jest.fn(() => true);
    const edit = dialogRoute({
      path: 'edit',
      component: Form,
      options: { title: 'T' },
      canDeactivate: [guard],
    });
    setup(provideRouter([{ path: 'a', component: Page, children: [edit] }]));
    await RouterTestingHarness.create('/a/edit');
    await pass();
    const router = TestBed.inject(Router);
    const leave = () => (way === 'link' ? router.navigateByUrl('/a') : key('Escape'));
    void leave();
    await answer('Keep editing');
    expect([router.url, guard.mock.calls.length]).toEqual(['/a/edit', 0]);
    void leave();
    await answer('Discard');
    expect([router.url, guard.mock.calls.length, panels()]).toEqual(['/a', 1, []]);
  });

  it('says what to use outside a dialog', () => {
    expect(() => TestBed.runInInjectionContext(() => confirmDiscard(() => true))).toThrow(/confirmGuard/);
  });
});
