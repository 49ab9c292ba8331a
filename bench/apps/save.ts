// A large form that is saved by our footer, or in MatDialog by a submit button and a check of the app's own.
import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { FormArray, FormControl, FormGroup, ReactiveFormsModule, Validators } from '@angular/forms';
import { applyEach, form, FormField, FormRoot, required } from '@angular/forms/signals';
import { MatDialog } from '@angular/material/dialog';
import { bootstrapApplication } from '@angular/platform-browser';
import { DialogService, injectDialogRef, KEEP_OPEN } from 'ngx-parley';
import { first, timer, map } from 'rxjs';
import { Root } from './root';

const query = new URLSearchParams(location.search);
const isOurs = query.get('library') === 'parley';
const content = query.get('content');
const rows = Array.from({ length: 2000 }, (_, i) => `Row ${i}`);
let saves = 0;
let startValidator = (): void => undefined;

@Component({
  selector: 'bench-reactive',
  imports: [ReactiveFormsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form [formGroup]="group" (ngSubmit)="submit()">
      @for (control of list.controls; track control) {
        <label>Name <input [formControl]="control" /></label>
      }
    </form>
  `,
})
class Reactive {
  readonly list = new FormArray(rows.map((text) => new FormControl(text, Validators.required)));
  readonly group = new FormGroup({ list: this.list });

  constructor() {
    if (isOurs) injectDialogRef({ form: this.group });
    if (content !== 'pending') return;
    const last = this.list.at(-1);
    startValidator = () => {
      last.setAsyncValidators(() => timer(100).pipe(map(() => null)));
      last.updateValueAndValidity();
    };
  }

  submit(): void {
    if (this.group.valid) saves++;
    else this.group.statusChanges.pipe(first((status) => status === 'VALID')).subscribe(() => saves++);
  }
}

@Component({
  selector: 'bench-signal',
  imports: [FormField, FormRoot],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form [formRoot]="fields">
      @for (field of fields; track field) {
        <label>Name <input [formField]="field" /></label>
      }
    </form>
  `,
})
class Signals {
  readonly fields = form(signal(rows), (path) => applyEach(path, (row) => required(row)), {
    submission: { action: async () => void saves++ },
  });

  constructor() {
    if (isOurs) injectDialogRef({ form: this.fields });
  }
}

@Component({
  selector: 'bench-table',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <table>
      @for (row of rows; track row) {
        <tr>
          <td>
            <b>{{ row }}</b>
          </td>
          <td><i>Open</i></td>
          <td><span>12.00</span></td>
          <td><a href="#row">Edit</a></td>
          <td>Today</td>
        </tr>
      }
    </table>
  `,
})
class Table {
  readonly rows = rows;
}

function saveTable(): typeof KEEP_OPEN {
  saves++;
  return KEEP_OPEN;
}

void bootstrapApplication(Root).then(({ injector }) => {
  const type: new () => object = content === 'table' ? Table : content === 'signal' ? Signals : Reactive;
  const action = content === 'table' ? saveTable : undefined;

  function open(): void {
    if (isOurs)
      injector
        .get(DialogService)
        .open(type, { title: 'Edit', buttons: [{ label: 'Save', kind: 'primary', action }] });
    else injector.get(MatDialog).open(type, { ariaLabel: 'Edit' });
  }

  function save(): void {
    startValidator();
    if (isOurs) document.querySelector<HTMLElement>('[data-default]')?.click();
    else if (action) action();
    else document.querySelector('form')?.requestSubmit();
  }

  Object.assign(window, { bench: { open, save, saves: () => saves } });
});
