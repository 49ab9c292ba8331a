import { InjectionToken, type Signal } from '@angular/core';
import type { Observable } from 'rxjs';
import type { CloseGuard, CloseReason, DialogContentSource, DialogUpdate } from './options';

/** Where a dialog is in its life. The panel's `data-state` follows it, but waits for an entry animation of the app's. */
export type DialogState = 'opening' | 'open' | 'closing' | 'closed';

declare const TYPES: unique symbol;

/**
 * One open dialog, with its result type `R`, its data `D` and its component `C`.
 * Each stream emits at most once, completes, and replays to a late subscriber.
 */
export abstract class DialogRef<R = unknown, D = unknown, C = unknown> {
  /** Exists only for the compiler, which reads a component's result and data types from it. */
  declare readonly [TYPES]?: { result: R; data: D };

  /** The panel's `id`. */
  abstract readonly id: string;
  /** The `data` option. */
  abstract readonly data: D;
  /** The content component. Undefined for a template, while loading, and once the dialog is gone. */
  abstract readonly component: C | undefined;
  /** The panel. Undefined on the server, and once the dialog is gone. */
  abstract readonly element: HTMLElement | undefined;
  /** Resolves the moment the result is decided, with the page already usable. It never rejects. */
  abstract readonly result: Promise<R | undefined>;
  /** Where the dialog is in its life. */
  abstract readonly state: Signal<DialogState>;
  /** Why the dialog closed. Undefined until it does. */
  abstract readonly closeReason: Signal<CloseReason | undefined>;
  /** Whether a button's action is running, or content is loading. */
  abstract readonly busy: Signal<boolean>;

  /** Closes now, without asking `canClose`. The first call wins. */
  abstract close(result?: R): void;
  /** Closes this dialog with the result, and its `parent` and all above that with none. */
  abstract closeWithParents(result?: R): void;
  /** Asks `canClose`, then closes with no result. Resolves to whether the dialog is closed. */
  abstract dismiss(): Promise<boolean>;
  /** Adds a guard that is asked after `canClose`. Returns a function that removes it. */
  abstract addCloseGuard(guard: CloseGuard): () => void;
  /** Changes options in place. `inputs` and `outputs` are merged, and `undefined` puts back a default. */
  abstract update(changes: DialogUpdate<R, C> & { content?: undefined }): void;
  /** Replaces the content, and with it `inputs`, `outputs` and `load`. */
  abstract update<N = unknown>(
    changes: DialogUpdate<R, NoInfer<N>> & { content: DialogContentSource<N> },
  ): void;

  /** Emits once the dialog is shown and has focus. If it closes before that, this completes with no value. */
  abstract afterOpened(): Observable<void>;
  /** Emits the result the moment it is decided. */
  abstract beforeClosed(): Observable<R | undefined>;
  /** Emits the result once the exit animation is over and the DOM is gone. */
  abstract afterClosed(): Observable<R | undefined>;
}

/** The ref of an alert, confirm or prompt. It always has an answer, and can be awaited for it. */
export interface AwaitableDialogRef<R> extends DialogRef<R, undefined>, Promise<R> {
  /** Resolves to the answer. */
  readonly result: Promise<R>;
  /** Emits the answer the moment it is decided. */
  beforeClosed(): Observable<R>;
  /** Emits the answer once the dialog is gone. */
  afterClosed(): Observable<R>;
}

/** Injects the dialog's `data`, unchecked. `injectDialogRef<R, D>().data` is the checked way. */
export const DIALOG_DATA = new InjectionToken<unknown>('DIALOG_DATA');

/** A component's own ref. A member that may be undefined holds some other dialog's. */
type Declared<C> = {
  [K in keyof C]-?: undefined extends C[K]
    ? never
    : typeof TYPES extends keyof NonNullable<C[K]>
      ? C[K]
      : never;
}[keyof C];

type TypeOf<C, K extends 'result' | 'data'> = [Declared<C>] extends [never]
  ? unknown
  : NonNullable<Declared<C>> extends { readonly [TYPES]?: infer T extends Record<K, unknown> }
    ? 0 extends 1 & T[K]
      ? unknown
      : T[K]
    : unknown;

/** The result type that a component declares with `injectDialogRef`. */
export type DialogResultOf<C> = TypeOf<C, 'result'>;

/** The data type that a component declares with `injectDialogRef`. */
export type DialogDataOf<C> = TypeOf<C, 'data'>;
