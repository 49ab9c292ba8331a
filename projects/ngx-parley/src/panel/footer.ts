import { setAttributes, setChildren } from 'ngx-parley/private';
import type { DialogController } from '../lifecycle/controller';
import type { DialogButton } from '../options/button';
import { read } from '../options/values';
import { createPart, setClasses, setText } from '../parts/parts';
import { createButton } from '../parts/press';

/** The row of buttons. Each keeps its element from one drawing to the next, and so its focus. */
export class Footer {
  readonly #element = createPart('footer');
  readonly #elements: HTMLButtonElement[] = [];
  #press?: (index: number) => void;

  /** Returns the footer, if it has anything to show. */
  draw(
    dialog: DialogController,
    press: (button: DialogButton) => void,
    content?: HTMLElement,
  ): HTMLElement | false {
    const { buttons = [] } = dialog.settings();
    this.#press = (index) => press(buttons[index]);
    // Moved in the DOM and not by CSS, so that Tab follows what is seen.
    const shown = buttons
      .filter((button) => !read(button.hidden))
      .sort((a, b) => +(b.align === 'start') - +(a.align === 'start'));
    setChildren(
      this.#element,
      content,
      ...shown.map((button) => this.#drawButton(dialog, button, buttons.indexOf(button))),
    );
    return (shown.length > 0 || !!content) && this.#element;
  }

  #drawButton({ actions, contentState }: DialogController, button: DialogButton, index: number): HTMLElement {
    this.#elements[index] ??= createButton('button', () => this.#press?.(index));
    const element = setText(this.#elements[index], read(button.label));
    const running = actions.running();
    const busy = actions.isBusy(button);
    const disabled = read(button.disabled) || (contentState() !== 'ready' && !button.cancel);

    setClasses(element, button.class);
    return setAttributes(element, {
      disabled: disabled && !busy,
      // It takes no press for now. Unlike a disabled button, it keeps focus.
      'aria-disabled': !!running && !actions.canPress(button) && 'true',
      'aria-busy': busy && 'true',
      'data-kind': button.kind ?? 'secondary',
      'data-align': button.align ?? 'end',
      'data-default': button === actions.defaultButton(),
      'data-cancel': !!button.cancel,
    });
  }
}
