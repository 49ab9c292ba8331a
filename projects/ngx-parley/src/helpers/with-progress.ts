import { isRendered } from 'ngx-parley/private';
import { Observable, type MonoTypeOperatorFunction, type Subscription } from 'rxjs';
import type { OpenContext } from './message';
import { openProgress, type ProgressOptions, type ProgressRef, type ProgressReporter } from './progress';
import type { CloseReason } from '../core';

/** What `withProgress()` and `runWithProgress()` take. */
export interface DelayedProgressOptions extends ProgressOptions {
  /** Work that ends within this many milliseconds shows nothing. Default: `300`. */
  delay?: number;
  /** Once shown, the dialog stays for this many milliseconds, so that it never flashes. Default: `500`. */
  minDuration?: number;
}

export function withProgress<T>(
  context: OpenContext,
  options: DelayedProgressOptions,
): MonoTypeOperatorFunction<T> {
  return (source) =>
    new Observable<T>((subscriber) => {
      const progress = delayProgress(context, options, (error) => subscriber.error(error));
      const work = source.subscribe({
        next: (value) => {
          // HttpClient's upload (1) and download (3) events, told by their shape so as not to import it.
          const { type, loaded, total } = Object(value);
          if ((type === 1 || type === 3) && typeof loaded === 'number')
            progress.update({ value: total ? loaded : null, max: total });
          subscriber.next(value);
        },
        error: (error: unknown) => progress.end(() => subscriber.error(error)),
        complete: () => progress.end(() => subscriber.complete()),
      });
      return () => {
        work.unsubscribe();
        progress.end();
      };
    });
}

export function runWithProgress<T>(
  context: OpenContext,
  work: PromiseLike<T> | ((progress: ProgressReporter) => PromiseLike<T>),
  options: DelayedProgressOptions,
): Promise<T> {
  return new Promise((resolve, reject) => {
    const { abortSignal, update, end } = delayProgress(context, options, reject);
    const started = new Promise<T>((done) =>
      done(typeof work === 'function' ? work({ abortSignal, update }) : work),
    );
    started.then(
      (value) => end(() => resolve(value)),
      (error: unknown) => end(() => reject(error)),
    );
  });
}

const OTHERS_DIALOG = ['dialog', '[role=dialog]', '[role=alertdialog]']
  .map((selector) => `${selector}:not([data-dialog-part])`)
  .join();
/** Nothing tells when another library's dialog has closed. */
const POLL_MS = 300;

interface DelayedProgress extends ProgressReporter {
  /** Closes the dialog once it has been seen for long enough, and then calls back. */
  end(then?: () => void): void;
}

/** `onError` is told if the dialog cannot be shown, or if the user cancels before the work has ended. */
function delayProgress(
  context: OpenContext,
  options: DelayedProgressOptions,
  onError: (error: unknown) => void,
): DelayedProgress {
  const { delay = 300, minDuration = 500 } = options;
  const { standsIn, stack, isBrowser, zone } = context.opener;
  const earlier = stack.entries.map(({ dialog }) => dialog);
  const othersDialogs = (): Element[] =>
    isBrowser ? [...document.querySelectorAll(OTHERS_DIALOG)].filter(isRendered) : [];
  const othersEarlier = othersDialogs();
  const abort = new AbortController();
  // It comes unasked, so a key that was meant for the page must not land on Cancel.
  const latest = { initialFocus: 'container', ...options };
  let ref: ProgressRef | undefined;
  let shownAt = 0;
  let hasEnded = false;

  function show(): void {
    stopWaiting();
    try {
      ref = openProgress(context, latest);
    } catch (error) {
      return onError(error);
    }
    shownAt = Date.now();
    ref.beforeClosed().subscribe(() => {
      if (!ref?.abortSignal.aborted) return;
      abort.abort();
      if (!hasEnded) onError(abort.signal.reason);
    });
  }
  let timer: ReturnType<typeof setTimeout> | undefined;
  let waiting: Subscription | undefined;
  // The work may itself wait for the answer to a dialog that has opened since it began.
  function showUnlessAsking(): void {
    const later = stack.entries.find(({ dialog }) => dialog && !earlier.includes(dialog))?.dialog;
    if (later) waiting = later.beforeClosed().subscribe(showAfterDelay);
    else if (othersDialogs().every((other) => othersEarlier.includes(other))) zone.run(show);
    else timer = zone.runOutsideAngular(() => setTimeout(showUnlessAsking, POLL_MS));
  }
  function showAfterDelay(): void {
    timer = setTimeout(showUnlessAsking, delay);
  }
  function stopWaiting(): void {
    clearTimeout(timer);
    waiting?.unsubscribe();
    leaveStack();
  }
  // What would close the dialog, such as a navigation, keeps it from showing.
  const dismiss = async (reason?: CloseReason): Promise<boolean> => {
    if (reason) stopWaiting();
    return true;
  };
  const leaveStack = stack.hold({ settings: () => latest, dismiss });
  if (standsIn) show();
  else showAfterDelay();

  return {
    abortSignal: abort.signal,
    update(changes) {
      if (ref) ref.update(changes);
      else Object.assign(latest, changes);
    },
    end(then) {
      hasEnded = true;
      stopWaiting();
      if (!ref) return then?.();
      const left = ref.closeReason() || standsIn ? 0 : shownAt + minDuration - Date.now();
      let wait: typeof timer;
      if (left > 0) wait = setTimeout(() => ref?.close(), left);
      else ref.close();
      ref.beforeClosed().subscribe(() => {
        clearTimeout(wait);
        then?.();
      });
    },
  };
}
