import {
  ChangeDetectorRef,
  Directive,
  inject,
  Injector,
  input,
  NgZone,
  output,
  signal,
  TemplateRef,
  untracked,
  type AfterViewInit,
  type EmbeddedViewRef,
  type InputSignal,
  type OnChanges,
  type OnDestroy,
  type OutputEmitterRef,
  type Signal,
  type SimpleChanges,
} from '@angular/core';
import { checkPlacement, type TooltipDialogPlacement } from '../placement';
import { trackDialog, type DialogClosedEvent, type DialogOpenedEvent } from '../../directives/dialog-events';
import {
  andThen,
  KEEP_OPEN,
  type ActionResult,
  type DialogContext,
  type DialogController,
  type DialogForm,
  type DialogOptions,
  type DialogRef,
  type DismissReason,
  type Live,
  type Settings,
} from '../../core';
import { DialogOpener } from '../../dialog-opener';
import { markAnchor, resolveAnchor, type TooltipDialogAnchor } from './anchor';
import { createSession } from './session';
import { Triggers, type TooltipDialogTrigger } from './triggers';

type Unanchored = 'inputs' | 'outputs' | 'load' | 'modal' | 'size' | 'position' | 'drawer' | 'container';
const ALL_TRIGGERS: readonly TooltipDialogTrigger[] = ['hover', 'focus', 'click'];

/** A small dialog beside an anchor. It shows on hover and focus, and takes focus on a click or Tab. */
@Directive({ selector: '[tooltipDialog]', exportAs: 'tooltipDialog' })
export class TooltipDialog implements OnChanges, AfterViewInit, OnDestroy {
  /** What the dialog points at. Default: the element just before it. */
  readonly anchor: InputSignal<TooltipDialogAnchor | '' | null | undefined> = input<
    TooltipDialogAnchor | '' | null | undefined
  >('', { alias: 'tooltipDialog' });
  /** The accessible name. Default: the content's `dialogTitle`. */
  readonly label = input<string | undefined>(undefined, { alias: 'tooltipDialogLabel' });
  /** Where it goes. It flips and shifts to stay in view. Default: `'bottom'`. */
  readonly placement = input<TooltipDialogPlacement>('bottom', { alias: 'tooltipDialogPlacement' });
  /** Pixels between the anchor and the panel, for a named placement. Default: `10`. */
  readonly offset = input(10, { alias: 'tooltipDialogOffset' });
  /** Whether an arrow points at the anchor. Default: `true`. */
  readonly arrow = input(true, { alias: 'tooltipDialogArrow' });
  /** What opens it. With `'manual'`, only `show()` does. Default: hover, focus and click. */
  readonly on: InputSignal<TooltipDialogTrigger | readonly TooltipDialogTrigger[] | 'manual'> = input<
    TooltipDialogTrigger | readonly TooltipDialogTrigger[] | 'manual'
  >(ALL_TRIGGERS, { alias: 'tooltipDialogOn' });
  /** Milliseconds of hovering before it shows. Default: `300`. */
  readonly showDelay = input(300, { alias: 'tooltipDialogShowDelay' });
  /** Milliseconds after the pointer has left before it hides. Default: `200`. */
  readonly hideDelay = input(200, { alias: 'tooltipDialogHideDelay' });
  /** Whether the page is blocked while the dialog has focus. Default: `false`. */
  readonly modal = input(false, { alias: 'tooltipDialogModal' });
  /** Keeps it from opening, and closes it if it is open. Default: `false`. */
  readonly disabled = input(false, { alias: 'tooltipDialogDisabled' });
  /** The form that is checked before `onSubmit`. Default: none. */
  readonly form = input<Live<DialogForm | undefined>>(undefined, { alias: 'tooltipDialogForm' });
  /** More options, read as it opens. Default: none. */
  readonly options = input<Omit<DialogOptions, Unanchored> | undefined>(undefined, {
    alias: 'tooltipDialogOptions',
  });
  /** Called with the named fields' values on Enter or the submit button. It works as a button's `action` does. */
  readonly onSubmit = input<((data: FormData, abort: AbortSignal) => ActionResult<unknown>) | undefined>(
    undefined,
    {
      alias: 'tooltipDialogOnSubmit',
    },
  );
  /** Whether it may be dismissed while `onSubmit` runs, which aborts that. Default: `false`. */
  readonly cancellable = input(false, { alias: 'tooltipDialogCancellable' });
  /** Called when the user has dismissed it. */
  readonly onCancel = input<((reason: DismissReason) => void) | undefined>(undefined, {
    alias: 'tooltipDialogOnCancel',
  });
  /** Called when it has opened. */
  readonly onOpen = input<((ref: DialogRef) => void) | undefined>(undefined, {
    alias: 'tooltipDialogOnOpen',
  });

  /** Emits when it has opened. */
  readonly opened = output<DialogOpenedEvent>();
  /** Emits the fields' values when a submit has gone through. */
  readonly submitted = output<FormData>();
  /** Emits when the user has dismissed it. */
  readonly cancelled: OutputEmitterRef<DismissReason> = output();
  /** Emits when it closes, for whatever reason. */
  readonly closed = output<DialogClosedEvent>();

