import { DestroyRef, TemplateRef, ɵViewRef } from '@angular/core';
import type { DialogController } from './controller';

const templateDialogs = new WeakMap<TemplateRef<unknown>, Set<() => void>>();

/** Closes the dialog when its parent closes, or its injector, view container or template is destroyed. */
export function closeWithOwners(dialog: DialogController): void {
  const { injector, viewContainerRef, content, description } = dialog.settings();
  const destroyed = (): void => dialog.finish('destroyed');

  for (const owner of [injector, viewContainerRef?.injector]) {
    try {
      dialog.onClose(owner?.get(DestroyRef, null)?.onDestroy(destroyed));
    } catch {
      // Both calls throw if the owner is already gone.
      destroyed();
    }
  }
  for (const template of [content, description]) {
    if (template instanceof TemplateRef) dialog.onClose(onTemplateDestroyed(template, destroyed));
  }
  dialog.onClose(dialog.parent?.onClose(() => dialog.finish('parent')));
}

/** Angular has no public way from a template to the view that declares it. Without this one, only the check is lost. */
function onTemplateDestroyed(template: TemplateRef<unknown>, callback: () => void): (() => void) | undefined {
  const declaration = (
    template as unknown as { _declarationLView?: ConstructorParameters<typeof ɵViewRef>[0] }
  )._declarationLView;
  if (!declaration) return undefined;
  const view = new ɵViewRef(declaration);
  if (view.destroyed) return void callback();

  // A view's destroy hook cannot be withdrawn, so a template gets one, however often it is opened.
  const known = templateDialogs.get(template);
  const callbacks = known ?? new Set();
  templateDialogs.set(template, callbacks.add(callback));
  if (!known) view.onDestroy(runAll(callbacks));
  return () => void callbacks.delete(callback);
}

// Made out here, so that the hook does not hold on to the first dialog's callback.
const runAll = (callbacks: Set<() => void>) => (): void => callbacks.forEach((callback) => callback());
