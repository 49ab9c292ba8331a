// Every use of a private part of Angular or the CDK. Each has a test that fails by name when a new major changes it.
import {
  ɵgetHostElement,
  ɵgetLContext,
  ɵgetSanitizationBypassType,
  ɵLContext,
  ɵunwrapSafeValue,
  ɵViewRef,
  type ComponentRef,
  type EnvironmentInjector,
  type TemplateRef,
  type ViewRef,
} from '@angular/core';
import type { Undo } from '../dom/undo';

// Places in the array that is a view, or a container of views.
const TVIEW = 1;
const PARENT = 3;
const T_HOST = 5;
const NATIVE = 7;
const CONTEXT = 8;

/** The view that declares a template. Every caller can do without it. */
export function declaringView(template: TemplateRef<unknown>): ViewRef | undefined {
  const { _declarationLView } = template as unknown as {
    _declarationLView?: ConstructorParameters<typeof ɵViewRef>[0];
  };
  return _declarationLView && new ɵViewRef(_declarationLView);
}

/** A row of a list, whose view may be given another item at any time. */
export interface Row {
  readonly context: { $implicit: unknown };
  readonly trackBy?: (index: number, item: unknown) => unknown;
}

/** The rows that a template or an element is in, innermost first. */
export function rowsAround(source: TemplateRef<unknown> | Element): Row[] {
  const first =
    source instanceof Element
      ? ɵgetLContext(source)?.lView
      : (source as unknown as { _declarationLView?: unknown })._declarationLView;
  const rows: Row[] = [];
  for (let view = first as unknown[] | null; view; view = view[PARENT] as unknown[] | null) {
    const context = Object(view[CONTEXT]);
    const container = view[PARENT] as unknown[] | null;
    const isRow =
      '$implicit' in context && ['$index', 'index', 'renderIndex'].some((name) => name in context);
    if (isRow && container?.[1] === true) rows.push({ context, trackBy: trackByOf(container) });
  }
  return rows;
}

/** `@for` keeps its function just before its container, and a directive has it as an input. */
function trackByOf(container: unknown[]): Row['trackBy'] {
  const { index } = container[T_HOST] as { index: number };
  const owners = [
    (container[PARENT] as unknown[])[index - 1],
    ...directivesOn(container[NATIVE] as Node),
  ].map(Object);
  return owners
    .map((owner) => owner.trackByFn ?? owner.ngForTrackBy ?? owner.cdkVirtualForTrackBy)
    .find(Boolean);
}

/** The host element of a component, which is what `#name` on `<button matButton>` gives. */
export function hostElementOf(component: object): Element | undefined {
  try {
    return ɵgetHostElement(component);
  } catch {
    return undefined;
  }
}

interface Definition {
  inputs: Record<string, [property: string, flags: number]>;
  outputs: Record<string, string>;
}

/** A component's inputs and outputs, or nothing for any other value. `reflectComponentType` would add to the first download. */
export function portsOf(
  type: unknown,
):
  Record<'inputs' | 'outputs', { propName: string; templateName: string; isSignal?: boolean }[]> | undefined {
  const definition = (type as { ɵcmp?: Definition } | undefined)?.ɵcmp;
  return (
    definition && {
      inputs: Object.entries(definition.inputs).map(([templateName, [propName, flags]]) => ({
        propName,
        templateName,
        isSignal: !!(flags & 1),
      })),
      outputs: Object.entries(definition.outputs).map(([templateName, propName]) => ({
        propName,
        templateName,
      })),
    }
  );
}

