import { concatMap, defer, EMPTY, map, Observable, type MonoTypeOperatorFunction } from 'rxjs';
import type { DialogController } from '../core';
import { openConfirm, type ConfirmOptions } from './confirm';
import { asOptions, type OpenContext } from './message';

/** What to ask about a value: a message, options, or a function of the value that gives either. */
export type ConfirmQuestion<T> = string | ConfirmOptions | ((value: T) => string | ConfirmOptions);

export function ifConfirmed<T>(
  context: OpenContext,
  question: ConfirmQuestion<T>,
): MonoTypeOperatorFunction<T> {
  return (source) =>
    defer(() => {
      /** How often the screen was cleared. That is a no to the questions that wait, too. */
      let clearings = 0;

      const ask = (value: T): Observable<T> =>
        new Observable<T>((subscriber) => {
          const options = asOptions(typeof question === 'function' ? question(value) : question);
          const dialog = openConfirm(context, options) as unknown as DialogController;
          dialog.beforeClosed().subscribe((answer) => {
            const reason = dialog.closeReason();
            if (reason === 'close-all' || reason === 'navigation') clearings++;
            if (answer === true) subscriber.next(value);
            subscriber.complete();
          });
          return () => dialog.close(undefined, 'cancel');
        });

      return source.pipe(
        map((value) => ({ value, clearingsBefore: clearings })),
        concatMap(({ value, clearingsBefore }) => (clearingsBefore === clearings ? ask(value) : EMPTY)),
      );
    });
}
