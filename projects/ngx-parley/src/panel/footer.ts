import { setAttributes, setChildren } from 'ngx-parley/private';
import type { ButtonState, FormButtons } from '../forms/form-buttons';
import type { ButtonList } from '../lifecycle/button-list';
import type { DialogController } from '../lifecycle/controller';
import type { DialogButton } from '../options/button';
import { createPart, setClasses, setText } from '../parts/parts';
import { createButton } from '../parts/press';

/** The row of buttons. Each keeps its element from one drawing to the next, and so its focus. */
export class Footer {
  readonly #element = createPart('footer');
  readonly #elements: HTMLButtonElement[] = [];
  #press?: (index: number) => void;

  /** Returns the footer, if it has anything to show. */
  draw(dialog: DialogController, buttons: FormButtons, content?: HTMLElement): HTMLElement | false {
    const list = dialog.actions.buttons;
    const given = dialog.settings().buttons ?? [];
    this.#press = (index) => buttons.press(given[index]);
    // Moved in the DOM and not by CSS, so that Tab follows what is seen.
    const shown = list
      .listed()
      .filter((button) => !list.isHidden(button))
      .sort((a, b) => +(b.align === 'start') - +(a.align === 'start'));
    setChildren(
      this.#element,
      content,
      ...shown.map((button) =>
        this.#drawButton(list, button, buttons.stateOf(button), given.indexOf(button)),
      ),
    );
    return (shown.length > 0 || !!content) && this.#element;
  }

  #drawButton(list: ButtonList, button: DialogButton, state: ButtonState, index: number): HTMLElement {
    this.#elements[index] ??= createButton('button', () => this.#press?.(index));
    const element = setText(this.#elements[index], list.label(button));

    setClasses(element, button.class);
    return setAttributes(element, {
      disabled: state.isDisabled,
      'aria-disabled': state.isBlocked && 'true',
      'aria-busy': state.isBusy && 'true',
      'data-kind': button.kind ?? 'secondary',
      'data-align': button.align ?? 'end',
      'data-default': button === list.defaultButton(),
      'data-cancel': !!button.cancel,
    });
  }
}
