import {
  afterNextRender,
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  inject,
  untracked,
  ViewContainerRef,
  type AfterRenderRef,
  type ComponentRef,
  type DoCheck,
  type EmbeddedViewRef,
  type Injector,
  type TemplateRef,
} from '@angular/core';
import { combine, dom, type Undo } from 'ngx-parley/private';
import type { DialogController } from '../ref/controller';
import { declarationOf, onTemplateDestroyed } from '../ref/owner';
import type { DialogContext } from '../options';

/** Holds a template's view. In a container where it is declared, its nodes would move whenever their row does. */
@Component({ selector: 'dialog-outlet', template: '', changeDetection: ChangeDetectionStrategy.OnPush })
export class Outlet implements DoCheck {
  readonly container = inject(ViewContainerRef);
  onDirty?: () => void;

  // The host view of an OnPush component is itself checked only when something in it has asked.
  ngDoCheck(): void {
    this.onDirty?.();
  }
}

/**
 * An event in a template changes the fields of its component, but Angular marks only the place that shows it. This
 * passes such marks on to where it is declared. Its undo does so once more, for an event that closes the dialog.
 */
function forwardChecks(outlet: Outlet, template: TemplateRef<unknown>, injector: Injector): Undo {
  const mark = (): void => declarationOf(template)?.get(ChangeDetectorRef).markForCheck();
  let marking: AfterRenderRef | undefined;
  // A mark that is made during a check is not acted on. One that is made just after is, within the same tick.
  outlet.onDirty = () => {
    marking?.destroy();
    marking = untracked(() => afterNextRender(mark, { injector, manualCleanup: true }));
  };
  return combine(mark, () => marking?.destroy());
}

/**
 * A template can be given the dialog's providers only through an injector for its view. In such a view Angular lets
 * `@Host()` see past a component, so an `ngModel` inside a custom control finds the form around that control.
 */
function explained(error: unknown): unknown {
  if (!(error instanceof Error) || !/^NG0135[0-2]/.test(error.message)) return error;
  return new Error(
    `ngx-parley: in a dialog's template, an ngModel inside a custom control joins the form around that control. If that is the case here, give the inner ngModel [ngModelOptions]="{ standalone: true }", or open the form as a component.\n${error.message}`,
    { cause: error },
  );
}

/** Where a template is shown. */
interface Place {
  parent: HTMLElement;
  dialog: DialogController;
  injector: Injector;
}

/** The outlet in which each template was last shown, for as long as it is. */
const lastShown = new WeakMap<TemplateRef<unknown>, { outlet: Outlet; view: EmbeddedViewRef<unknown> }>();

/** Renders a template through an outlet. It adds its undos as it goes, since the content may throw. */
export function showTemplate(
  template: TemplateRef<unknown>,
  { instance: outlet, changeDetectorRef }: ComponentRef<Outlet>,
  { parent, dialog, injector }: Place,
  undos: (Undo | undefined)[],
): void {
  const context: DialogContext = {
    $implicit: dialog,
    get data() {
      return dialog.data;
    },
  };
  const view = outlet.container.createEmbeddedView(template, context, { injector });
  undos.push(() => {
    if (lastShown.get(template)?.view === view) lastShown.delete(template);
    view.destroy();
  });
  parent.append(...(view.rootNodes as Node[]));
  try {
    changeDetectorRef.detectChanges();
  } catch (error) {
    throw typeof ngDevMode === 'undefined' || ngDevMode ? explained(error) : error;
  }

  // Projected nodes have moved here from a view that is on its way out, which would take them with it.
  const previous = lastShown.get(template);
  if (previous?.view.rootNodes.some((node: Node) => dom(node).parentNode === parent)) {
    previous.outlet.container.detach();
    parent.append(...(view.rootNodes as Node[]));
  }
  lastShown.set(template, { outlet, view });
  undos.push(
    forwardChecks(outlet, template, dialog.injector),
    onTemplateDestroyed(template, () => dialog.dismiss('destroyed')),
  );
}
