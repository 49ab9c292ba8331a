import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  inject,
  ViewContainerRef,
  ɵViewRef,
  type DoCheck,
  type Injector,
  type TemplateRef,
  type ViewRef,
} from '@angular/core';
import type { Undo } from 'ngx-parley/private';

/** The view that declares a template. Angular has no public way there, so every caller can do without it. */
export function declaringView(template: TemplateRef<unknown>): ViewRef | undefined {
  const { _declarationLView } = template as unknown as {
    _declarationLView?: ConstructorParameters<typeof ɵViewRef>[0];
  };
  return _declarationLView && new ɵViewRef(_declarationLView);
}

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
  const mark = (): void => void (declaration?.destroyed || declaration?.markForCheck());
  // A mark that is made during a check is not acted on. One made just after is, within the same tick.
  outlet.onDirty = () => afterNextRender(mark, { injector });
  return mark;
}