/** The names under which a component's host directives expose inputs, and the outputs that they expose. */
export function hostDirectivePorts(ref: ComponentRef<unknown>): {
  inputs: string[];
  outputs: [string, unknown][];
} {
  type Exposed = Record<string, [index: number, name: string]> | null;
  const { _tNode, _rootLView } = ref as unknown as {
    _tNode?: { hostDirectiveInputs: Exposed; hostDirectiveOutputs: Exposed };
    _rootLView: [unknown, { data: { outputs: Record<string, string> }[] }, ...Record<string, unknown>[]];
  };
  const outputs = Object.entries(_tNode?.hostDirectiveOutputs ?? {}).map(
    ([alias, [index, name]]): [string, unknown] => [
      alias,
      (_rootLView[index] as Record<string, unknown>)[_rootLView[1].data[index].outputs[name]],
    ],
  );
  return { inputs: Object.keys(_tNode?.hostDirectiveInputs ?? {}), outputs };
}

/** The markup in a `SafeHtml`. */
export function trustedMarkup(value: object): string | undefined {
  return `${ɵgetSanitizationBypassType(value)}` === 'HTML' ? ɵunwrapSafeValue(value) : undefined;
}

/** What one of Angular's forms knows about an element. `invalid`, `pending` and `submitting` read signals. */
export interface FormModel {
  readonly element: HTMLElement;
  /** A group is invalid for the sake of its controls too, which are better places for focus. */
  readonly isGroup: boolean;
  /** Passes on what was typed and still waits for a blur, a submit or a debounce. */
  commit?(): void;
  touch?(): void;
  focus?(): void;
  invalid(): boolean;
  pending(): boolean;
  submitting?(): boolean;
  /** Until undone, hands what the form's own `submission` throws to the callback. */
  catchSubmission?(onError: (error: unknown) => void): Undo;
}

interface ControlDirective {
  control?: {
    invalid: boolean;
    pending: boolean;
    controls?: unknown;
    _pendingChange?: boolean;
    _pendingValue?: unknown;
    _status?(): unknown;
    markAsDirty(): void;
    markAllAsTouched(): void;
    setValue(value: unknown, options: object): void;
  };
  viewToModelUpdate?(value: unknown): void;
}

interface FieldState extends Record<'invalid' | 'pending' | 'submitting', () => boolean> {
  errors(): unknown[];
  markAsTouched(): void;
  structure?: {
    parent?: FieldState;
    fieldManager: { submitOptions?: { action(...args: unknown[]): unknown } };
  };
}

interface FieldDirective {
  state(): FieldState;
  focus?(): void;
}

interface RootDirective {
  fieldTree(): () => FieldState;
  onSubmit(event: Event): void;
}

/** The directives on a node. `ɵgetDirectives` does the same, and adds a kilobyte to an app's first download. */
function directivesOn(node: Node): object[] {
  const context = (node as { __ngContext__?: number | ɵLContext }).__ngContext__;
  const view = (typeof context === 'number' ? new ɵLContext(context, 0, node as never) : context)?.lView as
    unknown[] | null | undefined;
  if (!view) return [];
  // A component's view and a container each wrap their host.
  const unwrap = (slot: unknown): unknown => (Array.isArray(slot) ? unwrap(slot[0]) : slot);
  const { data } = view[TVIEW] as { data: ({ directiveStart?: number; directiveEnd: number } | null)[] };
  const place = data.find((entry, i) => entry?.directiveStart !== undefined && unwrap(view[i]) === node);
  return place ? view.slice(place.directiveStart, place.directiveEnd).map(Object) : [];
}

/** The form models on an element. Its directives are told by their shape, so that no forms package is imported. */
export function formModelsOf(element: HTMLElement): FormModel[] {
  return directivesOn(element).flatMap((directive) => {
    if ('statusChanges' in directive && 'path' in directive)
      return controlModels(element, directive as ControlDirective);
    if ('registerAsBinding' in directive) return fieldModels(element, directive as unknown as FieldDirective);
    if ('fieldTree' in directive && 'onSubmit' in directive)
      return rootModel(element, directive as RootDirective);
    return [];
  });
}

