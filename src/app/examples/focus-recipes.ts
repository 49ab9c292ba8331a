import {
  ActiveDescendantKeyManager,
  CdkMonitorFocus,
  InteractivityChecker,
} from '@angular/cdk/a11y';
import { Component, inject, signal } from '@angular/core';

@Component({
  selector: 'demo-focus-recipes',
  imports: [CdkMonitorFocus],
  template: `
    <h3>A ring for the keyboard only</h3>
    <input
      aria-label="Click me, or Tab to me"
      placeholder="Click me, or Tab to me"
      cdkMonitorElementFocus
    />

    <h3>Virtual focus</h3>
    <div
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
    <p class="buttons">
      <button #target disabled>Send</button>
      <button (click)="check(target)">Check it</button>
    </p>
    <output>{{ verdict() }}</output>
  `,
  styles: `
    input:focus {
      outline: 0;
    }
    input.cdk-keyboard-focused {
      outline: 3px dashed;
    }
    [role='listbox'] {
      padding: 0.75rem;
      border: 1px solid gray;
    }
    [aria-selected='true'] {
      font-weight: bold;
    }
    .buttons {
      display: flex;
      flex-wrap: wrap;
      gap: 0.5rem;
    }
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
