import { DialogService } from 'ngx-parley';
import { start } from './shell';

void start((injector) => {
  const dialogs = injector.get(DialogService);
  return (form) => {
    const ref = dialogs.open(form, { ariaLabel: 'Contact' });
    return () => ref.close();
  };
});
