import { NgbModal } from '@ng-bootstrap/ng-bootstrap/modal';
import { start } from './shell';

void start((injector) => {
  const dialogs = injector.get(NgbModal);
  return (form) => {
    const ref = dialogs.open(form);
    return () => ref.close();
  };
});
