// When one of these fails on a new major version, Angular has changed the private part that the test names.
import { FormControl, ReactiveFormsModule, Validators } from '@angular/forms';
import { form, FormField, FormRoot, validate } from '@angular/forms/signals';
import { DomSanitizer } from '@angular/platform-browser';
import {
  Component,
  computed,
  createComponent,
  Directive,
  EnvironmentInjector,
  EventEmitter,
  input,
  output,
  reflectComponentType,
  signal,
} from '@angular/core';
import { Location, NgForOf } from '@angular/common';
import { TestBed } from '@angular/core/testing';
import {
  NavigationStart,
  provideRouter,
  Router,
  withExperimentalPlatformNavigation,
  withRouterConfig,
} from '@angular/router';
import {
  amendNavigation,
  countHistoryEntry,
  declaringView,
  hostElementOf,
  findRouter,
  formModelsOf,
  hostDirectivePorts,
  portsOf,
  trustedMarkup,
  rowsAround,
  shareStyles,
  usesNavigationApi,
} from 'ngx-parley/private';
import { render, settle, setup, type } from '../../../test/helpers';

function startRouter() {
  setup(
    provideRouter(
      [{ path: '**', children: [] }],
      withRouterConfig({ canceledNavigationResolution: 'computed' }),
    ),
  );
  return { router: TestBed.inject(Router), location: TestBed.inject(Location) };
}

it('TemplateRef._declarationLView and ɵViewRef give the view that declares a template', () => {
  const { fixture, template } = render('<ng-template #template />');
  const onDestroy = jest.fn();
  declaringView(template).onDestroy(onDestroy);
  fixture.destroy();
  expect(onDestroy).toHaveBeenCalledTimes(1);
});

it('LView[PARENT], [CONTEXT] and RepeaterMetadata.trackByFn give the rows around an element', () => {
  const list =
    '@for (outer of [{ id: 7 }]; track outer.id) { <p *ngFor="let inner of [1]; trackBy: twice"><b>{{ inner }}</b></p> }';
  render(list, { twice: (_, item) => 2 * item }, { imports: [NgForOf] });
  const rows = rowsAround(document.querySelector('b'));
  expect(rows.map(({ context, trackBy }) => trackBy(0, context.$implicit))).toEqual([2, 7]);
});

it('SharedStylesHost.addHost and hosts keep styles in a shadow root, once', () => {
  render('', {}, { styles: ['b { color: red }'] });
  const root = document.createElement('div').attachShadow({ mode: 'open' });
  for (let i = 0; i < 2; i++) shareStyles(TestBed.inject(EnvironmentInjector), root);
  expect(root.querySelectorAll('style')).toHaveLength(1);
});

it('NavigationAdapterForLocation.navigation tells the Navigation API', () => {
  expect(usesNavigationApi(TestBed.inject(Location))).toBe(false);
  TestBed.resetTestingModule();
  setup(provideRouter([], withExperimentalPlatformNavigation()));
  expect(usesNavigationApi(TestBed.inject(Location))).toBe(true);
});

it('ɵcmp has the inputs and outputs that reflectComponentType reports', () => {
  @Component({ selector: 'test-ports', template: '' })
  class Ports {
    readonly size = input(1, { alias: 'big' });
    readonly picked = output({ alias: 'chosen' });
  }
  const { inputs, outputs } = reflectComponentType(Ports);
  expect([portsOf(Ports), portsOf(class {})]).toEqual([{ inputs, outputs }, undefined]);
  expect(inputs).toEqual([{ propName: 'size', templateName: 'big', isSignal: true }]);
});

it('ɵgetHostElement gives the host of a component', () => {
  const { fixture, page } = render('');
  expect([hostElementOf(page), hostElementOf({})]).toEqual([fixture.nativeElement, undefined]);
});

it('R3Injector.records holds the router once it is made', () => {
  const app = TestBed.inject(EnvironmentInjector);
  expect(findRouter(app)).toBeUndefined();
  const router = TestBed.inject(Router);
  expect(findRouter(app)).toBe(router);
});

