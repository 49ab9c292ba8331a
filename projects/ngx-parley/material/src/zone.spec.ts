// What the tests of an app with zone.js rely on.
import 'zone.js';
import 'zone.js/testing';
import { BlockScrollStrategy, ViewportRuler } from '@angular/cdk/overlay';
import { Component, provideZoneChangeDetection } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { MATERIAL_ANIMATIONS } from '@angular/material/core';
import { MatDialog, MatDialogModule, MatDialogState } from 'ngx-parley/material';

// Angular's testing module was loaded before zone.js, and so has not found these.
const { fakeAsync, flushMicrotasks } = Zone[Zone.__symbol__('fakeAsyncTest')];

@Component({ imports: [MatDialogModule], template: '<h2 mat-dialog-title>Rename</h2><input>' })
class Content {}

@Component({ selector: 'app-page', template: '' })
class Page {}

function setup() {
  TestBed.configureTestingModule({
    providers: [
      provideZoneChangeDetection(),
      { provide: MATERIAL_ANIMATIONS, useValue: { animationsDisabled: true } },
    ],
  });
  return { fixture: TestBed.createComponent(Page), dialog: TestBed.inject(MatDialog) };
}

const escape = () => new KeyboardEvent('keydown', { key: 'Escape', keyCode: 27, cancelable: true });

it('is named by its title once the page is stable', async () => {
  const { fixture, dialog } = setup();
  fixture.ngZone.run(() => dialog.open(Content));
  await fixture.whenStable();
  const panel = document.querySelector('mat-dialog-container');
  expect(panel.getAttribute('aria-labelledby')).toBe(panel.querySelector('h2').id);
});

it('leaves no timer in fakeAsync', fakeAsync(
  () => {
    const { fixture, dialog } = setup();
    dialog.open(Content);
    fixture.detectChanges();
    flushMicrotasks();
    expect(document.querySelector('mat-dialog-container')).not.toBeNull();
  },
  { flush: false },
));

it('calls a spy on close() once for an Escape that does not bubble, through a Proxy of the service', () => {
  const ref = new Proxy(setup().dialog, {}).open(Content);
  const close = jest.spyOn(ref, 'close');
  document.body.dispatchEvent(escape());
  expect([close.mock.calls, new Proxy(ref, {}).getState() === MatDialogState.OPEN]).toEqual([
    [[undefined]],
    false,
  ]);
});

it('has no backdrop for hasBackdrop: undefined, and uses a subclass of the scroll strategy', () => {
  const enable = jest.fn();
  class Own extends BlockScrollStrategy {
    override enable = enable;
  }
  const { dialog } = setup();
  dialog.open(Content, {
    hasBackdrop: undefined,
    scrollStrategy: new Own(TestBed.inject(ViewportRuler), document),
  });
  expect([document.querySelector('.cdk-overlay-backdrop'), enable.mock.calls.length]).toEqual([null, 1]);
});
