import {
  afterEveryRender,
  ChangeDetectorRef,
  Directive,
  ElementRef,
  HostAttributeToken,
  inject,
  input,
} from '@angular/core';
import { isDisabled, matches } from 'ngx-parley/private';
import { checkContentIn, DialogRef, DialogStack, holdFocus, takeFocus, type DialogController } from '../core';
import { FormButtons } from '../forms/form-buttons';
import { controlIn, keepFromSubmitting } from './control';

/**
 * Closes the surrounding dialog on a click: `[dialogClose]="value"` with a result, a bare `dialogClose` as Cancel.
 * With `type="submit"`, it checks the form first.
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
  readonly #view = inject(ChangeDetectorRef);
  readonly #injected = inject(DialogRef, { optional: true });
  // The input alone cannot tell a bare attribute from a bound empty string, which is a result.
  readonly #isBare = inject(new HostAttributeToken('dialogClose'), { optional: true }) === '';

  /** Keeps a button from submitting its form as well. */
  protected readonly type =
    inject(new HostAttributeToken('type'), { optional: true }) ??
    (this.#host.localName === 'button' ? 'button' : null);

  protected readonly holdFocus = holdFocus;

  constructor() {
    const isWrapper = !this.type && this.#host.localName.includes('-');
    if (isWrapper) afterEveryRender(() => keepFromSubmitting(controlIn(this.#host)));
  }

  protected onClick(event: MouseEvent): void {
    const control = controlIn(this.#host);
    if (isDisabled(this.#host) || isDisabled(control)) return event.preventDefault();
    // Projected content is not injected with the dialog that it is shown in, and a menu is not inside it in the DOM.
    const around = this.#stack.dialogAround(this.#host);
    const dialog = around ?? this.#injected;
    if (!dialog) throw new Error('ngx-parley: dialogClose works only inside a dialog.');
    takeFocus(event, control);

    if (this.#isBare) {
      void (dialog as DialogController).dismiss('cancel');
    } else if (around && matches(this.#host, '[type=submit]')) {
      event.preventDefault();
      const action = (): void => around.close(this.#currentResult(around));
      FormButtons.around(this.#host)?.press({ label: '', submit: true, action }, control);
    } else {
      dialog.close(around && event.isTrusted ? this.#currentResult(around) : this.result());
    }
  }

  /** What was typed last may not have reached the binding yet. */
  #currentResult(dialog: DialogController): unknown {
    const isProjected = this.#injected?.id !== dialog.id;
    if (isProjected) dialog.attempt(() => this.#view.detectChanges());
    else checkContentIn(dialog.element);
    return this.result();
  }
}
