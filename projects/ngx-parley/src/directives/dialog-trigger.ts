import {
  computed,
  DestroyRef,
  Directive,
  inject,
  input,
  output,
  signal,
  ViewContainerRef,
  type InputSignal,
} from '@angular/core';
import { isDisabled, matches } from 'ngx-parley/private';
import type {
  DialogContentSource,
  DialogController,
  DialogDataOf,
  DialogOptions,
  DialogResultOf,
} from '../core';
import { DialogCalls } from '../helpers/dialog-calls';
import { DialogOpener } from '../dialog-opener';
import { Dialog } from './dialog';
import { trackDialog, type DialogClosedEvent } from './dialog-events';

/**
 * Opens a component, a template or a declared `dialog` on a click. A link keeps its `href` for modified clicks, and
 * for when no script runs.
 */
@Directive({
  selector: '[dialogTrigger]',
  host: {
    'aria-haspopup': 'dialog',
    '[attr.aria-expanded]': '!!controls()',
    '[attr.aria-controls]': 'controls()',
    '(click)': 'onClick($event)',
  },
})
export class DialogTrigger<C = unknown> {
  /** What to open. */
  readonly content: InputSignal<DialogContentSource<C> | Pick<Dialog, 'isOpen'>> = input.required({
    alias: 'dialogTrigger',
  });
  /** The options of `open()`. A declared `dialog` has its own. Default: none. */
  readonly options = input<NoInfer<DialogOptions<DialogResultOf<C>, DialogDataOf<C>, C>>>(
    {},
    { alias: 'dialogOptions' },
  );
  /** Emits the moment the result is decided. */
  readonly closed = output<DialogClosedEvent<DialogResultOf<C>>>({ alias: 'dialogClosed' });

  readonly #calls = new DialogCalls({ opener: inject(DialogOpener) });
  readonly #viewContainerRef = inject(ViewContainerRef);
  readonly #lifetime = inject(DestroyRef);
  readonly #opened = signal<DialogController | undefined>(undefined);

  protected readonly controls = computed(() => {
    const content = this.content();
    return (content instanceof Dialog ? content.ref() : this.#opened())?.id;
  });

  protected onClick(event: MouseEvent): void {
    const host = event.currentTarget as Element;
    const isLink = matches(host, 'a[href]');
    if (isLink && (event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey)) return;
    // A click from before hydration is replayed, and is by then past preventing.
    if (event.eventPhase <= Event.BUBBLING_PHASE) event.preventDefault();
    if (isDisabled(host)) return;
    // Only a dialog that is not modal leaves its trigger within reach.
    if (this.#opened()) return this.#opened()?.element?.focus();

    const content = this.content();
    const options = { viewContainerRef: this.#viewContainerRef, ...this.options() };
    const ref =
      content instanceof Dialog ? content.show(event) : this.#calls.open(content as never, options as never);
    trackDialog<DialogResultOf<C>>(ref as unknown as DialogController, this.#opened, {
      closed: (closed) => {
        if (!this.#lifetime.destroyed && closed.reason !== 'destroyed') this.closed.emit(closed);
      },
    });
  }
}
