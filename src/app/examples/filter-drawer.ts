import { Component, signal } from '@angular/core';
import { Dialog, swipeToClose, type DialogOptions } from 'ngx-parley';
import { closeOnBack } from 'ngx-parley/router';

@Component({
  selector: 'demo-filter-drawer',
  imports: [Dialog],
  template: `
    <button (click)="filtering.set(true)">Filters</button>

    <ng-template dialog keepAlive [(open)]="filtering" [dialogOptions]="options">
      <div class="fields">
        <label class="keyword">Keyword <input /></label>
        <label><input type="checkbox" /> In stock</label>
        <label><input type="checkbox" /> On sale</label>
      </div>
    </ng-template>
  `,
  styles: `
    .fields,
    .keyword {
      display: grid;
      gap: 0.5rem;
    }
  `,
})
export class FilterDrawer {
  protected readonly filtering = signal(false);
  protected readonly options: DialogOptions = {
    title: 'Filters',
    drawer: 'end',
    size: 'sm',
    buttons: [{ label: 'Done', kind: 'primary' }],
    features: [swipeToClose(), closeOnBack()],
  };
}
