import { MatDialog } from 'ngx-parley/material';
import { start } from './shell';

void start((injector) => {
  const dialogs = injector.get(MatDialog);
  return (form) => {
    const ref = dialogs.open(form, { ariaLabel: 'Contact' });
    return () => ref.close();
  };
});