it('history.state.ɵrouterPageId numbers the entries', async () => {
  const { router, location } = startRouter();
  await router.navigateByUrl('/a');
  history.replaceState(location.getState(), '');
  countHistoryEntry();
  const counted = history.state.ɵrouterPageId;
  await router.navigateByUrl('/b');
  expect(location.getState()).toMatchObject({ ɵrouterPageId: counted });
});

it('Navigation.extras can be written while the navigation is under way', async () => {
  const { router, location } = startRouter();
  await router.navigateByUrl('/a');
  const push = jest.spyOn(location, 'go');
  router.events.subscribe((event) => {
    if (event instanceof NavigationStart) amendNavigation(router.currentNavigation(), { replaceUrl: true });
  });
  await router.navigateByUrl('/b');
  expect([location.path(), push.mock.calls]).toEqual(['/b', []]);
});

it('TNode.hostDirectiveInputs and hostDirectiveOutputs name what host directives expose', () => {
  const picked = new EventEmitter();
  const Tinted = Directive({ inputs: ['tint'], outputs: ['picked'] })(
    class {
      picked = picked;
    },
  );
  const hostDirectives = [{ directive: Tinted, inputs: ['tint: colour'], outputs: ['picked: chosen'] }];
  const ref = createComponent(Component({ template: '', hostDirectives })(class {}), {
    environmentInjector: TestBed.inject(EnvironmentInjector),
  });
  expect(hostDirectivePorts(ref)).toEqual({ inputs: ['colour'], outputs: [['chosen', picked]] });
});

it('ɵgetSanitizationBypassType and ɵunwrapSafeValue read a SafeHtml', () => {
  const sanitizer = TestBed.inject(DomSanitizer);
  const values = [sanitizer.bypassSecurityTrustHtml('<b>'), sanitizer.bypassSecurityTrustUrl('/a'), {}];
  expect(values.map(trustedMarkup)).toEqual(['<b>', undefined, undefined]);
});

describe('ɵLContext, __ngContext__ and TNode.directiveStart find form models', () => {
  const modelsOf = (selector: string) => formModelsOf(document.querySelector(selector));
  const imports = [ReactiveFormsModule, FormField, FormRoot];
  const renderControl = (control) => render('<input [formControl]="control">', { control }, { imports });
  function renderSignalForm(options?) {
    const rules = (path) => validate(path, () => (options ? null : { kind: 'whole' }));
    const tree = TestBed.runInInjectionContext(() => form(signal({ a: '' }), rules, options ?? {}));
    render('<form [formRoot]="tree"><input [formField]="tree.a"></form>', { tree }, { imports });
    return tree;
  }
  const submit = () => document.querySelector('form').requestSubmit();

  it('FormControl._pendingChange and _pendingValue hold text that waits for a blur', () => {
    const control = new FormControl('', { updateOn: 'blur', validators: Validators.required });
    renderControl(control);
    type('Ada');
    const [model] = modelsOf('input');
    expect(model.invalid()).toBe(true);
    model.commit();
    expect([control.value, model.invalid()]).toEqual(['Ada', false]);
  });

  it('AbstractControl._status is a signal', () => {
    const control = new FormControl('');
    renderControl(control);
    const pending = computed(modelsOf('input')[0].pending);
    expect(pending()).toBe(false);
    control.markAsPending();
    expect(pending()).toBe(true);
  });

  it('FieldNode.structure.parent leads to the rules of a group', () => {
    renderSignalForm();
    expect(modelsOf('input').map((model) => model.invalid())).toEqual([false, true]);
  });

  it('FormFieldManager.submitOptions holds the submission', async () => {
    renderSignalForm({ submission: { action: () => Promise.reject('Offline') } });
    const onError = jest.fn();
    modelsOf('form')[0].catchSubmission(onError);
    submit();
    await settle();
    expect(onError.mock.calls).toEqual([['Offline']]);
  });

  it('FormRoot.onSubmit is what submits', () => {
    const tree = renderSignalForm();
    modelsOf('form')[0].catchSubmission(jest.fn());
    const event = new Event('submit', { cancelable: true });
    const state = jest.spyOn(tree().submitState, 'submitting');
    document.querySelector('form').dispatchEvent(event);
    expect([event.defaultPrevented, state.mock.calls]).toEqual([true, []]);
  });
});
