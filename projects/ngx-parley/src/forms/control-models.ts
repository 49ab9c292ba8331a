// Reactive and template-driven forms, told by their classes' public members so that they need not be imported.
import type { EnvironmentInjector } from '@angular/core';
import { directivesOn, hasMembers, takePendingValue } from 'ngx-parley/private';
import type { Observable } from 'rxjs';
import type { FormModel } from './form-model';

/** Those of `AbstractControlDirective`. */
const MEMBERS = ['statusChanges', 'valueChanges', 'path', 'asyncValidator', 'hasError', 'getError', 'reset'];

interface Control {
  readonly value: unknown;
  readonly invalid: boolean;
  readonly pending: boolean;
  readonly dirty: boolean;
  readonly errors: object | null;
  readonly updateOn: string;
  readonly parent: Control | null;
  readonly root: Control;
  readonly controls?: Record<string, Control> | Control[];
  readonly events: Observable<unknown>;
  readonly validator: ((control: Control) => object | null) | null;
  readonly asyncValidator: unknown;
  markAsDirty(): void;
  markAllAsTouched(): void;
  setValue(value: unknown, options: object): void;
}

interface ControlDirective {
  readonly control?: Control | null;
  readonly formDirective?: object | null;
  /** `ngModelOptions`. */
  readonly options?: { standalone?: boolean };
  viewToModelUpdate?(value: unknown): void;
}

/** The models of the controls and groups that are bound on a node, each followed by its parents. */
export function controlModels(app: EnvironmentInjector, node: Node, element: HTMLElement): FormModel[] {
  const directives: ControlDirective[] = directivesOn(node, (type) => hasMembers(type, MEMBERS));
  return directives.flatMap((directive) => {
    const { control, formDirective, options } = directive;
    if (!control) return [];
    const model = boundModel(app, directive, control, element);
    if (options?.standalone && formDirective) return [{ ...model, role: 'standalone' as const }];

    const parents: FormModel[] = [];
    for (let { parent } = control; parent; parent = parent.parent) parents.push(parentModel(parent, element));
    return [model, ...parents];
  });
}

function boundModel(
  app: EnvironmentInjector,
  directive: ControlDirective,
  control: Control,
  element: HTMLElement,
): FormModel {
  let isUnreadable = false;

  function commit(): void {
    const isFormControl = 'defaultValue' in control;
    if (!isFormControl || control.updateOn === 'change') return;
    isUnreadable = !takePendingValue(app, control, (value) => {
      control.markAsDirty();
      control.setValue(value, { emitModelToViewChange: false });
      directive.viewToModelUpdate?.(value);
    });
  }

  return {
    role: control.controls ? 'group' : 'control',
    subject: control,
    element,
    invalid: () => isUnreadable || control.invalid,
    // An `ngModel` joins its form, and gets its rules, a moment after it is rendered.
    pending: () => control.pending || ('model' in directive && !!directive.formDirective && !control.parent),
    dirty: () => control.dirty,
    watch(onChange) {
      const subscription = control.root.events.subscribe(onChange);
      return () => subscription.unsubscribe();
    },
    commit,
    touch: () => control.markAllAsTouched(),
    values: () => allIn(control).map((each) => (each.controls ? each : each.value)),
    wasRefused: () => allIn(control).some(hasErrorSetByHand),
  };
}

function parentModel(group: Control, element: HTMLElement): FormModel {
  return {
    role: 'parent',
    subject: group,
    element,
    invalid: () => !!group.errors,
    pending: () => group.pending,
    wasRefused: () => hasErrorSetByHand(group),
  };
}

const allIn = (control: Control): Control[] => [
  control,
  ...Object.values(control.controls ?? {}).flatMap(allIn),
];

function hasErrorSetByHand(control: Control): boolean {
  if (!control.errors || control.asyncValidator) return false;
  const byRules = control.validator?.(control) ?? {};
  return Object.keys(control.errors).some((name) => !(name in byRules));
}
