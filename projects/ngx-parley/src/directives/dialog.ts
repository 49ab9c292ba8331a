import {
  afterRenderEffect,
  booleanAttribute,
  computed,
  Directive,
  inject,
  input,
  output,
  signal,
  TemplateRef,
  untracked,
  ViewContainerRef,
  type InputSignal,
  type InputSignalWithTransform,
  type OnDestroy,
  type Signal,
} from '@angular/core';
import {
  currentEvent,
  type DialogContext,
  type DialogController,
  type DialogOptions,
  type DialogRef,
  type Settings,
} from '../core';
import { DialogOpener } from '../dialog-opener';
import { trackDialog, type DialogClosedEvent, type DialogOpenedEvent } from './dialog-events';
import { KeptContent } from './kept-content';

/** A dialog declared in a template: `<ng-template dialog [(open)]="editing">`, or with `#d="dialog"` and `d.show()`. */
@Directive({ selector: 'ng-template[dialog]', exportAs: 'dialog' })
export class Dialog<R = unknown, D = unknown> implements OnDestroy {
  /** Whether the dialog shows. Bind it both ways, or leave it unbound and call `show()`. Default: `false`. */
  readonly open = input(false, { transform: booleanAttribute });
  /** The options of `open()`. A change reaches an open dialog. Default: none. */
  readonly options: InputSignal<Omit<DialogOptions<R, D>, 'inputs' | 'outputs' | 'load'>> = input(
    {},
    { alias: 'dialogOptions' },
  );
  /** Keeps the content and its state between openings. `'eager'` also renders it ahead. Default: `false`. */
  readonly keepAlive: InputSignalWithTransform<boolean | 'eager', boolean | 'eager' | ''> = input(false, {
    transform: (value) => value === '' || value,
  });
  /** The other half of `[(open)]`. */
  readonly openChange = output<boolean>();
  /** Emits once the dialog is shown and focused. */
  readonly opened = output<DialogOpenedEvent<R>>();
  /** Emits the moment the result is decided. */
  readonly closed = output<DialogClosedEvent<R>>();

  readonly #template = inject<TemplateRef<unknown>>(TemplateRef);
  readonly #viewContainerRef = inject(ViewContainerRef);
  readonly #opener = inject(DialogOpener);
  readonly #dialog = signal<DialogController | undefined>(undefined);
  #kept?: KeptContent;
  #destroyed = false;
  /** What `[(open)]` holds, which the input learns only with the next render. */
  #bound = false;

  /** The ref of the dialog, while it is open. */
  readonly ref = this.#dialog.asReadonly() as Signal<DialogRef<R, D> | undefined>;
  /** Whether the dialog is open, however it was opened. */
  readonly isOpen = computed(() => !!this.#dialog());

  constructor() {
    afterRenderEffect(() => {
      const settings = this.#settings();
      untracked(() => this.#dialog()?.rebind(settings));
    });
    afterRenderEffect(() => {
      if (this.keepAlive() === 'eager') untracked(() => this.#renderAhead());
    });
    let wasOpen = false;
    afterRenderEffect(() => {
      const open = this.open();
      // The first `false` is no order to close what `show()` may already have opened.
      if (open === wasOpen) return;
      wasOpen = open;
      this.#bound = open;
      if (open) this.show();
      else this.close();
    });
  }

  static ngTemplateContextGuard<R, D>(_: Dialog<R, D>, context: unknown): context is DialogContext<R, D> {
    return !!context;
  }

  /** Opens the dialog unless it is open, and returns its ref. `(opened)` carries the event that is passed. */
  show(event: Event | undefined = currentEvent()): DialogRef<R, D> {
    return untracked(() => this.#dialog() ?? this.#show(event)) as DialogRef<R, D>;
  }

  /** Closes the dialog now, without asking `canClose`. */
  close(result?: R): void {
    untracked(this.#dialog)?.close(result);
  }

  ngOnDestroy(): void {
    this.#destroyed = true;
    this.#kept?.destroy();
  }

  #updateBinding(): void {
    if (this.#bound === this.isOpen()) return;
    this.#bound = this.isOpen();
    this.openChange.emit(this.#bound);
  }

  #settings(): Settings {
    return { viewContainerRef: this.#viewContainerRef, ...this.options() } as Settings;
  }

  #renderAhead(): void {
    if (this.#kept) return;
    const placeholder = this.#opener.createNew(this.#settings());
    placeholder.close();
    this.#kept = new KeptContent(this.#template, placeholder);
    placeholder.run(() => this.#kept?.render());
  }

  #show(event?: Event): DialogController {
    const draw = (): void => {
      if (this.keepAlive()) this.#kept?.render();
    };
    const traits = { draw, keepsContent: !!this.keepAlive() };
    const dialog = this.#opener.create({ ...this.#settings(), content: this.#template }, { traits });
    // One that is open under the same id keeps its own content.
    if (this.keepAlive() && this.#opener.isBrowser && !this.#opener.isOpen(dialog)) {
      this.#kept ??= new KeptContent(this.#template, dialog);
      this.#kept.adopt(dialog);
      dialog.options.update({ content: this.#kept.element });
    }

    const opened = (opened: DialogOpenedEvent<R>): void => this.opened.emit(opened);
    trackDialog<R>(dialog, this.#dialog, { opened, closed: (closed) => this.#onClosed(closed) }, event);
    this.#updateBinding();
    return this.#opener.show(dialog);
  }

  #onClosed(closed: DialogClosedEvent<R>): void {
    if (this.#destroyed || closed.reason === 'destroyed') return;
    // In this order, so that a handler may call `show()`: a binding does not see a change that is taken back.
    this.closed.emit(closed);
    this.#updateBinding();
  }
}
