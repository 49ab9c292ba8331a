import { ApplicationRef, Component, createComponent, input, type Type } from '@angular/core';
import { MatTooltip } from '@angular/material/tooltip';
import { TooltipDialog } from 'ngx-parley';
import { start } from './shell';

@Component({
  selector: 'bench-parley-rows',
  imports: [TooltipDialog],
  template: `
    @for (row of rows(); track row) {
      <div>
        <button #edit>Edit {{ row }}</button>
        <p *tooltipDialog="edit; label: 'Edit'">Edit this row</p>
      </div>
    }
  `,
})
class ParleyRows {
  readonly rows = input<number[]>([]);
}

@Component({
  selector: 'bench-material-rows',
  imports: [MatTooltip],
  template: `
    @for (row of rows(); track row) {
      <div>
        <button matTooltip="Edit this row">Edit {{ row }}</button>
      </div>
    }
  `,
})
class MaterialRows {
  readonly rows = input<number[]>([]);
}

const TABLES: Record<string, Type<unknown>> = { parley: ParleyRows, material: MaterialRows };

// Here "opening" renders the table that the query string names.
void start((injector) => () => {
  const query = new URLSearchParams(location.search);
  const app = injector.get(ApplicationRef);
  const table = createComponent(TABLES[query.get('library') ?? 'parley'], {
    environmentInjector: app.injector,
  });
  table.setInput('rows', [...Array(Number(query.get('rows'))).keys()]);
  document.body.append(table.location.nativeElement);
  app.attachView(table.hostView);
  app.tick();
  return () => table.destroy();
});
