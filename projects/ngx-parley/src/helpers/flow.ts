import type { CloseReason, DialogCommonOptions, DialogController, Opener, SharedSurface } from '../core';
import { DialogCalls } from './dialog-calls';

/** Runs steps on one surface, which is held up between them and closed at the end. */
export async function runFlow<T>(
  opener: Opener,
  steps: (step: DialogCalls) => T | PromiseLike<T>,
  defaults: Omit<DialogCommonOptions, 'id'>,
): Promise<T> {
  const shared: SharedSurface = {};
  const parent = defaults.parent as DialogController | undefined;
  const end = (reason: CloseReason): void => {
    if (shared.surface) shared.surface.awaitsNextStep = false;
    void shared.surface?.dismiss(reason);
    void shared.step?.dismiss(reason);
  };
  const withdraw = parent?.onClose(() => end('parent'));
  try {
    return await steps(new DialogCalls({ opener, shared, defaults }));
  } finally {
    withdraw?.();
    end('result');
  }
}
