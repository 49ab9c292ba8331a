/* eslint-disable @angular-eslint/prefer-inject, @angular-eslint/prefer-standalone -- Written as older apps are. */
import { Component, Injectable } from '@angular/core';
import { MatDialog, MatDialogRef } from '@angular/material/dialog';
import { BaseDialog } from '../base-dialog';
import { Log } from '../log';

/** Provided by the lazy module alone. */
@Injectable()
export class Roster {
  readonly name = 'Grace';
}

@Component({
  selector: 'app-sign-off',
  standalone: false,
  template: '<mat-dialog-actions align="end"><button mat-dialog-close>Leave</button></mat-dialog-actions>',
})
export class SignOffComponent {}

@Component({
  standalone: false,
  template: '<button (click)="finish(roster.name)">Pick {{ roster.name }}</button><app-sign-off />',
})
export class PersonComponent extends BaseDialog<PersonComponent, string> {
  constructor(
    dialogRef: MatDialogRef<PersonComponent, string>,
    public roster: Roster,
  ) {
    super(dialogRef);
  }
}

@Component({ standalone: false, template: '<button (click)="pick()">Staff</button>' })
export class StaffComponent {
  private ref?: MatDialogRef<PersonComponent, string>;

  constructor(
    private dialog: MatDialog,
    private log: Log,
  ) {}

  pick() {
    this.ref = this.dialog.open(PersonComponent, { position: { top: '40px' } });
    this.ref.afterClosed().subscribe((name) => this.log.text.set(`picked ${JSON.stringify(name)}`));
  }
}
