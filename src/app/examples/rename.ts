import { Component, signal } from '@angular/core';
import { DialogActions, DialogClose, TooltipDialog } from 'ngx-parley';

@Component({
  selector: 'demo-rename',
  imports: [DialogActions, DialogClose, TooltipDialog],
  template: `
    <div class="row">
      <b>{{ title() }}</b>
      <button class="button" #rename>Rename</button>
    </div>

    <form
      *tooltipDialog="
        rename;
        placement: 'bottom-end';
        label: 'Rename';
        onSubmit: save
      "
    >
      <label>Title <input name="title" required [value]="title()" /></label>
      <div dialogActions>
        <button class="button" dialogClose>Cancel</button>
        <button class="button primary">Save</button>
      </div>
    </form>
  `,
})
export class Rename {
  protected readonly title = signal('Quarterly report');

  protected save(data: FormData): void {
    this.title.set(`${data.get('title')}`);
  }
}
