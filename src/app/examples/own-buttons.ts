import { Component, inject, input, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { DialogModule, DialogService, type DialogButton } from 'ngx-parley';

/** The design system's button. It knows nothing of dialogs. */
@Component({
  selector: 'demo-button',
  template: `<button [class.strong]="strong()"><ng-content /></button>`,
  styles: `
    button {
      width: 100%;
      padding: 0.5rem 1rem;
      border: 2px solid;
      border-radius: 0;
      background: Canvas;
      box-shadow: 3px 3px;
      color: CanvasText;
      font: 700 0.875rem/1.5 monospace;
    }
    button.strong {
      background: light-dark(#ffd23f, #6b5200);
    }
    button[aria-disabled] {
      box-shadow: none;
      opacity: 0.6;
    }
  `,
})
export class Button {
  readonly strong = input(false);
}

/** Draws the footer's buttons with it. */
@Component({
  selector: 'demo-footer-button',
  imports: [Button, DialogModule],
  template: `
    <demo-button
      [strong]="!button().cancel"
      [dialogButton]="button()"
      #b="dialogButton"
    >
      {{ b.label() }}
    </demo-button>
  `,
})
export class FooterButton {
  readonly button = input.required<DialogButton>();
}

@Component({
  selector: 'demo-own-buttons',
  imports: [Button, DialogModule, FormsModule],
  template: `
    <p>
      <button [dialogTrigger]="editor">Rename the team</button>
      <button (click)="leave()">Leave the team</button>
    </p>
    <p role="status">{{ status() }}</p>

    <ng-template dialog #editor="dialog" [dialogOptions]="{ size: 'sm' }">
      <h2 dialogTitle>Rename the team</h2>
      <form>
        <label>
          Name <input name="name" required [(ngModel)]="name" #box="ngModel" />
        </label>
        @if (box.touched && box.invalid) {
          <p role="alert">Enter a name.</p>
        }
        <div dialogActions>
          <demo-button [dialogButton]="{ cancel: true }">Cancel</demo-button>
          <demo-button
            [strong]="true"
            [dialogButton]="{ action: save, default: true }"
            #b="dialogButton"
          >
            {{ b.busy() ? 'Saving…' : 'Save' }}
          </demo-button>
        </div>
      </form>
    </ng-template>
  `,
})
export class OwnButtons {
  readonly #dialogs = inject(DialogService);
  protected readonly name = signal('Design');
  protected readonly status = signal('');

  protected async save(): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve, 600));
    this.status.set(`The team is now called ${this.name()}.`);
  }

  protected async leave(): Promise<void> {
    const isSure = await this.#dialogs.confirm({
      title: 'Leave the team?',
      okLabel: 'Leave',
      // An app gives this once, among the defaults of provideDialogs().
      buttonComponent: FooterButton,
    });
    this.status.set(isSure ? 'You have left.' : 'You stay.');
  }
}
