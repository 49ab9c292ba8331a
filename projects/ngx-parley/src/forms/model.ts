import type { Observable } from 'rxjs';

/** A place to lead the user to. */
export interface Fault {
  readonly element: HTMLElement;
  /** A custom control may know best what to focus. */
  focus?(): void;
}

/** What the check asks of a form, whichever kind it is. */
export interface Model {
  /** The app's own object, if there is one. */
  readonly subject?: object;
  /** Emits when a validator may have answered. */
  readonly changes?: Observable<unknown>;
  /** Whether its fields join it only a moment after they are rendered, as those of an `NgForm` do. */
  readonly joinsLate?: boolean;
  isInvalid(): boolean;
  isPending(): boolean;
  isDirty?(): boolean;
  isSubmitting?(): boolean;
  /** Whether it gets what was typed only at that event. */
  waitsFor?(event: 'blur' | 'submit'): boolean;
  /** Has the fields show their errors. */
  touch(): void;
  /** Call while it is valid. Returns a way to tell whether it has since been given errors, and not only been reset. */
  watchRefusal?(): () => boolean;
  /** Its invalid fields that are rendered in `scope`. */
  faults(scope: HTMLElement): Fault[];
}
