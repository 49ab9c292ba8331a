import {
  inject,
  InjectionToken,
  Injector,
  isSignal,
  runInInjectionContext,
  type Signal,
} from '@angular/core';
import type { ChoiceOptions, DialogService } from 'ngx-parley';
import { APP_CONFIG, settle, type MaybeAsync } from 'ngx-parley/startup';
import { defaultIfEmpty, from, isObservable, Observable, of, switchMap, take } from 'rxjs';
import { Loader } from './loader';

/** Text, or a function that makes it from the guard's subject. */
type GuardText<T> = string | Signal<string> | ((subject: T) => string);

/**
 * What `confirmGuard` takes. The subject `T` is the guard's first argument: the component for `canDeactivate`, the
 * route snapshot for `canActivate`, and the route for `canMatch`. Each function may `inject()`.
 */
export interface ConfirmGuardOptions<T> extends Omit<Partial<ChoiceOptions>, 'title' | 'message' | 'action'> {
  /** Whether to ask at all. Default: always. */
  when?: (subject: T) => MaybeAsync<boolean>;
  /** The question's heading. Default: none. */
  title?: GuardText<T>;
  /** The question's text. Default: none. */
  message?: GuardText<T> | ChoiceOptions['message'];
  /**
   * Makes the choices Save (`okLabel`), Discard (`denyLabel`) and Cancel. The navigation goes on once this has
   * succeeded. A failure shows in the dialog, and `false` closes it and stays on the page. Default: none.
   */
  save?: (subject: T, abort: AbortSignal) => unknown;
}

/** The end of the line of questions. The router runs the guards of nested routes all at once. */
const QUEUE = new InjectionToken('confirmGuard', { factory: () => ({ last: Promise.resolve() }) });

/**
 * Makes a `canDeactivate`, `canActivate` or `canMatch` guard that asks the user before it lets a navigation go on.
 * Imported from `ngx-parley/lazy`, it leaves the library out of the first download.
 */
export function confirmGuard<T = unknown>(
  options: ConfirmGuardOptions<T>,
): (subject: T) => Observable<boolean> {
  const { when = () => true, title, message, save, ...rest } = options;

  return (subject) => {
    const injector = inject(Injector);
    const loader = new Loader();
    const queue = inject(QUEUE);
    const config = inject(APP_CONFIG);
    const denyLabel = rest.denyLabel || (save && config.label('discard', 'Discard'));
    let refused = false;
    const call = <R>(work: () => R): R => runInInjectionContext(injector, work);
    const text = (value: unknown): unknown =>
      typeof value === 'function' && !isSignal(value) ? call(() => value(subject)) : value;

    const asked = (): object => ({
      ...rest,
      ...(save && {
        okLabel: rest.okLabel || config.label('save', 'Save'),
        async action(abort: AbortSignal) {
          const saved = await settle(
            call(() => save(subject, abort)),
            abort,
            true,
          );
          refused = saved === false;
          return saved;
        },
      }),
      denyLabel,
      closeOnNavigation: rest.closeOnNavigation ?? false,
      title: text(title),
      message: text(message),
    });

    const question = new Observable<boolean>((subscriber) => {
      const confirm = (dialogs: DialogService): PromiseLike<boolean | null> => {
        const ref = dialogs.confirm(asked() as ChoiceOptions);
        // The router unsubscribes from a navigation that is superseded.
        subscriber.add(() => ref.close());
        return ref;
      };
      const takeTurn = async (): Promise<void> => {
        if (subscriber.closed) return;
        const answer = await loader.call(confirm, { kind: 'confirm', question: asked });
        // With a third choice, cancelling gives `null`, and `false` is leaving without saving.
        subscriber.next(answer ? !refused : answer === false && !!denyLabel);
        subscriber.complete();
      };
      queue.last = queue.last.then(takeTurn).catch((error: unknown) => subscriber.error(error));
    });

    const mustAsk = when(subject);
    return (isObservable(mustAsk) ? mustAsk : from(settle(mustAsk))).pipe(
      take(1),
      defaultIfEmpty(true),
      switchMap((must) => (must ? question : of(true))),
    );
  };
}
