import { Component, inject, signal, type TemplateRef } from '@angular/core';
import { MatDialog, MatDialogActions, MatDialogClose, MatDialogTitle } from '@angular/material/dialog';
import { Router } from '@angular/router';
import { Counter, Keys, Table, Terms, Upload } from './dialogs';
import { LOCKED } from './options';
import { Rename, type Item } from './rename';

@Component({
  selector: 'app-root',
  imports: [MatDialogActions, MatDialogClose, MatDialogTitle],
  templateUrl: './shop.html',
})
export class Shop {
  private readonly dialog = inject(MatDialog);
  private readonly router = inject(Router);
  readonly log = signal('');

  rename() {
    this.dialog
      .open<Rename, Item, Item>(Rename, {
        // Wide enough for a long name.
        width: '420px',
        data: { name: 'Lamp' },
      })
      .afterClosed()
      .subscribe((item) => this.log.set(item === undefined ? 'dismissed' : `name: ${item.name}`));
  }

  async showTerms() {
    await this.router.navigateByUrl('/basket');
    this.dialog
      .open(Terms, { ...LOCKED, restoreFocus: false })
      .afterClosed()
      .subscribe((accepted) => this.log.set(`accepted: ${accepted}`));
  }

  upload() {
    this.dialog.open(Upload);
  }

  showTable(width: number) {
    this.dialog.open(Table, { data: width });
  }

  count() {
    const ref = this.dialog.open(Counter);
    ref.componentInstance.start = 5;
    ref.componentInstance.stepped.subscribe((value) => this.log.set(`stepped to ${value}`));
    ref.afterClosed().subscribe(() => this.log.set(`ended at ${ref.componentInstance.value}`));
  }

  greet(template: TemplateRef<unknown>) {
    const ref = this.dialog.open(template, { data: 'Ada' });
    ref.afterClosed().subscribe((answer) => this.log.set(answer));
  }

  showKeys() {
    this.dialog.open(Keys);
  }
}
