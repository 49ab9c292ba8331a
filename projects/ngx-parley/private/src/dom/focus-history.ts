import { targetOf } from './tree';
import { combine, listen, type Undo } from './undo';

/** Remembers where focus last was, among the elements that count, so that it can be sent back there. */
export class FocusHistory {
  /** Null until one of them has had focus. */
  last: HTMLElement | null = null;

  readonly #counts: (element: HTMLElement) => boolean;

  constructor(counts: (element: HTMLElement) => boolean) {
    this.#counts = counts;
  }

  /** Takes note of an element that has focus, and tells whether it counts. */
  note(element: HTMLElement | null | undefined): element is HTMLElement {
    if (!element || !this.#counts(element)) return false;
    this.last = element;
    return true;
  }

  /** Follows focus in the page that an element is in, until undone. `onMove` is told of each one that counts. */
  follow(near: Element, onMove?: (focused: HTMLElement) => void): Undo {
    const onFocus = (event: FocusEvent): void => {
      const focused = targetOf(event);
      if (this.note(focused)) onMove?.(focused);
    };
    return combine(
      // As early as can be, since another trap may take focus away before `focusin`.
      listen(near.ownerDocument.defaultView ?? near, 'focus', onFocus, true),
      // Focus that moves within one shadow root is not reported outside it.
      listen(near.getRootNode(), 'focusin', onFocus, true),
    );
  }
}
