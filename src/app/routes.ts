import type { Routes } from '@angular/router';
import { EXAMPLES } from './catalogue';
import { ExampleList } from './example-list';
import { ExamplePage } from './example-page';
import { FrontPage } from './front-page';
import { ManualPage } from './manual/manual-page';
import { loadPage } from './manual/pages';
import { NotFound } from './not-found';

export const routes: Routes = [
  { path: '', pathMatch: 'full', title: 'ngx-parley: dialogs for Angular', component: FrontPage },
  { path: 'examples', title: 'Examples · ngx-parley', component: ExampleList },
  { path: 'manual', pathMatch: 'full', redirectTo: 'manual/start' },
  {
    path: 'manual/:name',
    component: ManualPage,
    resolve: { page: loadPage },
    // A page that could not be fetched is tried again.
    runGuardsAndResolvers: (from, to) => !from.data['page'] || from.params['name'] !== to.params['name'],
  },
  ...EXAMPLES.map((example) => ({
    path: example.path,
    title: `${example.title} · ngx-parley`,
    component: ExamplePage,
    data: { example },
    children: [{ path: '', component: example.component, ...example.route }],
  })),
  { path: '**', title: 'No such page · ngx-parley', component: NotFound },
];
