import { Observable, type MonoTypeOperatorFunction } from 'rxjs';
import type { DialogController } from '../life/controller';
import { openConfirm, type ConfirmOptions } from '../messages/confirm';
import { asOptions, type Venue } from '../messages/message';

/** What to ask about a value: a message, options, or a function of the value that gives either. */
export type ConfirmQuestion<T> = string | ConfirmOptions | ((value: T) => string | ConfirmOptions);

// This is `concatMap`, which with what it imports would add over a kilobyte to every app.
export function ifConfirmed<T>(venue: Venue, question: ConfirmQuestion<T>): MonoTypeOperatorFunction<T> {
  return (source) =>
    new Observable<T>((subscriber) => {
      const waiting: T[] = [];
      let asking: DialogController | undefined;
      let ended = false;

      function askNext(): void {
        if (asking || subscriber.closed) return;
        if (!waiting.length) {
          if (ended) subscriber.complete();
          return;
        }
        const value = waiting.shift() as T;
        try {
          const options = asOptions(typeof question === 'function' ? question(value) : question);
          asking = openConfirm(venue, options) as unknown as DialogController;
        } catch (error) {
          return subscriber.error(error);
        }
        asking.beforeClosed().subscribe((answer) => {
          if (answer === true) subscriber.next(value);
          // What cleared the screen is a no to the questions that wait, too.
          if (['close-all', 'navigation'].includes(`${asking?.closeReason()}`)) waiting.length = 0;
          asking = undefined;
          askNext();
        });
      }

      subscriber.add(() => asking?.finish('cancel'));
      return source.subscribe({
        next: (value) => {
          waiting.push(value);
          askNext();
        },
        error: (error: unknown) => subscriber.error(error),
        complete: () => {
          ended = true;
          askNext();
        },
      });
    });
}
