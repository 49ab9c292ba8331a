import { createPart, setAttributes, setChildren, setClasses, setText } from '../parts/parts';
import { holdFocus, takeFocus } from '../parts/press';

/** One footer button, as it is to be shown. */
export interface ButtonView {
  label: string;
  kind: string;
  class?: string | readonly string[];
  align?: 'start' | 'end';
  isDefault: boolean;
  isCancel: boolean;
  hidden: boolean;
  disabled: boolean;
  /** Takes no press for now. Unlike a disabled button, it keeps focus. */
  waiting: boolean;
  busy: boolean;
  press(): void;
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

/** The row of buttons. Each keeps its element from one render to the next, and so its focus. */
export class Footer {
  readonly element = createPart('footer');
  readonly #buttons: HTMLButtonElement[] = [];
  #views: readonly ButtonView[] = [];

  /** Returns the footer, if it has anything to show. */
  render(views: readonly ButtonView[]): HTMLElement | false {
    this.#views = views;
    // Moved in the DOM and not by CSS, so that Tab follows what is seen.
    const shown = views
      .filter((view) => !view.hidden)
      .sort((a, b) => +(b.align === 'start') - +(a.align === 'start'));
    setChildren(this.element, ...shown.map((view) => this.#renderButton(view, views.indexOf(view))));
    return shown.length > 0 && this.element;
  }

  #renderButton(view: ButtonView, index: number): HTMLElement {
    const button = (this.#buttons[index] ??= createButton('button', () => this.#views[index].press()));
    setClasses(button, view.class);
    return setAttributes(setText(button, view.label), {
      disabled: view.disabled && !view.busy,
      'aria-disabled': view.waiting && 'true',
      'aria-busy': view.busy && 'true',
      'data-kind': view.kind,
      'data-align': view.align ?? 'end',
      'data-default': view.isDefault,
      'data-cancel': view.isCancel,
    });
  }
}
