// When one of these fails on a new version, Angular has changed the private part that the test names.
import { BrowserPlatformLocation, PlatformLocation, Location, NgForOf } from '@angular/common';
import { Component, EnvironmentInjector, Injectable, signal, VERSION } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, ReactiveFormsModule, Validators } from '@angular/forms';
import { form, FormField, FormRoot, validate } from '@angular/forms/signals';
import { provideRouter, Router, withRouterConfig } from '@angular/router';
import { DialogService } from 'ngx-parley';
import {
  countHistoryEntry,
  hideFromLocation,
  findRouter,
  hostElementOf,
  rowsAround,
  shareStyles,
} from 'ngx-parley/private';
import { Plain, press, render, settle, setup, type } from '../../../test/helpers';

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

describe('history.state.ɵrouterPageId', () => {
  it('numbers the entries', async () => {
    setup(routing());
    const [router, location] = [TestBed.inject(Router), TestBed.inject(Location)];
    await router.navigateByUrl('/a');
    history.replaceState(location.getState(), '');
    countHistoryEntry(app());
    const counted = history.state.ɵrouterPageId;
    await router.navigateByUrl('/b');
    expect(location.getState()).toMatchObject({ ɵrouterPageId: counted });
  });

  it('is left alone, with one error, when it is gone', async () => {
    const { errors } = setup();
    history.replaceState({ navigationId: 1 }, '');
    countHistoryEntry(app());
    expect(history.state).toEqual({ navigationId: 1 });
    await expectOneError(errors, "number the router's");
  });
});

describe('Location._subject', () => {
  it('carries every step to those who listen, and can hide one', async () => {
    setup({ provide: PlatformLocation, useClass: BrowserPlatformLocation });
    const location = TestBed.inject(Location);
    const heard = jest.fn();
    location.subscribe(heard);
    const show = hideFromLocation(app(), location, (type) => type === 'popstate');
    window.dispatchEvent(new PopStateEvent('popstate'));
    expect(heard).toHaveBeenCalledTimes(0);
    show();
    window.dispatchEvent(new PopStateEvent('popstate'));
    expect(heard).toHaveBeenCalledTimes(1);
  });

  it('gives one error when it is gone', async () => {
    const { errors } = setup();
    hideFromLocation(app(), {} as Location, () => true);
    await expectOneError(errors, "keep a dialog's history entry");
  });
});

describe('forms', () => {
  const SIGNAL_FORM = '<form [formRoot]="tree"><input [formField]="tree.a"></form>';
  const createTree = (rules = () => undefined, options = {}) =>
    TestBed.runInInjectionContext(() => form(signal({ a: 'a' }), rules, options));

  /** Opens the content with a Save button that gives `'saved'`. */
  function open(content: string, members: object) {
    const imports = [ReactiveFormsModule, FormField, FormRoot];
    const { template } = render(`<ng-template #template>${content}</ng-template>`, members, { imports });
    const buttons = [{ label: 'Save', kind: 'primary' as const, value: 'saved' }];
    return TestBed.inject(DialogService).open(template, { title: 'T', buttons });
  }

  async function save(ref) {
    press('Save');
    for (let i = 0; i < 3; i++) await settle();
    return ref.closeReason() ?? 'open';
  }

  async function expectStopped(ref, errors: Error[], purpose: string) {
    expect([await save(ref), await save(ref)]).toEqual(['open', 'open']);
    await expectOneError(errors, purpose);
  }

  describe('FormControl._pendingChange and _pendingValue', () => {
    it('hold text that waits for a blur', async () => {
      const control = new FormControl('', { updateOn: 'blur', validators: Validators.required });
      const ref = open('<input [formControl]="control">', { control });
      type('Ada');
      expect([await save(ref), control.value]).toEqual(['result', 'Ada']);
    });

    it('stop a save when they are gone', async () => {
      const { errors } = setup();
      const control = new FormControl('', { updateOn: 'blur' });
      const ref = open('<input [formControl]="control">', { control });
      delete control['_pendingChange'];
      await expectStopped(ref, errors, 'read what waits');
    });
  });

  describe('FieldNode.structure.parent and root', () => {
    it('lead to the rules of a group', async () => {
      const tree = createTree(((path) => validate(path, () => ({ kind: 'whole' }))) as never);
      expect(await save(open('<input [formField]="tree.a">', { tree }))).toBe('open');
    });

    it('stop a save when they are gone', async () => {
      const { errors } = setup();
      const tree = createTree();
      const ref = open('<input [formField]="tree.a">', { tree });
      Object.defineProperty(tree()['structure'], 'parent', { value: { structure: {} } });
      await expectStopped(ref, errors, "find a signal field's groups");
    });
  });

  describe('FormFieldManager.submitOptions and submitState.submissionErrors', () => {
    it('give what a submission throws', async () => {
      const tree = createTree(undefined, { submission: { action: () => Promise.reject('Offline') } });
      const ref = open(SIGNAL_FORM, { tree });
      expect([await save(ref), ref.element.textContent]).toEqual([
        'open',
        expect.stringContaining('Offline'),
      ]);
    });

    it('give the errors that it leaves, also on a field that it has changed', async () => {
      const action = async (fields) => {
        fields.a().value.set('');
        return { kind: 'wrong', fieldTree: fields.a };
      };
      expect(await save(open(SIGNAL_FORM, { tree: createTree(undefined, { submission: { action } }) }))).toBe(
        'open',
      );
    });

    it('stop a save when they are gone', async () => {
      const { errors } = setup();
      const tree = createTree();
      delete tree()['structure'].fieldManager.submitOptions;
      await expectStopped(open(SIGNAL_FORM, { tree }), errors, "follow a signal form's submission");
    });
  });

  describe('FormRoot.onSubmit', () => {
    it('does not throw for a form with no submission', async () => {
      const { errors } = setup();
      expect([await save(open(SIGNAL_FORM, { tree: createTree() })), errors]).toEqual(['result', []]);
    });

    if (VERSION.major !== '21') return;
    it('stops a save when it is gone', async () => {
      const { errors } = setup();
      const onSubmit = FormRoot.prototype['onSubmit'];
      FormRoot.prototype['onSubmit'] = undefined;
      try {
        await expectStopped(open(SIGNAL_FORM, { tree: createTree() }), errors, 'submit a `formRoot`');
      } finally {
        FormRoot.prototype['onSubmit'] = onSubmit;
      }
    });
  });
});
