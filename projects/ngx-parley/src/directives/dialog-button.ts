import { Platform } from '@angular/cdk/platform';
import {
  afterEveryRender,
  computed,
  Directive,
  effect,
  ElementRef,
  HostAttributeToken,
  inject,
  input,
  signal,
  untracked,
  type AfterViewChecked,
  type InputSignal,
  type OnInit,
  type Signal,
} from '@angular/core';
import { injectDeclaringView, isDisabled, setAttribute, setAttributes } from 'ngx-parley/private';
import { FormButtons } from '../forms/form-buttons';
import {
  DialogRef,
  holdFocus,
  setClasses,
  takeFocus,
  type DialogButton,
  type DialogButtonOptions,
} from '../core';
import { controlIn, keepFromSubmitting } from './control';

const CALLBACKS: readonly PropertyKey[] = ['action', 'onInvalid', 'afterClosed'];

/**
 * Makes a button of the app's own, or a component that wraps one, one of the surrounding dialog's buttons. It adds no
 * look. `type="submit"` stands for `default: true`.
 */
@Directive({
  selector: '[dialogButton]',
  exportAs: 'dialogButton',
  host: {
    '[style.display]': 'isHidden() ? "none" : undefined',
    '(mousedown)': 'holdFocus($event)',
    '(click)': 'onClick($event)',
  },
})
export class DialogButtonDirective implements OnInit, AfterViewChecked {
  /** What the button does. A method that is given has its component for `this`. */
  readonly button: InputSignal<DialogButtonOptions> = input({}, { alias: 'dialogButton' });

  readonly #host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  readonly #view = injectDeclaringView();
  readonly #injected = inject(DialogRef, { optional: true });
  readonly #isBrowser = inject(Platform).isBrowser;
  readonly #isSubmit = inject(new HostAttributeToken('type'), { optional: true }) === 'submit';
  readonly #buttons = signal<FormButtons | undefined>(undefined);
  /** The host, or the button that it wraps. */
  readonly #control = signal(this.#host);
  /** Stays the same button while the binding gives new objects, so that a running action stays its own. */
  readonly #own = new Proxy({} as DialogButton, { get: (_, name) => this.#member(name as 'action') });
  /** In a `buttonComponent`, it stands for one of the footer's. */
  readonly #button = computed(
    () =>
      this.#buttons()
        ?.list.listed()
        .find((listed) => listed === this.button()) ?? this.#own,
  );
  readonly #state = computed(() => this.#buttons()?.stateOf(this.#button()));
  #wasOff = false;

  /** The button's `label`, or `''`. */
  readonly label: Signal<string> = computed(() => this.#buttons()?.list.label(this.#button()) ?? '');
  /** Whether its action is running, or its press waits for a validator. */
  readonly busy: Signal<boolean> = computed(() => !!this.#state()?.isBusy);
  /** Whether it should look disabled. A busy button should not, so that it can keep focus. */
  readonly disabled: Signal<boolean> = computed(() => this.#isOff() && !this.busy());

  protected readonly isHidden = computed(() => this.#buttons()?.list.isHidden(this.#button()));
  protected readonly holdFocus = holdFocus;

  constructor() {
    effect((onCleanup) => {
      const list = this.#buttons()?.list;
      if (list && this.#button() === this.#own) onCleanup(list.add(this.#own, this.#control()));
    });
    effect(() => this.#mark());
    // Projected and kept content is made before its dialog is, and outlives it.
    afterEveryRender(() => this.#look());
  }

  ngOnInit(): void {
    this.#look();
  }

  // By now the host has rendered its button, and written its own attributes.
  ngAfterViewChecked(): void {
    this.#look();
    this.#mark();
  }

  protected onClick(event: MouseEvent): void {
    event.preventDefault();
    const buttons = this.#buttons();
    if (!buttons) throw new Error('ngx-parley: dialogButton works only inside a dialog.');
    if (isDisabled(this.#control())) return;
    takeFocus(event, this.#control());
    buttons.press(this.#button(), this.#control());
  }

  #isOff(): boolean {
    const state = this.#state();
    return !!state && (state.isDisabled || state.isBlocked);
  }

  #member(name: keyof DialogButton): unknown {
    const member = this.button()?.[name];
    if (name === 'default' && this.#isSubmit) return member ?? !this.button()?.cancel;
    if (typeof member !== 'function' || !CALLBACKS.includes(name)) return member;
    // As an event binding would call it.
    return (...args: unknown[]): unknown => {
      this.#view.markForCheck();
      return Reflect.apply(member, this.#view.context, args);
    };
  }

  #look(): void {
    if (!this.#isBrowser) return;
    const host = this.#host;
    untracked(() => {
      // A menu is not inside its dialog in the DOM.
      this.#buttons.set(FormButtons.around(host) ?? FormButtons.around(this.#injected?.element));
      this.#control.set(controlIn(host));
    });
  }

  #mark(): void {
    const buttons = this.#buttons();
    if (!buttons) return;
    const button = this.#button();
    const isOff = this.#isOff();
    for (const element of new Set([this.#host, this.#control()])) {
      if (!this.#isSubmit || button.cancel) keepFromSubmitting(element);
      setAttribute(element, 'aria-busy', this.busy() && 'true');
      // Otherwise the attribute is the app's.
      if (isOff || this.#wasOff) setAttribute(element, 'aria-disabled', isOff && 'true');
    }
    this.#wasOff = isOff;
    setClasses(this.#host, button.class);
    setAttributes(this.#control(), { 'data-dialog-button': true, ...buttons.list.marksOf(button) });
  }
}
