import {
  ApplicationRef,
  createComponent,
  EnvironmentInjector,
  Injector,
  reflectComponentType,
  TemplateRef,
  type ComponentRef,
  type Type,
} from '@angular/core';
import { combine, type Undo } from 'ngx-parley/private';
import { bindComponent, type Bindings } from './bind-component';
import { DIALOG_DATA, DialogRef } from '../options/dialog-ref';
import type { DialogContext } from '../options/options';
import type { Settings } from '../options/settings';
import { forwardChecks, Outlet } from './template-view';

/** Content that is on the page. */
export interface Mounted {
  component?: unknown;
  /** Passes the dialog's inputs and outputs on again. */
  bind?: (bindings: Bindings) => void;
  destroy: Undo;
}

export const isComponent = (value: unknown): value is Type<unknown> =>
  typeof value === 'function' && !!reflectComponentType(value as Type<unknown>);

/** Renders content into an element, now. If that throws, nothing of it is left. */
export function mount(
  content: Type<unknown> | TemplateRef<unknown> | Node,
  parent: HTMLElement,
  dialog: DialogRef & { readonly injector: EnvironmentInjector; settings(): Settings },
  bindings: Bindings = {},
): Mounted {
  if (content instanceof Node) {
    const nodes = content instanceof DocumentFragment ? [...content.childNodes] : [content as ChildNode];
    parent.append(content);
    return {
      destroy: () => nodes.filter((node) => node.parentNode === parent).forEach((node) => node.remove()),
    };
  }

  const { injector: given, viewContainerRef, providers = [] } = dialog.settings();
  const isTemplate = content instanceof TemplateRef;
  const owner = given ?? viewContainerRef?.injector;
  const injector = Injector.create({
    // A template asks this injector before its own surroundings, so the app's as its parent would hide those.
    parent: owner ?? (isTemplate && !providers.length ? undefined : dialog.injector),
    providers: [
      { provide: DialogRef, useValue: dialog },
      { provide: DIALOG_DATA, useValue: dialog.data },
      ...providers,
    ],
  });
  const undos: Undo[] = [() => injector.destroy()];
  const destroy = (): void => combine(...undos.splice(0))();

  function create<T>(type: Type<T>): ComponentRef<T> {
    const environmentInjector = (owner ?? dialog.injector).get(EnvironmentInjector, dialog.injector);
    const ref = createComponent(type, { environmentInjector, elementInjector: injector });
    undos.push(() => ref.destroy());
    dialog.injector.get(ApplicationRef).attachView(ref.hostView);
    return ref;
  }

  try {
    if (isTemplate) {
      const context: DialogContext = {
        $implicit: dialog,
        get data() {
          return dialog.data;
        },
      };
      const outlet = create(Outlet);
      const view = outlet.instance.container.createEmbeddedView(content, context, { injector });
      undos.push(() => view.destroy());
      parent.append(...(view.rootNodes as Node[]));
      outlet.changeDetectorRef.detectChanges();
      undos.push(forwardChecks(outlet.instance, content, dialog.injector));
      return { destroy };
    }
    const ref = create(content);
    const element = ref.location.nativeElement as HTMLElement;
    const bind = bindComponent(ref, bindings);
    undos.push(() => element.remove());
    parent.append(element);
    ref.changeDetectorRef.detectChanges();
    return { component: ref.instance, bind, destroy };
  } catch (error) {
    destroy();
    throw error;
  }
}
