import { Location } from '@angular/common';
import { Component, inject, signal } from '@angular/core';
import { DialogModule } from 'ngx-parley';

@Component({
  selector: 'demo-terms',
  imports: [DialogModule],
  template: `
    <p>
      Please read
      <a
        [href]="address"
        [dialogTrigger]="terms"
        (dialogClosed)="onClosed($event.result)"
        >the terms</a
      >.
    </p>
    <output>{{ accepted() ? 'Accepted.' : 'Not accepted yet.' }}</output>

    <ng-template #terms>
      <h2 dialogTitle>Terms of the tool library</h2>
      <p dialogDescription>They apply to everything that you borrow.</p>
      <div dialogContent>
        @for (clause of clauses; track $index) {
          <p>
            {{ $index + 1 }}. Bring tools back clean, dry and on time, and tell us
            if one is broken.
          </p>
        }
      </div>
      <div dialogActions>
        <button dialogClose>Not now</button>
        <button [dialogClose]="true">Accept</button>
      </div>
    </ng-template>
  `,
})
export class Terms {
  // The page that shows the terms, for a click that opens a new tab.
  protected readonly address = inject(Location).prepareExternalUrl('/terms');
  protected readonly accepted = signal(false);
  protected readonly clauses = Array.from({ length: 24 });

  protected onClosed(result: unknown): void {
    // To read the terms again, and close them, withdraws nothing.
    if (result) this.accepted.set(true);
  }
}
