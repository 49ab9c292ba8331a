import type { MatDialogConfig } from '@angular/material/dialog';
import type { DialogRef } from 'ngx-parley';
import { firstTabbable, hasFocusWithin, isFocusable } from 'ngx-parley/focus';
import { activeElement, chooseFocus, observeTree, type Undo } from 'ngx-parley/private';

const HEADING = 'h1,h2,h3,h4,h5,h6,[role=heading]';

/** Names the dialog by its title, and tells the styles whether it has actions, until undone. */
export function followSections(
  panel: HTMLElement,
  dialog: DialogRef,
  { ariaLabel, ariaLabelledBy }: MatDialogConfig,
): Undo {
  let titleId: string | undefined;
  const follow = (): void => {
    panel.classList.toggle(
      'mat-mdc-dialog-container-with-actions',
      !!panel.querySelector('.mat-mdc-dialog-actions'),
    );
    const id = panel.querySelector('.mat-mdc-dialog-title')?.id;
    if (id === titleId || ariaLabel || ariaLabelledBy) return;
    titleId = id;
    dialog.update({ ariaLabelledBy: id });
  };
  follow();
  return observeTree(panel, follow, ['id']);
}

/** Gives the dialog the first focus that `autoFocus` asks for, unless the user is in another by now. */
export function focusFirst(panel: HTMLElement, { autoFocus = 'first-tabbable' }: MatDialogConfig): void {
  if (activeElement(document) && !hasFocusWithin(panel)) return;
  if (autoFocus === false || autoFocus === 'dialog') {
    if (!hasFocusWithin(panel)) panel.focus();
  } else if (autoFocus === true || autoFocus === 'first-tabbable') {
    const marked = panel.querySelector<HTMLElement>('[cdkFocusInitial],[cdk-focus-initial]');
    chooseFocus(
      () => marked && isFocusable(marked) && marked,
      () => firstTabbable(marked ?? panel),
      () => panel,
    )?.focus();
  } else {
    const target = panel.querySelector<HTMLElement>(autoFocus === 'first-heading' ? HEADING : autoFocus);
    if (target && !isFocusable(target)) {
      target.tabIndex = -1;
      target.addEventListener('blur', () => target.removeAttribute('tabindex'), { once: true });
    }
    target?.focus();
  }
}
