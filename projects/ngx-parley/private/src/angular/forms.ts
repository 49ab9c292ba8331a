// Where one of these fails, it gives `undefined` or `false`, and the form counts as invalid.
import { isSignal, VERSION, type EnvironmentInjector } from '@angular/core';
import type { Undo } from '../dom/undo';
import { checked, insist } from './checked';

/** Buys: text that waits for a blur or a submit is judged. Hands such a value over, and tells whether it could look. */
export function takePendingValue(
  app: EnvironmentInjector,
  control: object,
  take: (value: unknown) => void,
): boolean {
  const pending = control as { _pendingChange?: boolean; _pendingValue?: unknown };
  const isReadable = checked(app, 'read what waits for `updateOn`', false, () => {
    insist(typeof pending._pendingChange === 'boolean' && '_pendingValue' in pending);
    return true;
  });
  if (isReadable && pending._pendingChange) {
    pending._pendingChange = false;
    take(pending._pendingValue);
  }
  return isReadable;
}

interface FieldNode {
  structure: { parent?: FieldNode; root: FieldNode; fieldManager: { submitOptions?: SubmitOptions } };
  submitState: { submissionErrors(): unknown[] };
}

interface SubmitOptions {
  ignoreValidators?: string;
  action(...args: unknown[]): unknown;
}

/** Buys: the rules of a signal field's groups count without `[formRoot]`. Gives those groups, nearest first. */
export function parentsOfField<State>(app: EnvironmentInjector, field: State): State[] | undefined {
  return checked(app, "find a signal field's groups", undefined, () => {
    const line = [field as FieldNode];
    for (let { parent } = line[0].structure; parent; parent = parent.structure.parent) line.push(parent);
    // Not the fields themselves, since a `SignalFormControl` wraps those.
    insist(line.at(-1)?.structure === line[0].structure.root.structure);
    return line.slice(1) as State[];
  });
}

/** What a signal form's `submission` does not tell in public. */
export interface Submission {
  /** Whether the form was made with one. */
  readonly exists: boolean;
  /** Whether it runs for an invalid form too. */
  readonly ignoresValidators: boolean;
  /** Stands for the errors that one has left on a field, if any. It is another object each time that one does. */
  refusalOf(field: unknown): object | undefined;
  /** Until undone, hands what it throws to the callback. */
  catchErrors(onError: (error: unknown) => void): Undo;
}

/** Buys: a `submission` that fails keeps the dialog open, and shows why. */
export function submissionOf(app: EnvironmentInjector, field: unknown): Submission | undefined {
  return checked<Submission | undefined>(app, "follow a signal form's submission", undefined, () => {
    const { structure, submitState } = field as FieldNode;
    const manager = structure.fieldManager;
    insist('submitOptions' in manager && isSignal(submitState.submissionErrors));
    const options = manager.submitOptions;

    return {
      exists: !!options,
      ignoresValidators: options?.ignoreValidators === 'all',
      refusalOf(other) {
        const errors = (other as FieldNode).submitState.submissionErrors();
        return errors.length ? errors : undefined;
      },
      catchErrors(onError) {
        const action = async (...args: unknown[]): Promise<unknown> => {
          try {
            return await options?.action(...args);
          } catch (error) {
            onError(error);
            return undefined;
          }
        };
        // The options are the app's, so Angular is given another object that inherits from them.
        return replace(
          manager,
          'submitOptions',
          options && Object.create(options, { action: { value: action } }),
        );
      },
    };
  });
}

/** Buys: on Angular 21, a button's action works with a `formRoot` that has no `submission`, which would throw. */
export function muterOfFormRoot(
  app: EnvironmentInjector,
  directive: object,
): (() => Undo | undefined) | undefined {
  const needless = (): undefined => undefined;
  if (VERSION.major !== '21') return needless;
  return checked<(() => Undo | undefined) | undefined>(
    app,
    'submit a `formRoot` with no submission',
    undefined,
    () => {
      const { inputs } = Reflect.get(directive.constructor, 'ɵdir') ?? { inputs: {} };
      if (!('formRoot' in inputs)) return needless;
      const root = directive as { onSubmit(event: Event): void };
      insist(typeof root.onSubmit === 'function');
      return () => replace(root, 'onSubmit', (event) => event.preventDefault());
    },
  );
}

function replace<T, K extends keyof T>(target: T, key: K, value: T[K]): Undo {
  const original = target[key];
  target[key] = value;
  return () => {
    target[key] = original;
  };
}
