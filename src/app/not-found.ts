import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RouterLink } from '@angular/router';

/** Stands in for a URL that leads nowhere. */
@Component({
  selector: 'demo-not-found',
  imports: [RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <h1 tabindex="-1">No such page</h1>
    <p>
      Nothing is at this address. Try the search, the <a routerLink="/manual/start">manual</a> or the
      <a routerLink="/examples">examples</a>.
    </p>
  `,
})
export class NotFound {}
