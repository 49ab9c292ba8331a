import {
  ActiveDescendantKeyManager,
  CdkMonitorFocus,
  InteractivityChecker,
} from '@angular/cdk/a11y';
import { Component, inject, signal } from '@angular/core';

@Component({
  selector: 'demo-focus-recipes',
  imports: [CdkMonitorFocus],
  styles: `
    .cdk-keyboard-focused {
      outline: 3px dashed;
    }
  `,
  template: `
    <h3>A ring for the keyboard only</h3>
    <input
      aria-label="Click me, or Tab to me"
      placeholder="Click me, or Tab to me"
      cdkMonitorElementFocus
    />

    <h3>Virtual focus</h3>
    <div
      class="panel"
      role="listbox"
      tabindex="0"
      aria-label="Size"
      [attr.aria-activedescendant]="active()"
      (keydown)="keys.onKeydown($event)"
    >
      @for (size of sizes; track size) {
        <div role="option" [id]="size" [attr.aria-selected]="size === active()">
          {{ size }}
        </div>
      }
    </div>

    <h3>Disabled or hidden?</h3>
    <div class="buttons">
      <button class="button" #target disabled>Send</button>
      <button class="button" (click)="check(target)">Check it</button>
    </div>
    <output>{{ verdict() }}</output>
  `,
})
export class FocusRecipes {
  readonly #checker = inject(InteractivityChecker);
  protected readonly verdict = signal('');
  protected readonly sizes = ['Small', 'Medium', 'Large'];
  protected readonly active = signal<string | null>(null);
  protected readonly keys = new ActiveDescendantKeyManager(
    this.sizes.map((size) => ({
      setActiveStyles: () => this.active.set(size),
      setInactiveStyles: () => this.active.set(null),
    })),
  ).withWrap();

  protected check(element: HTMLElement): void {
    this.verdict.set(
      `Disabled: ${this.#checker.isDisabled(element)}. Visible: ${this.#checker.isVisible(element)}.`,
    );
  }
}
