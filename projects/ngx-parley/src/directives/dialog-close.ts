import { Directive, ElementRef, HostAttributeToken, inject, input } from '@angular/core';
import { DialogController } from '../dialog/controller';
import { DialogRef } from '../dialog/dialog-ref';
import { DialogStack } from '../dialog/stack';

/** Closes the surrounding dialog on a click: `[dialogClose]="value"` with a result, a bare `dialogClose` as Cancel. */
@Directive({ selector: '[dialogClose]', host: { '[attr.type]': 'type', '(click)': 'onClick()' } })
export class DialogClose {
  /** The result. */
  readonly result = input<unknown>(undefined, { alias: 'dialogClose' });

  readonly #host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  readonly #stack = inject(DialogStack);
  readonly #injected = inject(DialogRef, { optional: true });
  // The input alone cannot tell a bare attribute from a bound empty string, which is a result.
  readonly #isBare = inject(new HostAttributeToken('dialogClose'), { optional: true }) === '';

  /** Keeps a button from submitting its form as well. */
  protected readonly type =
    inject(new HostAttributeToken('type'), { optional: true }) ??
    (this.#host.localName === 'button' ? 'button' : null);

  protected onClick(): void {
    // Projected content is not injected with the dialog that it is shown in, and a menu is not inside it in the DOM.
    const dialog = this.#stack.dialogAround(this.#host) ?? this.#injected;
    if (!dialog) throw new Error('ngx-parley: dialogClose works only inside a dialog.');
    if (!this.#isBare) dialog.close(this.result());
    else void (dialog instanceof DialogController ? dialog.actions.dismiss('cancel') : dialog.dismiss());
  }
}
