import { Component, inject, signal } from '@angular/core';
import { DialogService } from 'ngx-parley';
import { map, timer } from 'rxjs';

@Component({
  selector: 'demo-messages',
  template: `
    <p class="buttons">
      @for (alert of alerts; track alert.icon) {
        <button (click)="dialogs.alert(alert)">
          {{ alert.title }}
        </button>
      }
      <button (click)="dialogs.alert({ title: 'Starred', icon: star })">
        Starred
      </button>
      <button (click)="addFolder()">New folder</button>
    </p>
    <output>Folders: {{ folders().join(', ') }}</output>
    <ng-template #star>⭐</ng-template>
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
export class Messages {
  protected readonly dialogs = inject(DialogService);
  protected readonly folders = signal(['Invoices']);
  protected readonly alerts = [
    {
      icon: 'info',
      title: 'Update ready',
      message: 'It will be installed tonight.',
    },
    {
      icon: 'success',
      title: 'Invoice sent',
      message: 'A copy is in your outbox.',
    },
    { icon: 'warning', title: 'Almost full', message: '9.6 GB of 10 GB are used.' },
    {
      icon: 'error',
      title: 'Export failed',
      message: 'Row 4: no date.\nRow 9: <b> is no number.',
    },
  ] as const;

  protected async addFolder(): Promise<void> {
    const name = await this.dialogs.prompt({
      title: 'New folder',
      label: 'Name',
      value: 'Invoices',
      required: true,
      validate: (text) =>
        // Stands for a request to the server.
        timer(300).pipe(map(() => this.#faultIn(text.trim()))),
    });
    if (name !== null) this.folders.update((folders) => [...folders, name.trim()]);
  }

  #faultIn(name: string): string | null {
    if (!name) return 'Enter a name.';
    return this.folders().includes(name) ? 'That name is taken.' : null;
  }
}
