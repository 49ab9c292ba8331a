// For size only: MatDialog with the least that an app adds in order to confirm, prompt and show progress.
import { Component } from '@angular/core';
import { MatButton } from '@angular/material/button';
import {
  MatDialog,
  MatDialogActions,
  MatDialogClose,
  MatDialogContent,
  MatDialogTitle,
} from '@angular/material/dialog';
import { MatProgressBar } from '@angular/material/progress-bar';
import { start } from './shell';

@Component({
  selector: 'bench-message',
  imports: [MatButton, MatDialogActions, MatDialogClose, MatDialogContent, MatDialogTitle, MatProgressBar],
  template: `
    <h2 mat-dialog-title>Title</h2>
    <mat-dialog-content><input #field aria-label="Answer" /><mat-progress-bar /></mat-dialog-content>
    <mat-dialog-actions><button matButton [mat-dialog-close]="field.value">OK</button></mat-dialog-actions>
  `,
})
class Message {}

void start((injector) => () => {
  const ref = injector.get(MatDialog).open(Message);
  return () => ref.close();
});
