import { ANIMATION_MODULE_TYPE, type Injector } from '@angular/core';
import { MATERIAL_ANIMATIONS } from '@angular/material/core';
import type { MatDialogConfig } from '@angular/material/dialog';

const OPEN = 'mdc-dialog--open';
const DEFAULT_MS = { enter: 150, exit: 75 };

function millisecondsOf(time: string | number | undefined): number | undefined {
  if (typeof time !== 'string') return time ?? undefined;
  if (!/^([\d.]+m?s|0)$/.test(time)) return undefined;
  return parseFloat(time) * (time.endsWith('ms') ? 1 : 1000);
}

function isSwitchedOff(injector: Injector): boolean {
  return (
    !!injector.get(MATERIAL_ANIMATIONS, null)?.animationsDisabled ||
    injector.get(ANIMATION_MODULE_TYPE, null) === 'NoopAnimations' ||
    !!globalThis.matchMedia?.('(prefers-reduced-motion)').matches
  );
}

/** A dialog's way in and out. It goes by timers, as Material's does, since apps' tests wind those on. */
export class Motion {
  backdrop?: Element | null;

  readonly #panel: HTMLElement;
  readonly #isOff: boolean;
  readonly #enterMs: number;
  readonly #exitMs: number;
  #timer?: ReturnType<typeof setTimeout>;
  #turn = 0;

  constructor(panel: HTMLElement, config: MatDialogConfig, injector: Injector) {
    this.#panel = panel;
    this.#isOff = isSwitchedOff(injector);
    this.#enterMs = this.#isOff ? 0 : (millisecondsOf(config.enterAnimationDuration) ?? DEFAULT_MS.enter);
    this.#exitMs = this.#isOff ? 0 : (millisecondsOf(config.exitAnimationDuration) ?? DEFAULT_MS.exit);
    panel.classList.toggle('_mat-animation-noopable', this.#isOff);
  }

  enter(onEnd: () => void): void {
    if (!this.#enterMs || !this.#exitMs) this.#holdBackdropStill();
    this.#settleStyles();
    this.#panel.classList.add(OPEN);
    this.backdrop?.classList.add('cdk-overlay-backdrop-showing');
    this.#run('mdc-dialog--opening', this.#enterMs, onEnd);
  }

  exit(onEnd: () => void): void {
    this.#settleStyles();
    this.#panel.classList.remove(OPEN, 'mdc-dialog--opening');
    this.backdrop?.classList.remove('cdk-overlay-backdrop-showing');
    this.#run('mdc-dialog--closing', this.#exitMs, onEnd);
  }

  /** Ends whatever is under way, so that nothing is left for the closing dialog to wait for. */
  stop(): void {
    clearTimeout(this.#timer);
    this.#turn++;
    this.#holdBackdropStill();
  }

  /** A transition starts from a style that the browser has worked out. */
  #settleStyles(): void {
    if (!this.#isOff && this.#panel.isConnected)
      getComputedStyle(this.backdrop ?? this.#panel).getPropertyValue('opacity');
  }

  #holdBackdropStill(): void {
    this.backdrop?.classList.add('cdk-overlay-backdrop-noop-animation');
  }

  #run(state: string, ms: number, onEnd: () => void): void {
    const turn = ++this.#turn;
    const end = (): void => {
      if (turn !== this.#turn) return;
      this.#panel.classList.remove(state);
      onEnd();
    };
    clearTimeout(this.#timer);
    if (this.#isOff) {
      void Promise.resolve().then(end);
      return;
    }
    this.#panel.style.setProperty('--mat-dialog-transition-duration', `${ms}ms`);
    this.#panel.classList.add(state);
    this.#timer = setTimeout(end, ms);
  }
}
