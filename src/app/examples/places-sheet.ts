import { PercentPipe } from '@angular/common';
import { Component, inject, signal, type TemplateRef } from '@angular/core';
import { DialogService, sheet } from 'ngx-parley';

@Component({
  selector: 'demo-places-sheet',
  imports: [PercentPipe],
  template: `
    <button class="button" (click)="show(list)">Places nearby</button>
    <p>The sheet is at {{ snap() | percent }}.</p>

    <ng-template #list>
      <div class="fields">
        @for (place of places; track place) {
          <label class="check"><input type="checkbox" /> {{ place }}</label>
        }
      </div>
    </ng-template>
  `,
})
export class PlacesSheet {
  readonly #dialogs = inject(DialogService);
  protected readonly snap = signal(0.5);
  protected readonly places = [
    'Bakery',
    'Bank',
    'Bookshop',
    'Café',
    'Cinema',
    'Gym',
    'Harbour',
    'Library',
    'Market',
    'Museum',
    'Park',
    'Pharmacy',
    'Pool',
    'Station',
  ];

  protected show(list: TemplateRef<unknown>): void {
    this.#dialogs.open(list, {
      title: 'Places nearby',
      buttons: [{ label: 'Show on the map', kind: 'primary' }],
      features: [sheet({ snapPoints: [0.3, 0.5, 0.9], snap: this.snap })],
    });
  }
}
