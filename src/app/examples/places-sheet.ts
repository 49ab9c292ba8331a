import { PercentPipe } from '@angular/common';
import { Component, inject, signal, type TemplateRef } from '@angular/core';
import { DialogService, sheet } from 'ngx-parley';

@Component({
  selector: 'demo-places-sheet',
  imports: [PercentPipe],
  template: `
    <button (click)="show(list)">Places nearby</button>
    <p>The sheet is at {{ snap() | percent }}. Chosen: {{ chosen.size }}.</p>

    <ng-template #list>
      @for (place of places; track place) {
        <label
          ><input
            type="checkbox"
            [checked]="chosen.has(place)"
            (change)="toggle(place)"
          />
          {{ place }}</label
        >
      }
    </ng-template>
  `,
  styles: `
    label {
      display: block;
      padding-block: 0.5rem;
    }
  `,
})
export class PlacesSheet {
  readonly #dialogs = inject(DialogService);
  protected readonly snap = signal(0.5);
  protected readonly chosen = new Set<string>();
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

  protected toggle(place: string): void {
    if (!this.chosen.delete(place)) this.chosen.add(place);
  }

  protected show(list: TemplateRef<unknown>): void {
    this.#dialogs.open(list, {
      title: 'Places nearby',
      buttons: [{ label: 'Done', kind: 'primary' }],
      features: [sheet({ snapPoints: [0.3, 0.5, 0.9], snap: this.snap })],
    });
  }
}
