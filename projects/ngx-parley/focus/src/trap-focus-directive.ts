import {
  afterRenderEffect,
  booleanAttribute,
  Directive,
  ElementRef,
  inject,
  input,
  NgZone,
  output,
  untracked,
  type InputSignal,
  type OnDestroy,
  type OutputEmitterRef,
} from '@angular/core';
import { trapFocus, type FocusTrapHandle, type FocusTrapOptions } from './trap-focus';

/** Keeps focus inside its host: `<div trapFocus>`, or `<div [trapFocus]="editing()" (deactivated)="…">`. */
@Directive({ selector: '[trapFocus]', exportAs: 'trapFocus' })
export class TrapFocus implements OnDestroy {
  /** Whether the trap is on. Default: `true`. */
  readonly active = input(true, { alias: 'trapFocus', transform: booleanAttribute });
  /** Lets focus leave for a while, without returning it to where it came from. Default: `false`. */
  readonly paused = input(false, { alias: 'trapFocusPaused', transform: booleanAttribute });
  /** The trap's options, read at each activation. Default: those of `trapFocus()`. */
  readonly options: InputSignal<Omit<FocusTrapOptions, 'active' | 'onActivate' | 'onDeactivate'>> = input(
    {},
    { alias: 'trapFocusOptions' },
  );
  /** Emits when the trap has been switched on. */
  readonly activated = output();
  /** Emits when the trap has been switched off, by Escape or an outside click too. */
  readonly deactivated = output();

  readonly #host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  readonly #zone = inject(NgZone);
  #trap?: FocusTrapHandle;

  constructor() {
    // After rendering, so that the content is there to focus, and never on the server.
    afterRenderEffect(() => {
      const active = this.active();
      untracked(() => {
        if (active) this.#activate();
        else this.#trap?.deactivate();
      });
    });
    afterRenderEffect(() => {
      const paused = this.paused();
      untracked(() => {
        if (paused) this.#trap?.pause();
        else this.#trap?.resume();
      });
    });
  }

  ngOnDestroy(): void {
    this.#trap?.deactivate();
  }

  #activate(): void {
    const emit = (event: OutputEmitterRef<void>) => (): void => this.#zone.run(() => event.emit());
    this.#trap = trapFocus(this.#host, {
      ...this.options(),
      onActivate: emit(this.activated),
      onDeactivate: emit(this.deactivated),
    });
    if (this.paused()) this.#trap.pause();
  }
}
