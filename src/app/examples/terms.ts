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
        (dialogClosed)="accepted.set(!!$event.result)"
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
        <button class="button" dialogClose>Not now</button>
        <button class="button primary" [dialogClose]="true">Accept</button>
      </div>
    </ng-template>
  `,
})
export class Terms {
  protected readonly address = inject(Location).prepareExternalUrl('/terms');
  protected readonly accepted = signal(false);
  protected readonly clauses = Array.from({ length: 24 });
}
