import { MatDialog } from '@angular/material/dialog';
import { start } from './shell';

void start((injector) => {
  const dialogs = injector.get(MatDialog);
  return (form) => {
    const ref = dialogs.open(form, { ariaLabel: 'Contact' });
    return () => ref.close();
  };
});
