import {
  Component,
  inject,
  input,
  linkedSignal,
  signal,
  viewChild,
} from '@angular/core';
import { FormsModule, NgForm } from '@angular/forms';
import {
  DialogModule,
  DialogService,
  injectDialogRef,
  type DialogButton,
} from 'ngx-parley';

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
  selector: 'demo-team-form',
  imports: [Button, DialogModule, FormsModule],
  template: `
    <form>
      <label>
        Name
        <input
          name="name"
          required
          pattern=".*\\S.*"
          [(ngModel)]="draft"
          #box="ngModel"
        />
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
  `,
  styles: `
    label {
      display: grid;
      gap: 0.25rem;
    }
  `,
})
class TeamForm {
  readonly name = input.required<string>();
  private readonly form = viewChild(NgForm);
  readonly ref = injectDialogRef<string>({ form: () => this.form() });
  protected readonly draft = linkedSignal(() => this.name());

  protected async save(): Promise<string> {
    const sent = this.draft().trim();
    // Stands for a request to the server.
    await new Promise((resolve) => setTimeout(resolve, 600));
    return sent;
  }
}

@Component({
  selector: 'demo-own-buttons',
  template: `
    <p class="buttons">
      <button (click)="rename()">Rename the team</button>
      <button (click)="leave()">Leave the team</button>
    </p>
    <p role="status">{{ status() }}</p>
  `,
  styles: `
    :host {
      overflow-wrap: anywhere;
    }
    .buttons {
      display: flex;
      flex-wrap: wrap;
      gap: 0.5rem;
    }
  `,
})
export class OwnButtons {
  readonly #dialogs = inject(DialogService);
  protected readonly status = signal('');
  #name = 'Design';

  protected async rename(): Promise<void> {
    const name = await this.#dialogs.open(TeamForm, {
      title: 'Rename the team',
      size: 'sm',
      inputs: { name: this.#name },
    }).result;
    this.#name = name ?? this.#name;
    this.status.set(name ? `The team is now called ${name}.` : '');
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
