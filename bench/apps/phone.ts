// router.ts, with sheets and a routed dialog.
import { provideRouter } from '@angular/router';
import { DialogService, sheet } from 'ngx-parley';
import { closeOnBack, dialogRoute } from 'ngx-parley/router';
import { Root } from './root';
import { start } from './shell';

void start(
  (injector) => (form) => {
    const ref = injector.get(DialogService).open(form, { title: 'Edit', features: [sheet(), closeOnBack()] });
    return () => ref.close();
  },
  [provideRouter([dialogRoute({ path: '**', component: Root })])],
);
