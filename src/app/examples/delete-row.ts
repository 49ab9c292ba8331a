import { Component, inject, signal } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { DialogService } from 'ngx-parley';
import { Subject } from 'rxjs';

@Component({
  selector: 'demo-delete-row',
  template: `
    @for (file of files(); track file) {
      <div class="row">
        {{ file }}
        <button [attr.aria-label]="'Delete ' + file" (click)="deletes.next(file)">
          Delete
        </button>
      </div>
    } @empty {
      <p>No files are left.</p>
    }
  `,
  styles: `
    .row {
      display: flex;
      gap: 1rem;
      align-items: center;
      justify-content: space-between;
      padding-block: 0.375rem;
    }
  `,
})
export class DeleteRow {
  protected readonly files = signal(['budget.xlsx', 'minutes.docx', 'roadmap.pdf']);
  protected readonly deletes = new Subject<string>();

  constructor() {
    this.deletes
      .pipe(
        inject(DialogService).ifConfirmed((file) => ({
          title: `Delete ${file}?`,
          message: 'It will be gone for everyone. You cannot undo this.',
          icon: 'warning',
          okLabel: 'Delete',
          danger: true,
        })),
        takeUntilDestroyed(),
      )
      .subscribe((file) =>
        this.files.update((files) => files.filter((other) => other !== file)),
      );
  }
}
