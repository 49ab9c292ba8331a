import { CdkScrollable } from '@angular/cdk/scrolling';
import { DestroyRef, Directive, ElementRef, inject, Injector, input, type InputSignal } from '@angular/core';
import { uniqueId } from 'ngx-parley/private';
import { makeScrollable } from '../core';

// These mark their hosts. The frame finds the marks, so they work at any depth and in projected content.

/** Marks the heading in the content that names the dialog. */
@Directive({ selector: '[dialogTitle]', host: { 'data-dialog-part': 'title', '[id]': 'id()' } })
export class DialogTitle {
  /** The element's `id`. Default: generated. */
  readonly id = input(uniqueId('dialog-title'));
}

/** Marks the text in the content that is read out with the dialog's name. */
@Directive({ selector: '[dialogDescription]', host: { 'data-dialog-part': 'description', '[id]': 'id()' } })
export class DialogDescription {
  /** The element's `id`. Default: generated. */
  readonly id = input(uniqueId('dialog-description'));
}

/** Marks the part of the content that scrolls, while the title and actions around it stay. */
@Directive({ selector: '[dialogContent]', host: { 'data-dialog-part': 'section', tabindex: '-1' } })
export class DialogContent {
  constructor() {
    // Not a host directive, which Angular 21 refuses on an element that has `cdkScrollable` already.
    if (inject(CdkScrollable, { self: true, optional: true })) return;
    inject(DestroyRef).onDestroy(makeScrollable(inject(ElementRef).nativeElement, inject(Injector)));
  }
}

/** Marks the content's own row of buttons. */
@Directive({
  selector: '[dialogActions]',
  host: { 'data-dialog-part': 'actions', '[attr.data-align]': 'align()', '[attr.align]': 'null' },
})
export class DialogActions {
  /** Where the buttons sit. Default: `'end'`. */
  readonly align: InputSignal<'start' | 'center' | 'end' | undefined> = input();
}
