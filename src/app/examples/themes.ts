import { Component, inject, signal, ViewEncapsulation } from '@angular/core';
import { DialogService } from 'ngx-parley';

@Component({
  selector: 'demo-themes',
  // A dialog is outside the component, so its styles are global.
  encapsulation: ViewEncapsulation.None,
  template: `
    <p role="radiogroup" aria-label="Theme">
      @for (name of names; track name) {
        <label>
          <input
            type="radio"
            name="theme"
            [checked]="name === theme()"
            (change)="theme.set(name)"
          />
          {{ name }}
        </label>
      }
    </p>
    <p>
      <button (click)="invite()">Invite someone</button>
      <button (click)="invite('dark')">The same, always dark</button>
    </p>
    <output>{{ status() }}</output>
  `,
  styles: `
    demo-themes p {
      display: flex;
      flex-wrap: wrap;
      gap: 0.5rem;
    }
    demo-themes output {
      overflow-wrap: anywhere;
    }

    /* The second value of each var() stands in for your theme's own. */
    .material-dialog {
      --dialog-background: var(
        --mat-sys-surface-container-high,
        light-dark(#e9e7eb, #292a2c)
      );
      --dialog-color: var(--mat-sys-on-surface, light-dark(#1a1b1f, #e3e2e6));
      --dialog-accent: var(--mat-sys-primary, light-dark(#005cbb, #abc7ff));
      --dialog-on-accent: var(--mat-sys-on-primary, light-dark(#fff, #002f65));
      --dialog-radius: var(--mat-sys-corner-extra-large, 28px);
      --dialog-control-radius: var(--mat-sys-corner-large, 16px);
    }

    .bootstrap-dialog {
      --dialog-background: var(--bs-body-bg, light-dark(#fff, #212529));
      --dialog-color: var(--bs-body-color, light-dark(#212529, #dee2e6));
      --dialog-accent: var(--bs-primary, #0d6efd);
      --dialog-on-accent: var(--bs-white, #fff);
      --dialog-radius: var(--bs-border-radius-lg, 0.5rem);
      --dialog-control-radius: var(--bs-border-radius, 0.375rem);
      --dialog-padding: 1rem;
    }
  `,
})
export class Themes {
  readonly #dialogs = inject(DialogService);
  protected readonly names = ['default', 'material', 'bootstrap'];
  protected readonly theme = signal('default');
  protected readonly status = signal('');

  protected async invite(colorScheme?: 'dark'): Promise<void> {
    const address = await this.#dialogs.prompt({
      title: 'Invite someone',
      message: 'They can edit everything in this project.',
      label: 'Email',
      type: 'email',
      required: true,
      okLabel: 'Invite',
      panelClass: `${this.theme()}-dialog`,
      colorScheme,
    });
    this.status.set(address ? `${address} is invited.` : '');
  }
}
