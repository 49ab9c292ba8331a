import { ApplicationRef, createComponent } from '@angular/core';
import { start } from './shell';

void start((injector) => {
  const app = injector.get(ApplicationRef);
  return (form) => {
    const dialog = document.body.appendChild(document.createElement('dialog'));
    const ref = createComponent(form, { environmentInjector: app.injector, hostElement: dialog });
    app.attachView(ref.hostView);
    dialog.showModal();
    return () => {
      dialog.close();
      ref.destroy();
      dialog.remove();
    };
  };
});
