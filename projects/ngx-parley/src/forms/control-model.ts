// Reactive and template-driven forms.
import type { Observable } from 'rxjs';
import { fieldModel, type FieldTree } from './field-model';
import { markedFaults } from './markup-model';
import type { Model } from './model';

/** An `AbstractControl`. */
export interface Control {
  readonly status: string;
  readonly dirty: boolean;
  readonly touched: boolean;
  readonly errors: object | null;
  readonly updateOn: string;
  readonly controls?: Record<string, Control> | Control[];
  readonly statusChanges: Observable<unknown>;
  readonly validator: ((control: Control) => object | null) | null;
  /** A `SignalFormControl` has its rules and its fields there. */
  readonly fieldTree?: FieldTree;
  markAllAsTouched(): void;
}

export function controlModel(control: Control, joinsLate: boolean): Model {
  const isPending = (): boolean => control.status === 'PENDING';
  const failing = (): Control[] => allIn(control).filter(({ errors }) => errors);
  return {
    subject: control,
    changes: control.statusChanges,
    joinsLate,
    isPending,
    // A group that waits for one field does not say that another is invalid.
    isInvalid: () => (isPending() ? failing().length > 0 : control.status !== 'VALID'),
    isDirty: () => control.dirty,
    waitsFor: (event) => allIn(control).some(({ updateOn }) => updateOn === event),
    touch: () => control.markAllAsTouched(),
    watchRefusal: () => () => control.status !== 'VALID' && failing().some(wasSetByHand),
    faults(scope) {
      const ofSignals = failing().flatMap(({ fieldTree }) =>
        fieldTree ? fieldModel(fieldTree).faults(scope) : [],
      );
      const groupFails = failing().some(({ controls }) => controls);
      return [...ofSignals, ...markedFaults(scope, groupFails)];
    },
  };
}

function allIn(control: Control, found: Control[] = []): Control[] {
  found.push(control);
  for (const child of Object.values(control.controls ?? {})) allIn(child, found);
  return found;
}

function wasSetByHand(control: Control): boolean {
  if (control.fieldTree) return control.touched;
  const byRules = control.validator?.(control) ?? {};
  return Object.keys(control.errors ?? {}).some((name) => !(name in byRules));
}
