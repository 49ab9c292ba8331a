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
    <button class="button" (click)="editing.set(true)">Enter a code</button>
    @if (editing()) {
      <div
        #panel
        class="panel buttons"
        trapFocus
        [trapFocusOptions]="{ deactivateOnEscape: true }"
        (deactivated)="editing.set(false)"
      >
        @for (n of [1, 2, 3, 4]; track n) {
          <input
            class="digit"
            maxlength="1"
            [attr.aria-label]="'Digit ' + n"
            (input)="advance(panel)"
          />
        }
        <button class="button primary" (click)="editing.set(false)">Done</button>
      </div>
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

  protected advance(panel: HTMLElement): void {
    createFocusManager(panel).focusNext();
  }
}
