import { LazyDialogService, provideDialogs } from 'ngx-parley/lazy';
import { start } from './shell';

void start(
  (injector) => {
    const dialogs = injector.get(LazyDialogService);
    return (form) => {
      const opening = dialogs.open(form, { ariaLabel: 'Contact' });
      return () => void opening.then((ref) => ref.close());
    };
  },
  [provideDialogs(() => import('./dialog-config'))],
);
