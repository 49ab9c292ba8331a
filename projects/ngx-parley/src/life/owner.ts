import { DestroyRef, type TemplateRef } from '@angular/core';
import { addTo, declaringView } from 'ngx-parley/private';
import { isTemplate } from '../options/values';
import type { DialogController } from './controller';

const templateDialogs = new WeakMap<TemplateRef<unknown>, Set<() => void>>();

/** Closes the dialog when its parent closes, or its injector or view container is destroyed. */
export function closeWithOwners(dialog: DialogController): void {
  const { injector, viewContainerRef, content, description } = dialog.settings();
  const destroyed = (): void => dialog.closeFor('destroyed');

  for (const owner of [injector, viewContainerRef?.injector]) {
    try {
      dialog.onClose(owner?.get(DestroyRef, null)?.onDestroy(destroyed));
    } catch {
      // Both calls throw if the owner is already gone.
      destroyed();
    }
  }
  for (const template of [content, description]) {
    if (isTemplate(template) && declaringView(template)?.destroyed) destroyed();
  }
  dialog.onClose(dialog.parent?.onClose(() => dialog.closeFor('parent')));
}

/** Calls back when the view that declares a template is destroyed, until undone. */
export function onTemplateDestroyed(
  template: TemplateRef<unknown>,
  callback: () => void,
): (() => void) | undefined {
  const view = declaringView(template);
  if (!view) return undefined;
  if (view.destroyed) {
    callback();
    return undefined;
  }

  // A view's destroy hook cannot be withdrawn, so a template gets one, however often it is opened.
  const known = templateDialogs.get(template);
  const callbacks = known ?? new Set();
  templateDialogs.set(template, callbacks);
  if (!known) view.onDestroy(runAll(callbacks));
  return addTo(callbacks, callback);
}

// Made out here, so that the hook does not hold on to the first dialog's callback.
const runAll = (callbacks: Set<() => void>) => (): void => callbacks.forEach((callback) => callback());
