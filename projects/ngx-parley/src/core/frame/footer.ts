import { isFocusable } from 'ngx-parley/focus';
import { isDisabled, matches, queryDeep, setAttributes, setChildren } from 'ngx-parley/private';
import { APPS_BUTTON, createPart, partSelector, partsIn, setClasses, setText } from '../parts/parts';
import { createButton } from '../parts/press';
import type { ButtonView, FrameView } from './view';

/** The row of buttons. Each keeps its element from one drawing to the next, and so its focus. */
export class Footer {
  readonly #element = createPart('footer');
  readonly #buttons: HTMLButtonElement[] = [];
  readonly #press: (index: number) => void;

  constructor(press: (index: number) => void) {
    this.#press = press;
  }

  /** Returns the footer, if it has anything to show. */
  draw({ buttons, footer }: FrameView): HTMLElement | false {
    const elements = buttons.map((button) =>
      setAttributes(button.slot ?? this.#drawButton(button), { 'data-align': button.align }),
    );
    setChildren(this.#element, footer, ...elements);
    return (buttons.length > 0 || !!footer) && this.#element;
  }

  #drawButton({ index, label, classes, attributes }: ButtonView): HTMLElement {
    this.#buttons[index] ??= createButton('button', () => this.#press(index));
    setClasses(this.#buttons[index], classes);
    return setAttributes(setText(this.#buttons[index], label), attributes);
  }
}

/** The first of the frame's buttons that can take focus, and has the attribute if one is given. */
export function findButton(panel: HTMLElement, attribute = ''): HTMLElement | null {
  const drawnByApp = partsIn(panel, 'button-slot').flatMap(
    (slot) => queryDeep(slot, APPS_BUTTON) as HTMLElement[],
  );
  return (
    drawnByApp.find(
      (button) => matches(button, `*${attribute}`) && !isDisabled(button) && isFocusable(button),
    ) ?? panel.querySelector(`${partSelector('button')}${attribute}:enabled`)
  );
}
