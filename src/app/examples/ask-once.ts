import { Component, inject, signal, type TemplateRef } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { DialogService } from 'ngx-parley';

@Component({
  selector: 'demo-ask-once',
  imports: [FormsModule],
  template: `
    <button (click)="archive(count, remember)">Archive a message</button>
    <p role="status">Archived: {{ archived() }}</p>

    <ng-template #count>{{ archived() }} so far</ng-template>
    <ng-template #remember>
      <label>
        <input type="checkbox" [(ngModel)]="isTicked" /> Don't ask again
      </label>
    </ng-template>
  `,
})
export class AskOnce {
  readonly #dialogs = inject(DialogService);
  protected readonly archived = signal(0);
  protected readonly isTicked = signal(false);
  #asks = true;

  protected async archive(
    headerContent: TemplateRef<unknown>,
    footerContent: TemplateRef<unknown>,
  ): Promise<void> {
    if (this.#asks) {
      this.isTicked.set(false);
      const isSure = await this.#dialogs.confirm({
        title: 'Archive this message?',
        message: 'You can find it in the archive later.',
        okLabel: 'Archive',
        size: 'md',
        headerContent,
        footerContent,
      });
      if (!isSure) return;
      this.#asks = !this.isTicked();
    }
    this.archived.update((count) => count + 1);
  }
}
