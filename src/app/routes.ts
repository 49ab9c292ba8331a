import type { Routes } from '@angular/router';
import { EXAMPLES } from './catalogue';
import { ExamplePage } from './example-page';
import { FrontPage } from './front-page';
import { ManualPage } from './manual/manual-page';
import { loadPage } from './manual/pages';

export const routes: Routes = [
  { path: '', pathMatch: 'full', title: 'ngx-parley: dialogs for Angular', component: FrontPage },
  { path: 'manual/:name', component: ManualPage, resolve: { page: loadPage } },
  ...EXAMPLES.map((example) => ({
    path: example.path,
    title: `${example.title} · ngx-parley`,
    component: ExamplePage,
    data: { example },
    children: [{ path: '', component: example.component, ...example.route }],
  })),
  { path: '**', redirectTo: '' },
];
