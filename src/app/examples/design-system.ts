import { Component, inject, input, signal, ViewEncapsulation } from '@angular/core';
import {
  DialogModule,
  DialogService,
  type DialogButton,
  type DialogConfig,
} from 'ngx-parley';

@Component({
  selector: 'demo-brand-button',
  imports: [DialogModule],
  template: `
    <button
      class="brand-button"
      [class.filled]="!button().cancel"
      [dialogButton]="button()"
      #b="dialogButton"
    >
      {{ b.label() }}
    </button>
  `,
})
class BrandButton {
  readonly button = input.required<DialogButton>();
}

// An app makes this the default export of dialog-config.ts. Every dialog then has
// the look, through provideDialogs(() => import('./dialog-config')) from
// ngx-parley/lazy.
const config = {
  defaults: {
    panelClass: 'brand-dialog',
    buttonComponent: BrandButton,
    animation: 'fade',
  },
} satisfies DialogConfig;

@Component({
  selector: 'demo-design-system',
  template: `
    <p>
      <button (click)="rename()">Rename the shop</button>
      <button (click)="close()">Close the shop</button>
    </p>
    <output>{{ name() }} is {{ isOpen() ? 'open' : 'closed' }}.</output>
  `,
  // An app has these among its global styles.
  encapsulation: ViewEncapsulation.None,
  styles: `
    .brand-dialog {
      --dialog-background: light-dark(#fffaf0, #26211a);
      --dialog-accent: light-dark(#1d6b4f, #8fd8b8);
      --dialog-radius: 0.25rem;
      --dialog-control-radius: 0.25rem;
      border-top: 0.375rem solid var(--dialog-accent);
      font-family: Georgia, serif;
    }
    .brand-button {
      width: 100%;
      padding: 0.625rem 1.25rem;
      border: 1px solid var(--dialog-accent);
      border-radius: 2rem;
      background: none;
      color: var(--dialog-accent);
      font: inherit;
    }
    .brand-button.filled {
      background: var(--dialog-accent);
      color: var(--dialog-background);
    }
    .brand-button[aria-disabled] {
      opacity: 0.6;
    }
    demo-design-system p {
      display: flex;
      flex-wrap: wrap;
      gap: 0.5rem;
    }
    demo-design-system output {
      overflow-wrap: anywhere;
    }
  `,
})
export class DesignSystem {
  readonly #dialogs = inject(DialogService);
  protected readonly name = signal('The Tea Room');
  protected readonly isOpen = signal(true);

  protected async rename(): Promise<void> {
    const name = await this.#dialogs.prompt({
      // Only because this example shares its app with others.
      ...config.defaults,
      title: 'Rename the shop',
      label: 'Name',
      value: this.name(),
      validate: (text) => (text.trim() ? null : 'Enter a name.'),
    });
    if (name !== null) this.name.set(name.trim());
  }

  protected async close(): Promise<void> {
    const question = { title: 'Close the shop?', okLabel: 'Close it' };
    if (await this.#dialogs.confirm({ ...config.defaults, ...question }))
      this.isOpen.set(false);
  }
}
