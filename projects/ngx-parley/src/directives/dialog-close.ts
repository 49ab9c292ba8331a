import { ChangeDetectorRef, Directive, ElementRef, HostAttributeToken, inject, input } from '@angular/core';
import { isDisabled, matches } from 'ngx-parley/private';
import { checkContentIn } from '../content/mount';
import { submitButtons } from '../forms/submissions';
import { DialogController } from '../lifecycle/controller';
import { DialogRef } from '../options/dialog-ref';
import { holdFocus, takeFocus } from '../parts/press';
import { DialogStack } from '../stack/stack';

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
  readonly #view = inject(ChangeDetectorRef);
  readonly #injected = inject(DialogRef, { optional: true });
  // The input alone cannot tell a bare attribute from a bound empty string, which is a result.
  readonly #isBare = inject(new HostAttributeToken('dialogClose'), { optional: true }) === '';

  /** Keeps a button from submitting its form as well. */
  protected readonly type =
    inject(new HostAttributeToken('type'), { optional: true }) ??
    (this.#host.localName === 'button' ? 'button' : null);

  protected readonly holdFocus = holdFocus;

  protected onClick(event: MouseEvent): void {
    if (isDisabled(this.#host)) return event.preventDefault();
    // Projected content is not injected with the dialog that it is shown in, and a menu is not inside it in the DOM.
    const around = this.#stack.dialogAround(this.#host);
    const dialog = around ?? this.#injected;
    if (!dialog) throw new Error('ngx-parley: dialogClose works only inside a dialog.');
    takeFocus(event);

    if (this.#isBare) {
      void (dialog instanceof DialogController ? dialog.actions.dismiss('cancel') : dialog.dismiss());
    } else if (around && matches(this.#host, '[type=submit]')) {
      const action = (): void => around.close(this.#currentResult(around));
      submitButtons.set(this.#host, { label: '', action });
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
