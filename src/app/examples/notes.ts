import { Component, inject, signal } from '@angular/core';
import { DialogService, draggable, maximizable, resizable } from 'ngx-parley';
import { confirmDiscard } from 'ngx-parley/router';

@Component({
  selector: 'demo-note',
  template: `
    <textarea
      #field
      aria-label="Note"
      rows="4"
      (input)="text.set(field.value)"
    ></textarea>
  `,
  styles: `
    textarea {
      display: block;
      box-sizing: border-box;
      width: 100%;
      height: 100%;
      resize: none;
    }
  `,
})
class Note {
  protected readonly text = signal('');

  constructor() {
    confirmDiscard(() => !!this.text().trim(), { title: 'Discard this note?' });
  }
}

@Component({
  selector: 'demo-notes',
  template: `<button (click)="add()">New note</button>`,
})
export class Notes {
  readonly #dialogs = inject(DialogService);
  #count = 0;

  protected add(): void {
    const offset = 24 + (this.#count % 5) * 16;
    this.#dialogs.open(Note, {
      title: `Note ${++this.#count}`,
      modal: false,
      width: 280,
      position: { bottom: offset * 3 - 48, end: offset },
      features: [draggable(), resizable(), maximizable()],
    });
  }
}