  readonly #template = inject<TemplateRef<unknown>>(TemplateRef);
  readonly #injector = inject(Injector);
  readonly #zone = inject(NgZone);
  readonly #opener = inject(DialogOpener);
  readonly #dialog = signal<DialogController | undefined>(undefined);
  #triggers?: Triggers;
  #unmark?: () => void;
  #pinned = false;
  #destroyed = false;

  /** The ref of the dialog, while it is open. */
  readonly ref: Signal<DialogRef | undefined> = this.#dialog;

  static ngTemplateContextGuard(_: TooltipDialog, context: unknown): context is DialogContext {
    return !!context;
  }

  /** Whether it shows, pinned or not. */
  isOpen(): boolean {
    return !!this.#dialog();
  }

  /** Opens it and moves focus in, as a click on the anchor does. */
  show(): void {
    untracked(() => this.#show(true));
  }

  /** Closes it now, without asking `canClose`. */
  close(result?: unknown): void {
    untracked(this.#dialog)?.close(result);
  }

  ngOnChanges(changes: SimpleChanges): void {
    checkPlacement(this.placement());
    if (this.disabled() || changes['anchor']) this.#dialog()?.dismiss('anchor');
    if (this.#triggers && (changes['anchor'] || changes['disabled'])) this.#attach();
  }

  ngAfterViewInit(): void {
    if (this.#opener.isBrowser && !this.#triggers) this.#attach();
  }

  ngOnDestroy(): void {
    this.#destroyed = true;
    this.#dialog()?.dismiss('destroyed');
    this.#detach();
  }

  #attach(): Triggers {
    this.#detach();
    const anchor = resolveAnchor(this.anchor(), this.#template.elementRef.nativeElement as Comment);
    this.#unmark = markAnchor(anchor, !this.disabled());
    this.#triggers = this.#zone.runOutsideAngular(
      () =>
        new Triggers(anchor, {
          state: () => this.#state(),
          opensOn: (trigger) => !this.disabled() && [this.on()].flat().includes(trigger),
          showDelay: this.showDelay,
          hideDelay: this.hideDelay,
          preview: () => this.#show(false),
          pin: () => this.#show(true),
          hide: () => {
            if (!this.#pinned) this.#dialog()?.close(undefined, 'anchor');
          },
          cancel: () => void this.#dialog()?.dismiss('cancel'),
        }),
    );
    return this.#triggers;
  }

  #state(): 'closed' | 'preview' | 'pinned' {
    if (!this.#dialog()) return 'closed';
    return this.#pinned ? 'pinned' : 'preview';
  }

  #detach(): void {
    this.#triggers?.destroy();
    this.#unmark?.();
  }

  /** Calls back as an event binding would: a method has its component for `this`, and the view is checked after. */
  #call<A extends unknown[], R>(callback: ((...args: A) => R) | undefined, ...args: A): R | undefined {
    if (!callback) return undefined;
    const view = this.#injector.get(ChangeDetectorRef) as EmbeddedViewRef<unknown>;
    view.markForCheck();
    return callback.apply(view.context, args);
  }

  #show(pinned: boolean): void {
    if (this.disabled() || !this.#opener.isBrowser) return;
    const mode: Settings = { modal: pinned && this.modal() };
    const open = this.#dialog();
    if (!open || pinned) this.#pinned = pinned;
    if (open && pinned) {
      open.update(mode);
      this.#opener.show(open);
    }
    if (open) return;

    const triggers = this.#triggers ?? this.#attach();
    const dialog = createSession({
      template: this.#template,
      injector: this.#injector,
      triggers,
      settings: {
        ariaLabel: this.label,
        form: this.form() && (this.form as Settings['form']),
        ...(this.options() as Settings),
        ...mode,
      },
      placement: this.placement,
      offset: this.offset,
      arrow: this.arrow,
      hasOnSubmit: () => !!this.onSubmit(),
      cancellable: this.cancellable(),
      isPinned: () => this.#pinned,
      pin: () => this.#show(true),
      submit: (data, abort) =>
        andThen(
          this.#call(this.onSubmit(), data, abort),
          abort,
          (result) => {
            if (result !== KEEP_OPEN && !abort.aborted && !this.#destroyed) this.submitted.emit(data);
            return result;
          },
          true,
        ),
    });

    trackDialog(dialog, this.#dialog, {
      opened: (opened) => {
        this.#call(this.onOpen(), dialog);
        this.opened.emit(opened);
      },
      closed: (closed) => {
        triggers.closed();
        if (dialog.dismissed) {
          this.#call(this.onCancel(), closed.reason as DismissReason);
          this.cancelled.emit(closed.reason as DismissReason);
        }
        if (!this.#destroyed && closed.reason !== 'destroyed') this.closed.emit(closed);
      },
    });
    this.#opener.show(dialog);
  }
}
