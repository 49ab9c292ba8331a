import { Observable, Subject } from 'rxjs';

/** Something that happens once at most. Its stream then emits and completes, also for those who come later. */
export class Moment<T> {
  readonly #subject = new Subject<T>();
  readonly #values: T[] = [];

  readonly stream = new Observable<T>((subscriber) => {
    for (const value of this.#values) subscriber.next(value);
    return this.#subject.subscribe(subscriber);
  });

  happen(value: T): void {
    if (this.#values.length) return;
    this.#values.push(value);
    this.#subject.next(value);
    this.pass();
  }

  /** Completes the stream, with no value if there has been none. */
  pass(): void {
    this.#subject.complete();
  }
}
