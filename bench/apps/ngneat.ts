import { DialogService } from '@ngneat/dialog';
import { start } from './shell';

void start((injector) => {
  const dialogs = injector.get(DialogService);
  return (form) => {
    const ref = dialogs.open(form);
    return () => ref.close();
  };
});