function controlModels(element: HTMLElement, directive: ControlDirective): FormModel[] {
  const { control } = directive;
  if (!control) return [];
  const commit = (): void => {
    if (!control._pendingChange || !directive.viewToModelUpdate) return;
    control._pendingChange = false;
    control.markAsDirty();
    control.setValue(control._pendingValue, { emitModelToViewChange: false });
    directive.viewToModelUpdate(control._pendingValue);
  };
  const pending = (): boolean => {
    // The public status is read untracked.
    control._status?.();
    return control.pending;
  };
  const touch = (): void => control.markAllAsTouched();
  return [{ element, isGroup: !!control.controls, commit, pending, touch, invalid: () => control.invalid }];
}

/** A signal field, and the groups above it. Of those only their own rules count: their other fields may be elsewhere. */
function fieldModels(element: HTMLElement, directive: FieldDirective): FormModel[] {
  const state = directive.state();
  const models: FormModel[] = [
    {
      ...stateModel(element, state),
      isGroup: false,
      commit: () => state.markAsTouched(),
      focus: () => directive.focus?.(),
    },
  ];
  for (let group = state.structure?.parent; group; group = group.structure?.parent) {
    const { errors } = group;
    models.push({ ...stateModel(element, group), invalid: () => errors().length > 0 });
  }
  return models;
}

function stateModel(element: HTMLElement, { invalid, pending, submitting }: FieldState): FormModel {
  return { element, isGroup: true, invalid, pending, submitting };
}

function rootModel(element: HTMLElement, directive: RootDirective): FormModel {
  const state = directive.fieldTree()();
  const options = state.structure?.fieldManager.submitOptions;

  function catchSubmission(onError: (error: unknown) => void): Undo {
    // Angular 21 throws when a `formRoot` with no submission is submitted, as it is for a button's action.
    if (!options) return replace(directive, 'onSubmit', (event) => event.preventDefault());
    const { action } = options;
    return replace(options, 'action', (...args) =>
      new Promise((resolve) => resolve(action(...args))).catch((error: unknown) => {
        // What the action gives is taken for the form's errors.
        onError(error);
      }),
    );
  }
  return { ...stateModel(element, state), catchSubmission };
}

function replace<T, K extends keyof T>(target: T, key: K, value: T[K]): Undo {
  const original = target[key];
  target[key] = value;
  return () => {
    target[key] = original;
  };
}

/** A root service that the app has already made, told by one of its members, so that it need not be imported. */
function findService<T>(app: EnvironmentInjector, member: keyof T): T | undefined {
  const { records } = app as unknown as { records?: Map<unknown, { value?: unknown } | null> };
  for (const record of records?.values() ?? [])
    if (member in Object(record?.value)) return record?.value as T;
  return undefined;
}

interface RouterState {
  readonly navigated: boolean;
  readonly url: string;
  readonly currentNavigation: () => unknown;
}

/** The app's router, if it has one. */
export const findRouter = (app: EnvironmentInjector): RouterState | undefined =>
  findService<RouterState>(app, 'navigated');

/** Has Angular keep its styles in a shadow root too, as it does in those that it makes. */
export function shareStyles(app: EnvironmentInjector, root: Node): void {
  const styles = findService<{ hosts?: Set<Node>; addHost(host: Node): void }>(app, 'addHost');
  if (root instanceof ShadowRoot && !styles?.hosts?.has(root)) styles?.addHost(root);
}

/** Whether the app runs `withExperimentalPlatformNavigation`, which gives it another `Location`. */
export const usesNavigationApi = (location: object): boolean => 'navigation' in location;

/** Has the router count the current entry as a new one. It numbers them in order to undo a refused Back. */
export function countHistoryEntry(): void {
  const page: unknown = history.state?.ɵrouterPageId;
  if (typeof page === 'number') history.replaceState({ ...history.state, ɵrouterPageId: page + 1 }, '');
}

/** Changes the options of a navigation that is under way. The router reads them only as it needs them. */
export function amendNavigation<E extends object>(
  navigation: { extras: E } | null,
  extras: Partial<E>,
): void {
  if (navigation) Object.assign(navigation.extras, extras);
}
