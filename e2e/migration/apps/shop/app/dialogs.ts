import { Component, EventEmitter, inject, Input, Output, signal, type OnInit } from '@angular/core';
import {
  MAT_DIALOG_DATA,
  MatDialog,
  MatDialogActions,
  MatDialogClose,
  MatDialogContent,
  MatDialogRef,
  MatDialogTitle,
} from '@angular/material/dialog';
import { RouterLink } from '@angular/router';

@Component({
  imports: [MatDialogTitle, MatDialogContent, MatDialogActions, MatDialogClose, RouterLink],
  template: `
    <h2 matDialogTitle>Terms of sale</h2>
    <div mat-dialog-content>
      <a routerLink="/privacy">Privacy</a>
      <p style="height: 1500px">Small print</p>
    </div>
    <div mat-dialog-actions><button [matDialogClose]="false">Decline</button></div>
  `,
})
export class Terms {}

@Component({
  template: '<button (click)="lock(true)">Start</button><button (click)="lock(false)">Stop</button>',
})
export class Upload {
  private readonly ref = inject<MatDialogRef<Upload>>(MatDialogRef);

  lock(locked: boolean) {
    this.ref.disableClose = locked;
  }
}

@Component({
  imports: [MatDialogContent],
  template: `
    <header style="background: teal; padding: 16px">Prices</header>
    <mat-dialog-content><div [style.width.px]="width">Rows</div></mat-dialog-content>
  `,
})
export class Table {
  readonly width = inject(MAT_DIALOG_DATA);
}

@Component({ template: '<button (click)="stepped.emit((value = value + 1))">Step from {{ value }}</button>' })
export class Counter implements OnInit {
  @Input() start = 0;
  @Output() readonly stepped = new EventEmitter<number>();
  value = 0;

  ngOnInit() {
    this.value = this.start;
  }
}

@Component({ template: '<button (click)="closeAll()">Close all</button>' })
export class Help {
  private readonly dialog = inject(MatDialog);

  closeAll() {
    this.dialog.closeAll();
  }
}

@Component({ template: '<p>Pressed {{ key() }}</p><button (click)="help()">Help</button>' })
export class Keys {
  private readonly dialog = inject(MatDialog);
  readonly key = signal('');

  constructor() {
    inject(MatDialogRef)
      .keydownEvents()
      .subscribe(({ key }) => this.key.set(key));
  }

  help() {
    this.dialog.open(Help);
  }
}
