import type { NgZone } from '@angular/core';
import { combine, type Undo } from 'ngx-parley/private';
import { createPart, partSelector, setAttributes, setChildren } from './parts';

/** Long enough for a browser to notice a change, and for a move of focus, which cuts speech off, to come first. */
const PAUSE_MS = 200;
/** Then the words go, so that whoever reads through the dialog does not meet them again. */
const LINGER_MS = 4000;

/** The descriptions that a screen reader is left to say by itself. */
export const UNANNOUNCED = `${partSelector('description')}:not([data-announced])`;

/**
 * Says what changes in an open dialog. Its regions stand from the start and have no role: Orca does not hear an
 * `alert` change in Firefox, and moves its caret into one that appears.
 */
export class Announcer {
  readonly #polite = setAttributes(document.createElement('div'), { 'aria-live': 'polite' });
  readonly #assertive = setAttributes(document.createElement('div'), { 'aria-live': 'assertive' });
  readonly element = setChildren(createPart('announcer'), this.#polite, this.#assertive);
  readonly #pending = new Set<Undo>();
  readonly #zone: NgZone;
  /** Words take turns, since a browser misses those that are replaced at once. */
  #freeAt = 0;

  constructor(zone: NgZone) {
    this.#zone = zone;
  }

  /** Says the text when the screen reader has finished its sentence, unless it is withdrawn within the delay. */
  say(text: string, delay = 0, region = this.#polite): Undo {
    return this.#after(delay, () => {
      const wait = Math.max(this.#freeAt - Date.now(), 0);
      this.#freeAt = Date.now() + wait + 2 * PAUSE_MS;
      const words = new Text(text);
      // Emptied first, so that the same words again are a change.
      this.#after(wait, () => region.replaceChildren());
      this.#after(wait + PAUSE_MS, () => region.append(words));
      this.#after(wait + LINGER_MS, () => words.remove());
    });
  }

  /** Says an error, and may interrupt for it. */
  alert(text: string): void {
    this.say(text, 0, this.#assertive);
  }

  /** Keeps a description from being the dialog's. Chromium has each change to that spoken, and Firefox none. */
  takeOver(scope: Element): void {
    for (const element of [scope, ...scope.querySelectorAll(UNANNOUNCED)])
      if (element.matches(UNANNOUNCED)) element.setAttribute('data-announced', '');
  }

  /** Drops all that is still to be said. */
  hush(): void {
    combine(...this.#pending)();
    this.#polite.replaceChildren();
    this.#assertive.replaceChildren();
  }

  #after(delay: number, work: () => void): Undo {
    const timer = this.#zone.runOutsideAngular(() =>
      setTimeout(() => {
        cancel();
        work();
      }, delay),
    );
    const cancel = (): void => {
      clearTimeout(timer);
      this.#pending.delete(cancel);
    };
    this.#pending.add(cancel);
    return cancel;
  }
}
