/* eslint-disable @angular-eslint/prefer-inject, @angular-eslint/prefer-standalone -- Written as older apps are. */
import { Component, Inject, Injectable } from '@angular/core';
import { MAT_DIALOG_DATA, MatDialog, MatDialogConfig, MatDialogRef } from '@angular/material/dialog';
import type { Observable } from 'rxjs';
import { BaseDialog } from './base-dialog';

@Component({
  standalone: false,
  template: `
    <h2 mat-dialog-title>{{ question }}</h2>
    <div mat-dialog-actions>
      <button [mat-dialog-close]="false">No</button>
      <button cdkFocusInitial (click)="finish(true)">Yes</button>
    </div>
  `,
})
export class ConfirmComponent extends BaseDialog<ConfirmComponent, boolean> {
  constructor(
    dialogRef: MatDialogRef<ConfirmComponent, boolean>,
    @Inject(MAT_DIALOG_DATA) public question: string,
  ) {
    super(dialogRef);
  }
}

@Injectable({ providedIn: 'root' })
export class ConfirmService {
  constructor(private dialog: MatDialog) {}

  ask(question: string): Observable<boolean | undefined> {
    const config: MatDialogConfig = { role: 'alertdialog', data: question };
    config.disableClose = true;
    return this.dialog.open(ConfirmComponent, config).afterClosed();
  }

  warn(text: string) {
    if (this.dialog.getDialogById('warning')) return;
    this.dialog.open(ConfirmComponent, { id: 'warning', data: text });
  }
}
