import { Component, signal } from '@angular/core';
import { DialogActions, DialogClose, TooltipDialog } from 'ngx-parley';

@Component({
  selector: 'demo-rename',
  imports: [DialogActions, DialogClose, TooltipDialog],
  template: `
    <div class="row">
      <b>{{ title() }}</b>
      <button #rename>Rename</button>
    </div>

    <form
      *tooltipDialog="
        rename;
        placement: 'bottom-end';
        label: 'Rename';
        onSubmit: save
      "
    >
      <label
        >Title
        <input
          name="title"
          required
          pattern=".*\\S.*"
          title="More than spaces"
          [value]="title()"
      /></label>
      <div dialogActions>
        <button type="button" dialogClose>Cancel</button>
        <button>Save</button>
      </div>
    </form>
  `,
  styles: `
    .row {
      display: flex;
      gap: 1rem;
      align-items: center;
      justify-content: space-between;
    }
    b {
      overflow-wrap: anywhere;
    }
    label {
      display: grid;
      gap: 0.25rem;
    }
  `,
})
export class Rename {
  protected readonly title = signal('Quarterly report');

  protected save(data: FormData): void {
    this.title.set(`${data.get('title')}`.trim());
  }
}
