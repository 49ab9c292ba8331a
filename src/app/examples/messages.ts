import { Component, inject, signal } from '@angular/core';
import { DialogService } from 'ngx-parley';
import { map, timer } from 'rxjs';

@Component({
  selector: 'demo-messages',
  template: `
    <div class="buttons">
      @for (alert of alerts; track alert.icon) {
        <button class="button" (click)="dialogs.alert(alert)">
          {{ alert.title }}
        </button>
      }
      <button
        class="button"
        (click)="dialogs.alert({ title: 'Starred', icon: star })"
      >
        Starred
      </button>
      <button class="button primary" (click)="addFolder()">New folder</button>
    </div>
    <output>Folders: {{ folders().join(', ') }}</output>
    <ng-template #star>⭐</ng-template>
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
        timer(300).pipe(
          map(() => (this.folders().includes(text) ? 'That name is taken.' : null)),
        ),
    });
    if (name !== null) this.folders.update((folders) => [...folders, name]);
  }
}
