import { combine, holdAttribute, listen, type Undo } from 'ngx-parley/private';
import { followRenders, type DialogButton, type DialogController } from '../core';
import type { Model } from './model';

/** For what nothing tells of, such as a validator that runs with `emitEvent: false`. */
const POLL_MS = 50;
/** These alone say nothing: one silences a screen reader, and others begin a switch to another window. */
const MODIFIERS = ['Shift', 'Control', 'Alt', 'Meta'];

/** Calls back once none of the models is at work any more, unless undone first. */
export function whenDone(
  dialog: DialogController,
  models: Model[],
  isAtWork: (model: Model) => unknown,
  callback: () => void,
): Undo {
  let isWanted = true;
  // Not at once: the callback may need change detection for itself.
  const look = (): void =>
    void Promise.resolve().then(() => {
      if (!isWanted || models.some(isAtWork)) return;
      end();
      dialog.run(callback);
    });
  const poll = dialog.zone.runOutsideAngular(() => setInterval(look, POLL_MS));
  const subscriptions = models.map(({ changes }) => changes?.subscribe(look));
  const stop = combine(followRenders(dialog.injector, look), () => {
    isWanted = false;
    clearInterval(poll);
    subscriptions.forEach((subscription) => subscription?.unsubscribe());
  });
  const end = combine(stop, dialog.onClose(stop));
  look();
  return end;
}

/** Shows a press as waiting. Whatever the user does next withdraws it, which calls `stop`. */
export function holdPress(
  { actions, zone, element: panel }: DialogController,
  { button, submitter }: { button?: DialogButton; submitter?: HTMLElement | null },
  stop: Undo,
): void {
  const withdraw = (): void => actions.withdraw();
  const onKey = ({ key, repeat }: KeyboardEvent): void => {
    if (!repeat && !MODIFIERS.includes(key)) withdraw();
  };
  withdraw();
  const undo = zone.runOutsideAngular(() =>
    combine(
      stop,
      submitter && holdAttribute(submitter, 'aria-busy', 'true'),
      listen(window, 'keydown', onKey, true),
      listen(window, 'pointerdown', withdraw, true),
      // A screen reader may click, and dictation may type, with neither of those.
      panel && listen(panel, ['click', 'input'], withdraw, true),
    ),
  );
  actions.wait(button, undo);
}
