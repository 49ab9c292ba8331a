import {
  ApplicationRef,
  createComponent,
  EnvironmentInjector,
  type ComponentRef,
  type TemplateRef,
  type Type,
} from '@angular/core';
import { combine, dom, portsOf, type Undo } from 'ngx-parley/private';
import type { DialogController } from '../life/controller';
import { isTemplate } from '../options/values';
import { bindComponent, type Bindings } from './bind-component';
import { createContentInjector } from './content-injector';
import { Outlet, showTemplate } from './template-view';

/** Content that is on the page. */
export interface Mounted {
  component?: unknown;
  /** Passes the dialog's inputs and outputs on again. */
  bind?: (bindings: Bindings) => void;
  destroy: Undo;
}

export const isComponent = (value: unknown): value is Type<unknown> =>
  typeof value === 'function' && !!portsOf(value);

/** A way to check each view that is mounted, by the element that it is in. */
const checks = new Map<() => void, HTMLElement>();

/** Runs change detection on the content of one dialog. The rest of the app is none of its business, and may throw. */
export function checkContentIn(panel: HTMLElement | undefined): void {
  for (const [check, parent] of checks) if (panel?.contains(parent)) check();
}

/** Renders content into an element, now. If that throws, nothing of it is left. */
export function mount(
  content: Type<unknown> | TemplateRef<unknown> | Node,
  parent: HTMLElement,
  dialog: DialogController,
  bindings: Bindings = {},
): Mounted {
  if (content instanceof Node) {
    parent.append(content);
    return {
      destroy: () => {
        if (content.parentNode === parent) dom(content as ChildNode).remove();
      },
    };
  }

  const forTemplate = isTemplate(content);
  const [injector, destroyInjector] = createContentInjector(dialog, forTemplate);
  const undos: (Undo | undefined)[] = [destroyInjector];
  const destroy = (): void => combine(...undos.splice(0))();

  function create<T>(type: Type<T>): ComponentRef<T> {
    const { injector: given, viewContainerRef } = dialog.settings();
    const environmentInjector =
      (given ?? viewContainerRef?.injector)?.get(EnvironmentInjector, null) ?? dialog.injector;
    const ref = forTemplate
      ? createComponent(type, { environmentInjector: dialog.injector })
      : createComponent(type, { environmentInjector, elementInjector: injector });
    const check = (): void => dialog.attempt(() => ref.changeDetectorRef.detectChanges());
    checks.set(check, parent);
    undos.push(
      () => ref.destroy(),
      () => checks.delete(check),
    );
    dialog.injector.get(ApplicationRef).attachView(ref.hostView);
    return ref;
  }

  try {
    if (forTemplate) {
      showTemplate(content, create(Outlet), { parent, dialog, injector }, undos);
      return { destroy };
    }
    const ref = create(content);
    const element = ref.location.nativeElement as HTMLElement;
    const bind = bindComponent(ref, bindings);
    undos.push(() => dom(element).remove());
    parent.append(element);
    ref.changeDetectorRef.detectChanges();
    return { component: ref.instance, bind, destroy };
  } catch (error) {
    destroy();
    throw error;
  }
}
