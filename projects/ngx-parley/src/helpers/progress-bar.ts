import { clamp, setAttributes, setChildren } from 'ngx-parley/private';
import { createPart, type Say } from '../core';

/** Often enough to show life, and seldom enough for a screen reader to finish its sentence. */
const ANNOUNCE_EVERY_MS = 5000;

/** A progress bar that a screen reader hears about now and then. */
export class ProgressBar {
  readonly #fill = document.createElement('div');
  readonly element = setChildren(createPart('progress', 'div', { role: 'progressbar' }), this.#fill);

  #announcedAt = 0;
  #timer?: ReturnType<typeof setTimeout>;
  /** Starts as the opening state, which is read out with the dialog itself. */
  #said?: string;

  /** A value or a maximum that makes no sense shows as indeterminate, and a value out of range is clamped. */
  render(announce: Say, label: string, message: string | undefined, value?: number | null, max = 100): void {
    const known = typeof value === 'number' && !Number.isNaN(value) && max > 0 && max < Infinity;
    const now = known ? clamp(value, 0, max) : 0;
    const percent = known ? `${Math.floor((now * 100) / max)}%` : '';

    this.#fill.style.width = percent;
    setAttributes(this.element, {
      'aria-label': label,
      'aria-valuenow': known && `${now}`,
      'aria-valuemax': known && `${max}`,
    });

    const status = [message, percent].filter(Boolean).join(', ');
    this.#said ??= status;
    const say = (): void => {
      this.#announcedAt = Date.now();
      this.#said = status;
      announce(status);
    };
    const wait = this.#announcedAt + ANNOUNCE_EVERY_MS - Date.now();
    this.stop();
    if (status === this.#said) return;
    if (wait > 0) this.#timer = setTimeout(say, wait);
    else say();
  }

  /** Drops an announcement that is waiting for its turn. */
  stop(): void {
    clearTimeout(this.#timer);
  }
}
