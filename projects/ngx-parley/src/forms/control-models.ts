// Reactive and template-driven forms, told by their classes' public members so that they need not be imported.
import type { EnvironmentInjector } from '@angular/core';
import { hasMembers, takePendingValue } from 'ngx-parley/private';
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

export const isControlDirective = (type: unknown): boolean => hasMembers(type, MEMBERS);

/** The model of the control or group that a directive binds, followed by its parents. */
export function controlModels(
  app: EnvironmentInjector,
  directive: ControlDirective,
  element: HTMLElement,
): FormModel[] {
  const { control, formDirective, options } = directive;
  if (!control) return [];
  const model = boundModel(app, directive, control, element);
  if (options?.standalone && formDirective) return [{ ...model, role: 'standalone' }];

  const models = [model];
  for (let { parent } = control; parent; parent = parent.parent) models.push(parentModel(parent, element));
  return models;
}

function boundModel(
  app: EnvironmentInjector,
  directive: ControlDirective,
  control: Control,
  element: HTMLElement,
): FormModel {
  let isUnreadable = false;

  function commit(): boolean {
    const isFormControl = 'defaultValue' in control;
    if (!isFormControl || control.updateOn === 'change') return false;
    let wasWaiting = false;
    isUnreadable = !takePendingValue(app, control, (value) => {
      wasWaiting = true;
      control.markAsDirty();
      control.setValue(value, { emitModelToViewChange: false });
      directive.viewToModelUpdate?.(value);
    });
    return wasWaiting;
  }

  return {
    role: control.controls ? 'group' : 'control',
    subject: control,
    element,
    invalid: () => isUnreadable || control.invalid,
    hasOwnError: () => !!control.errors,
    // An `ngModel` joins its form, and gets its rules, a moment after it is rendered.
    pending: () => control.pending || ('model' in directive && !!directive.formDirective && !control.parent),
    dirty: () => control.dirty,
    changes: control.root.events,
    commit,
    touch: () => control.markAllAsTouched(),
    values: () => allIn(control).map((each) => (each.controls ? each : each.value)),
    refusals: () => allIn(control).flatMap(errorsSetByHand),
  };
}

function parentModel(group: Control, element: HTMLElement): FormModel {
  return {
    role: 'parent',
    subject: group,
    element,
    invalid: () => !!group.errors,
    pending: () => group.pending,
    changes: group.root.events,
    refusals: () => errorsSetByHand(group),
  };
}

const allIn = (control: Control): Control[] => [
  control,
  ...Object.values(control.controls ?? {}).flatMap(allIn),
];

function errorsSetByHand(control: Control): object[] {
  // The rules of a `SignalFormControl` are those of its field.
  if (!control.errors || control.asyncValidator || 'fieldTree' in control) return [];
  const byRules = control.validator?.(control) ?? {};
  return Object.keys(control.errors).some((name) => !(name in byRules)) ? [control.errors] : [];
}
