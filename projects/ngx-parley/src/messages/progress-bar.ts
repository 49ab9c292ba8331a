import type { Undo } from 'ngx-parley/private';
import type { Announcer } from '../parts/announcer';
import { createPart, setAttributes, setChildren } from '../parts/parts';

/** Often enough to show life, and seldom enough for a screen reader to finish its sentence. */
const ANNOUNCE_EVERY_MS = 5000;

/** A progress bar that a screen reader hears about now and then. */
export class ProgressBar {
  readonly #fill = document.createElement('div');
  readonly element = setChildren(createPart('progress', 'div', { role: 'progressbar' }), this.#fill);

  /** Starts as the opening state, which is read out with the dialog itself. */
  #status?: string;
  #dueAt = 0;
  #withdraw?: Undo;

  /** A value or a maximum that makes no sense shows as indeterminate, and a value out of range is clamped. */
  render(announcer: Announcer, label: string, message?: string, value?: number | null, max = 100): void {
    const known = typeof value === 'number' && !Number.isNaN(value) && max > 0 && max < Infinity;
    const now = known ? Math.min(Math.max(value, 0), max) : 0;
    const percent = known ? `${Math.floor((now * 100) / max)}%` : '';

    this.#fill.style.width = percent;
    setAttributes(this.element, {
      'aria-label': label,
      'aria-valuenow': known && `${now}`,
      'aria-valuemax': known && `${max}`,
    });
    this.#announce(announcer, [message, percent].filter(Boolean).join(', '));
  }

  /** The latest status takes the place of one that is waiting for its turn. */
  #announce(announcer: Announcer, status: string): void {
    const now = Date.now();
    this.#status ??= status;
    if (status === this.#status) return;
    this.#status = status;
    if (now < this.#dueAt) this.#withdraw?.();
    else this.#dueAt = Math.max(now, this.#dueAt + ANNOUNCE_EVERY_MS);
    this.#withdraw = announcer.say(status, this.#dueAt - now);
  }
}
