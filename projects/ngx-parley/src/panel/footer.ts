import { untracked, type Type } from '@angular/core';
import { isFocusable } from 'ngx-parley/focus';
import { isDisabled, matches, queryDeep, setAttributes, setChildren } from 'ngx-parley/private';
import type { Contents } from '../content/contents';
import { checkContentIn } from '../content/mount';
import type { Slot } from '../content/slot';
import type { FormButtons } from '../forms/form-buttons';
import type { DialogController } from '../lifecycle/controller';
import type { DialogButton } from '../options/button';
import { createPart, partSelector, setClasses, setText } from '../parts/parts';
import { createButton } from '../parts/press';

/** Marks the control of a `dialogButton`. */
const APPS_OWN = '[data-dialog-button]';

/** The row of buttons. Each keeps its element from one drawing to the next, and so its focus. */
export class Footer {
  readonly #element = createPart('footer');
  readonly #elements: HTMLButtonElement[] = [];
  #press?: (index: number) => void;

  /** Returns the footer, if it has anything to show. */
  draw(dialog: DialogController, buttons: FormButtons, contents: Contents): HTMLElement | false {
    const { list } = buttons;
    const { buttonComponent, footerContent } = dialog.settings();
    const given = dialog.settings().buttons ?? [];
    this.#press = (index) => buttons.press(given[index]);
    // Moved in the DOM and not by CSS, so that Tab follows what is seen.
    const shown = list
      .listed()
      .filter((button) => !list.isHidden(button))
      .sort((a, b) => +(b.align === 'start') - +(a.align === 'start'));
    contents.keepButtons((index) => !!buttonComponent && shown.includes(given[index]));

    const elements = shown.map((button) => {
      const index = given.indexOf(button);
      const element = buttonComponent
        ? drawWith(buttonComponent, button, contents.button(index))
        : this.#drawButton(buttons, button, index);
      return setAttributes(element, { 'data-align': button.align ?? 'end' });
    });
    setChildren(this.#element, footerContent && contents.footer.element, ...elements);
    return (shown.length > 0 || !!footerContent) && this.#element;
  }

  #drawButton(buttons: FormButtons, button: DialogButton, index: number): HTMLElement {
    this.#elements[index] ??= createButton('button', () => this.#press?.(index));
    const element = setText(this.#elements[index], buttons.list.label(button));
    const state = buttons.stateOf(button);

    setClasses(element, button.class);
    return setAttributes(element, {
      disabled: state.isDisabled,
      'aria-disabled': state.isBlocked && 'true',
      'aria-busy': state.isBusy && 'true',
      'data-kind': button.kind ?? 'secondary',
      ...buttons.list.marksOf(button),
    });
  }
}

function drawWith(component: Type<unknown>, button: DialogButton, slot: Slot): HTMLElement {
  const isNew = slot.show(component, { inputs: { button } });
  // Now, since first focus goes by how the buttons are.
  untracked(() => checkContentIn(slot.element));
  if ((typeof ngDevMode === 'undefined' || ngDevMode) && isNew && !queryDeep(slot.element, APPS_OWN).length)
    console.warn(`ngx-parley: ${component.name} needs \`[dialogButton]="button()"\` on its button.`);
  return slot.element;
}

/** The first of the frame's buttons that can take focus, and has the attribute if one is given. */
export function findButton(panel: HTMLElement, attribute = ''): HTMLElement | null {
  const slots = [...panel.querySelectorAll(partSelector('button-slot'))];
  const drawnByApp = slots.flatMap((slot) => queryDeep(slot, APPS_OWN) as HTMLElement[]);
  return (
    drawnByApp.find(
      (button) => matches(button, `*${attribute}`) && !isDisabled(button) && isFocusable(button),
    ) ?? panel.querySelector(`${partSelector('button')}${attribute}:enabled`)
  );
}
