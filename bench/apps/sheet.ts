import { DialogService, sheet } from 'ngx-parley';
import { start } from './shell';

void start((injector) => {
  const dialogs = injector.get(DialogService);
  return (form) => {
    const features = [sheet({ snapPoints: [0.4, 0.9] })];
    const ref = dialogs.open(form, { title: 'Edit', buttons: [{ label: 'Save' }], features });
    return () => ref.close();
  };
});
