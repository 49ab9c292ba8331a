import { Component, inject, signal, type TemplateRef } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { DialogService } from 'ngx-parley';

@Component({
  selector: 'demo-ask-once',
  imports: [FormsModule],
  template: `
    <button class="button" (click)="archive(count, remember)">
      Archive a message
    </button>
    <p role="status">Archived: {{ archived() }}</p>

    <ng-template #count
      ><span class="muted">{{ archived() }} so far</span></ng-template
    >
    <ng-template #remember>
      <label class="check"
        ><input type="checkbox" [(ngModel)]="isTicked" /> Don't ask again</label
      >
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
      const question = {
        title: 'Archive this message?',
        message: 'You can find it in the archive later.',
        okLabel: 'Archive',
      };
      if (
        !(await this.#dialogs.confirm({
          ...question,
          size: 'md',
          headerContent,
          footerContent,
        }))
      )
        return;
      this.#asks = !this.isTicked();
    }
    this.archived.update((count) => count + 1);
  }
}
