import { Component, inject, type TemplateRef } from '@angular/core';
import { DialogService, draggable, maximizable, resizable } from 'ngx-parley';

@Component({
  selector: 'demo-notes',
  template: `
    <button class="button" (click)="add(note)">New note</button>
    <ng-template #note>
      <textarea aria-label="Note" rows="4"></textarea>
    </ng-template>
  `,
})
export class Notes {
  readonly #dialogs = inject(DialogService);
  #count = 0;

  protected add(note: TemplateRef<unknown>): void {
    const offset = 24 + (this.#count % 5) * 48;
    this.#dialogs.open(note, {
      title: `Note ${++this.#count}`,
      modal: false,
      width: 300,
      position: { bottom: offset, end: offset },
      features: [draggable(), resizable(), maximizable()],
    });
  }
}
