import { DestroyRef, type Injector, type TemplateRef } from '@angular/core';
import { injectorAt, type Undo } from 'ngx-parley/private';
import { isTemplate } from '../options';
import type { DialogController } from './controller';

/** Closes the dialog when its parent closes, or its injector or view container is destroyed. */
export function closeWithOwners(dialog: DialogController): void {
  const { injector, viewContainerRef, content, description, headerContent, footerContent } =
    dialog.settings();
  const destroyed = (): void => void dialog.dismiss('destroyed');

  for (const owner of [injector, viewContainerRef?.injector]) {
    try {
      dialog.onClose(owner?.get(DestroyRef, null)?.onDestroy(destroyed));
    } catch {
      // Both calls throw if the owner is already gone.
      destroyed();
    }
  }
  for (const template of [content, description, headerContent, footerContent]) {
    if (isTemplate(template) && !declarationOf(template)) destroyed();
  }
  dialog.onClose(dialog.parent?.onClose(() => dialog.dismiss('parent')));
}

/** The injector where a template is declared, unless that view has been destroyed. */
export function declarationOf(template: TemplateRef<unknown>): Injector | undefined {
  const injector = injectorAt(template.elementRef.nativeElement);
  return injector?.get(DestroyRef).destroyed ? undefined : injector;
}

/** Calls back when the view that declares a template is destroyed, until undone. */
export function onTemplateDestroyed(template: TemplateRef<unknown>, callback: () => void): Undo | undefined {
  const declaration = declarationOf(template);
  if (!declaration) callback();
  return declaration?.get(DestroyRef).onDestroy(callback);
}
