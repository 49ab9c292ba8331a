// When one of these fails on a new version, Angular has changed the private part that the test names.
import { NgForOf } from '@angular/common';
import { Component, EnvironmentInjector, Injectable, VERSION } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter, Router, withRouterConfig } from '@angular/router';
import { DialogService } from 'ngx-parley';
import { findRouter, hostElementOf, rowsAround, shareStyles } from 'ngx-parley/private';
import { Plain, render, settle, setup } from '../../../test/helpers';

const app = () => TestBed.inject(EnvironmentInjector);
const routing = () =>
  provideRouter(
    [{ path: '**', children: [] }],
    withRouterConfig({ canceledNavigationResolution: 'computed' }),
  );

async function expectOneError(errors: Error[], purpose: string) {
  await settle();
  expect(errors.map(({ message }) => message)).toEqual([
    expect.stringMatching(`cannot ${purpose}.*Angular ${VERSION.full} `),
  ]);
}

describe('LView[PARENT], [CONTEXT] and RepeaterMetadata.trackByFn', () => {
  const LIST =
    '@for (outer of [{ id: 7 }]; track outer.id) { <p *ngFor="let inner of [1]; trackBy: twice"><b>{{ inner }}</b></p> }';
  const renderRows = () => render(LIST, { twice: (_, item) => 2 * item }, { imports: [NgForOf] });

  it('give the rows around an element', () => {
    renderRows();
    const rows = rowsAround(app(), document.querySelector('b'));
    expect(rows.map(({ context, trackBy }) => trackBy(0, context.$implicit))).toEqual([2, 7]);
  });

  it('give no rows and one error when they have moved', async () => {
    const { errors } = setup();
    const { fixture } = renderRows();
    const block = fixture.componentRef['_rootLView'].flat(2).find((slot) => slot?.trackByFn);
    const { trackByFn } = block;
    delete block.trackByFn;
    const find = () => rowsAround(app(), document.querySelector('b'));
    expect([find(), find()]).toEqual([[], []]);
    block.trackByFn = trackByFn;
    await expectOneError(errors, 'tell when a row');
  });
});

describe('ɵgetHostElement', () => {
  it('gives the host of a component', () => {
    const { fixture, page } = render('');
    expect([hostElementOf(page), hostElementOf({})]).toEqual([fixture.nativeElement, undefined]);
  });

  it("names Angular's version when it does not know a component", () => {
    const Unknown = Component({ template: '' })(class {});
    expect(() => hostElementOf(new Unknown())).toThrow(VERSION.full);
  });
});

describe('R3Injector.records', () => {
  it('holds the router once it is made', () => {
    expect(findRouter(app())).toBeUndefined();
    const router = TestBed.inject(Router);
    expect(findRouter(app())).toBe(router);
  });

  it.each([false, true, () => 1])(
    "takes no service of the app's for the router (navigated: %s)",
    async (navigated) => {
      const Tracker = Injectable()(
        class {
          navigated = navigated;
          url = '/elsewhere';
        },
      );
      TestBed.configureTestingModule({ providers: [Tracker, routing()] });
      TestBed.inject(Tracker);
      await TestBed.inject(Router).navigateByUrl('/a');
      const ref = TestBed.inject(DialogService).open(Plain, { title: 'T' });
      await TestBed.inject(Router).navigateByUrl('/b');
      await settle();
      expect(ref.closeReason()).toBe('navigation');
    },
  );

  it('gives no router and one error when it is gone', async () => {
    const { errors } = setup(routing());
    const changed = { get: (token) => TestBed.inject(token) } as EnvironmentInjector;
    expect([findRouter(changed), findRouter(changed)]).toEqual([undefined, undefined]);
    await expectOneError(errors, 'find the router');
  });
});

describe('SharedStylesHost.addHost and hosts', () => {
  const createRoot = () => document.createElement('div').attachShadow({ mode: 'open' });

  it('keep styles in a shadow root, once', () => {
    render('', {}, { styles: ['b { color: red }'] });
    const root = createRoot();
    for (let i = 0; i < 2; i++) shareStyles(app(), root);
    expect(root.querySelectorAll('style')).toHaveLength(1);
  });

  it('give one error when they are gone', async () => {
    const { errors } = setup();
    const changed = { records: new Map(), get: (token) => TestBed.inject(token) } as never;
    for (let i = 0; i < 2; i++) shareStyles(changed, createRoot());
    await expectOneError(errors, 'put styles into a shadow root');
  });
});
