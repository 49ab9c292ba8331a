import { createPart } from './parts';

// A press takes focus from a field, whose error then appears and pushes the button out from under the pointer, so
// that the click never comes. These two make a button take focus on the click instead.

/** Call on `mousedown`. */
export const holdFocus = (event: MouseEvent): void => event.preventDefault();

/** Call on `click`, before acting on it. */
export function takeFocus(click: MouseEvent, button = click.currentTarget as HTMLElement): void {
  if (click.detail) button.focus({ preventScroll: true, focusVisible: false } as FocusOptions);
}

/** Makes a button that belongs to the frame. */
export function createButton(part: string, press: () => void): HTMLButtonElement {
  // No `type`: some CSS resets select `[type=button]` strongly enough to undo the default look.
  const button = createPart(part, 'button');
  button.addEventListener('mousedown', holdFocus);
  button.addEventListener('click', (event) => {
    event.preventDefault();
    takeFocus(event);
    press();
  });
  return button;
}
