import {
  ApplicationRef,
  createComponent,
  EnvironmentInjector,
  reflectComponentType,
  type Binding,
  type ComponentRef,
  type TemplateRef,
  type Type,
} from '@angular/core';
import { combine, dom, type Undo } from 'ngx-parley/private';
import type { DialogController } from '../ref/controller';
import { isTemplate } from '../options';
import { ComponentBinder, type Bindings } from './bind-component';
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
  typeof value === 'function' && !!reflectComponentType(value as Type<unknown>);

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
  const { injector, destroy: destroyInjector } = createContentInjector(dialog, forTemplate);
  const undos: (Undo | undefined)[] = [destroyInjector];
  const destroy = (): void => combine(...undos.splice(0))();

  function create<T>(type: Type<T>, atCreation?: Binding[]): ComponentRef<T> {
    const { injector: given, viewContainerRef } = dialog.settings();
    const environmentInjector =
      (given ?? viewContainerRef?.injector)?.get(EnvironmentInjector, null) ?? dialog.injector;
    const ref = forTemplate
      ? createComponent(type, { environmentInjector: dialog.injector })
      : createComponent(type, { environmentInjector, elementInjector: injector, bindings: atCreation });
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
    const binder = new ComponentBinder(content);
    const ref = binder.create(bindings, (atCreation) => create(content, atCreation));
    const element = ref.location.nativeElement as HTMLElement;
    undos.push(() => dom(element).remove());
    parent.append(element);
    ref.changeDetectorRef.detectChanges();
    return { component: ref.instance, bind: (next) => binder.bind(next), destroy };
  } catch (error) {
    destroy();
    throw error;
  }
}
