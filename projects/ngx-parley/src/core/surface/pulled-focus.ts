import { activeElement, contains, listen, targetOf, type Undo } from 'ngx-parley/private';
import type { UserInput } from '../page/user-input';

const OPENING_MS = 1000;
/** Firefox tells a screen reader nothing of focus that comes straight back. */
const AWAY_MS = 100;

/**
 * Orca moves focus to an opener to say that it has expanded, just after focus has entered the dialog. This brings focus
 * back, once. A move by the user or by the app stands.
 */
export function reclaimPulledFocus(panel: HTMLElement, opener: HTMLElement | null, input: UserInput): Undo {
  let until = Date.now() + OPENING_MS;
  return listen(panel, 'focusout', (event) => {
    if (!opener || Date.now() > until) return;
    const left = targetOf(event) as HTMLElement;
    queueMicrotask(() => {
      // A script's call to `focus()` has ended the event before any microtask runs.
      if (!event.eventPhase) return;
      until = 0;
      setTimeout(() => {
        if (input.isIdle() && contains(opener, activeElement())) left.focus({ preventScroll: true });
      }, AWAY_MS);
    });
  });
}
