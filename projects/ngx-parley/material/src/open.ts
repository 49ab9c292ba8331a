import { Platform } from '@angular/cdk/platform';
import type { ComponentType } from '@angular/cdk/portal';
import { type Injector, type TemplateRef } from '@angular/core';
import { MAT_DIALOG_SCROLL_STRATEGY, MatDialogRef, type MatDialogContainer } from '@angular/material/dialog';
import { DIALOG_DATA, DialogRef } from 'ngx-parley';
import { activeElement, uniqueId } from 'ngx-parley/private';
import { attachContainer, attachContent, type Config } from './assemble';
import { Partner } from './partner';

/** Opens a dialog that Material's own container and ref run, and gives it a partner on the library's stack. */
export function openDialog<T, R>(
  content: ComponentType<T> | TemplateRef<T>,
  given: Config,
  service: Injector,
): MatDialogRef<T, R> {
  // Material has these only while the app gives no defaults of its own.
  const config: Config = { role: 'dialog', autoFocus: 'first-tabbable', restoreFocus: true, ...given };
  config.id ||= uniqueId('mat-mdc-dialog');
  config.scrollStrategy ||= service.get(MAT_DIALOG_SCROLL_STRATEGY)();
  // Focus will have entered the dialog by the time that the container looks.
  const opener = service.get(Platform).isBrowser && activeElement();
  const restoreFocus = config.restoreFocus === true ? (opener ?? false) : config.restoreFocus;
  const cdkRef = attachContainer({ ...config, restoreFocus }, service);

  const partner = new Partner<T, R>(cdkRef, config);
  const ref = new MatDialogRef<T, R>(
    cdkRef as never,
    { ...config, closePredicate: (result) => partner.mayClose(result as R) },
    cdkRef.containerInstance as MatDialogContainer,
  );
  try {
    ref.updatePosition(config.position);
    const more = [
      { provide: DialogRef, useValue: partner.join(ref, service) },
      { provide: DIALOG_DATA, useValue: config.data },
    ];
    attachContent(content, { ref, cdkRef }, config, { service, more });
    return ref;
  } catch (error) {
    cdkRef.close();
    throw error;
  }
}
