import { Component, inject } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MAT_DIALOG_DATA, MatDialogModule, MatDialogRef } from '@angular/material/dialog';

export interface Item {
  name: string;
}

@Component({ imports: [FormsModule, MatDialogModule], templateUrl: './rename.html' })
export class Rename {
  readonly ref = inject(MatDialogRef<Rename, Item>);
  name = inject<Item>(MAT_DIALOG_DATA).name;
  submits = 0;

  save() {
    this.submits++;
    if (this.name) this.ref.close({ name: this.name });
  }
}
