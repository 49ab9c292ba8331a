import { Component, inject, input, signal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { DialogModule, DialogService, type DialogButton } from 'ngx-parley';

@Component({
  selector: 'demo-material-button',
  imports: [DialogModule, MatButton],
  template: `
    <button
      [matButton]="button().kind === 'primary' ? 'filled' : 'text'"
      [dialogButton]="button()"
      #b="dialogButton"
      [disabled]="b.disabled()"
    >
      {{ b.busy() ? 'Working…' : b.label() }}
    </button>
  `,
  // In an app, the Material theme sets these.
  styles: `
    :host {
      --mat-sys-primary: light-dark(#005cbb, #abc7ff);
      --mat-sys-on-primary: light-dark(#fff, #002f65);
      --mat-sys-on-surface: light-dark(#1a1b1f, #e3e2e6);
      --mat-sys-corner-full: 9999px;
      --mat-sys-label-large-weight: 500;
      --mat-sys-hover-state-layer-opacity: 0.08;
      --mat-sys-focus-state-layer-opacity: 0.12;
    }
  `,
})
export class MaterialButton {
  readonly button = input.required<DialogButton>();
}

@Component({
  selector: 'demo-material-buttons',
  template: `
    <button (click)="publish()">Publish the post</button>
    <p role="status">{{ status() }}</p>
  `,
})
export class MaterialButtons {
  readonly #dialogs = inject(DialogService);
  protected readonly status = signal('');

  protected async publish(): Promise<void> {
    const isPublished = await this.#dialogs.confirm({
      title: 'Publish the post?',
      message: 'Everyone who follows you will get an email.',
      okLabel: 'Publish',
      action: () => new Promise((resolve) => setTimeout(resolve, 600)),
      // An app gives this once, among the defaults of provideDialogs().
      buttonComponent: MaterialButton,
    });
    this.status.set(isPublished ? 'Published.' : 'Still a draft.');
  }
}
