import {
  afterRenderEffect,
  Component,
  signal,
  viewChild,
  type ElementRef,
} from '@angular/core';
import { createFocusManager, inertOthers, TrapFocus } from 'ngx-parley/focus';

@Component({
  selector: 'demo-inline-panel',
  imports: [TrapFocus],
  template: `
    <button (click)="editing.set(true)">Enter a code</button>
    @if (editing()) {
      <div
        #panel
        role="group"
        aria-label="Code"
        trapFocus
        [trapFocusOptions]="{ deactivateOnEscape: true }"
        (deactivated)="editing.set(false)"
      >
        @for (n of [1, 2, 3, 4]; track n) {
          <input
            #digit
            inputmode="numeric"
            maxlength="1"
            [attr.aria-label]="'Digit ' + n"
            (input)="advance(panel, digit)"
          />
        }
        <button (click)="editing.set(false)">Done</button>
      </div>
    }
  `,
  styles: `
    [role='group'] {
      display: flex;
      flex-wrap: wrap;
      gap: 0.5rem;
      margin-top: 0.75rem;
    }
    input {
      width: 2.5rem;
      text-align: center;
    }
  `,
})
export class InlinePanel {
  protected readonly editing = signal(false);
  private readonly panel = viewChild<ElementRef<HTMLElement>>('panel');

  constructor() {
    afterRenderEffect((onCleanup) => {
      const panel = this.panel()?.nativeElement;
      if (panel) onCleanup(inertOthers(panel));
    });
  }

  protected advance(panel: HTMLElement, digit: HTMLInputElement): void {
    digit.value = digit.value.replace(/\D/, '');
    if (digit.value) createFocusManager(panel).focusNext();
  }
}
