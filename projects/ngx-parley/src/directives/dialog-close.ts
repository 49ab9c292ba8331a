import { ApplicationRef, Directive, ElementRef, HostAttributeToken, inject, input } from '@angular/core';
import { DialogController } from '../life/controller';
import { DialogRef } from '../options/dialog-ref';
import { DialogStack } from '../stack/stack';
import { checkAngularForm } from '../forms/form-gate';
import { holdFocus, takeFocus } from '../parts/press';

/**
 * Closes the surrounding dialog on a click: `[dialogClose]="value"` with a result, a bare `dialogClose` as Cancel.
 * With `type="submit"`, the result waits for a valid submit.
 */
@Directive({
  selector: '[dialogClose]',
  host: { '[attr.type]': 'type', '(mousedown)': 'holdFocus($event)', '(click)': 'onClick($event)' },
})
export class DialogClose {
  /** The result. */
  readonly result = input<unknown>(undefined, { alias: 'dialogClose' });

  readonly #host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  readonly #stack = inject(DialogStack);
  readonly #app = inject(ApplicationRef);
  readonly #injected = inject(DialogRef, { optional: true });
  // The input alone cannot tell a bare attribute from a bound empty string, which is a result.
  readonly #isBare = inject(new HostAttributeToken('dialogClose'), { optional: true }) === '';

  /** Keeps a button from submitting its form as well. */
  protected readonly type =
    inject(new HostAttributeToken('type'), { optional: true }) ??
    (this.#host.localName === 'button' ? 'button' : null);

  protected readonly holdFocus = holdFocus;

  protected onClick(event: MouseEvent): void {
    const { form, type } = this.#host as HTMLButtonElement;
    const dialog = this.#dialog();
    if (!dialog) throw new Error('ngx-parley: dialogClose works only inside a dialog.');
    takeFocus(event);
    // On a busy page, what was typed last may not have reached the bound result yet.
    if (event.isTrusted && !this.#isBare) this.#app.tick();
    if (this.#isBare)
      void (dialog instanceof DialogController ? dialog.actions.dismiss('cancel') : dialog.dismiss());
    // The listener stays, since an async validator puts the submit off.
    else if (form && type === 'submit') form.addEventListener('submit', this.#onSubmit);
    else dialog.close(this.result());
  }

  readonly #onSubmit = ({ submitter, target }: SubmitEvent): void => {
    if (submitter !== this.#host) return;
    if (
      submitter.hasAttribute('formnovalidate') ||
      checkAngularForm(target as Element, () => this.#app.tick())
    )
      this.#dialog()?.close(this.result());
  };

  #dialog(): DialogRef | null {
    // Projected content is not injected with the dialog that it is shown in, and a menu is not inside it in the DOM.
    return this.#stack.dialogAround(this.#host) ?? this.#injected;
  }
}
