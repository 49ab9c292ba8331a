import { Component, signal } from '@angular/core';
import { Dialog, swipeToClose, type DialogOptions } from 'ngx-parley';
import { closeOnBack } from 'ngx-parley/router';

@Component({
  selector: 'demo-filter-drawer',
  imports: [Dialog],
  template: `
    <button class="button" (click)="filtering.set(true)">Filters</button>

    <ng-template dialog keepAlive [(open)]="filtering" [dialogOptions]="options">
      <div class="fields">
        <label>Keyword <input /></label>
        <label class="check"><input type="checkbox" /> In stock</label>
        <label class="check"><input type="checkbox" /> On sale</label>
      </div>
    </ng-template>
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
