import { Dialog } from '@angular/cdk/dialog';
import { start } from './shell';

void start((injector) => {
  const dialogs = injector.get(Dialog);
  return (form) => {
    const ref = dialogs.open(form, { ariaLabel: 'Contact' });
    return () => ref.close();
  };
});
