import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  inject,
  ViewContainerRef,
  type DoCheck,
  type Injector,
  type TemplateRef,
} from '@angular/core';
import { declaringView, type Undo } from 'ngx-parley/private';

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
 * passes such marks on to where it is declared. Returns the same for an event that closes the dialog.
 */
export function forwardChecks(outlet: Outlet, template: TemplateRef<unknown>, injector: Injector): Undo {
  const declaration = declaringView(template);
  const mark = (): void => {
    if (declaration && !declaration.destroyed) declaration.markForCheck();
  };
  // A mark that is made during a check is not acted on. One made just after is, within the same tick.
  outlet.onDirty = () => afterNextRender(mark, { injector });
  return mark;
}
