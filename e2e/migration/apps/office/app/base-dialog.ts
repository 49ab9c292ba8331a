/* eslint-disable @angular-eslint/prefer-inject -- Written as older apps are. */
import { Directive } from '@angular/core';
import { MatDialogRef } from '@angular/material/dialog';

@Directive()
export abstract class BaseDialog<T, R> {
  constructor(protected dialogRef: MatDialogRef<T, R>) {}

  finish(result: R) {
    this.dialogRef.close(result);
  }
}
