import { Directionality } from '@angular/cdk/bidi';
import { DIALOG_DATA as CDK_DIALOG_DATA } from '@angular/cdk/dialog';
import { ComponentPortal, TemplatePortal, type ComponentType } from '@angular/cdk/portal';
import { Location } from '@angular/common';
import {
  afterNextRender,
  ApplicationRef,
  createComponent,
  EnvironmentInjector,
  Injector,
  NgZone,
  TemplateRef,
  type Binding,
  type ComponentRef,
  type Provider,
} from '@angular/core';
import {
  MAT_DIALOG_DATA,
  MAT_DIALOG_SCROLL_STRATEGY,
  MatDialogRef,
  MatDialogState,
  type MatDialogConfig,
} from '@angular/material/dialog';
import { DIALOG_DATA, DialogRef, ɵopenInContainer, type CloseGuard } from 'ngx-parley';
import { hasFocusWithin } from 'ngx-parley/focus';
import { uniqueId, type DialogInternals } from 'ngx-parley/private';
import { Container } from './container';
import { focusFirst, followSections } from './content';
import { Motion } from './motion';
import { Ref } from './ref';
import { containerFor, kindFor, optionsFor } from './shell';

/** Angular Material 22 adds `bindings`. */
type Config = MatDialogConfig & { bindings?: Binding[] };

/** Opens a dialog as Material would. The content is created now, and rendered with the next change detection. */
export function openDialog<T, R>(
  content: ComponentType<T> | TemplateRef<T>,
  config: Config,
  service: Injector,
): MatDialogRef<T, R> {
  config.id ||= uniqueId('mat-mdc-dialog');
  config.scrollStrategy ||= service.get(MAT_DIALOG_SCROLL_STRATEGY)();
  const container = createContainer(config, service);
  const panel = container.location.nativeElement as HTMLElement;
  const motion = new Motion(panel, config, service);
  const ref = new Ref<T, R>(config, motion, service);
  let dialog: (DialogRef & DialogInternals) | undefined;

  try {
    const canClose: CloseGuard = (reason) => ref.mayBeDismissed(reason);
    const options = { ...optionsFor(config), data: config.data, canClose };
    const kind = kindFor(config, (overlay) => ref.place(overlay));
    dialog = ɵopenInContainer(service, options, containerFor(panel, config), kind);
    ref.follow(dialog, () => container.destroy());
    attach(content, container.instance, { config, ref, dialog, service });
  } catch (error) {
    dialog?.close();
    container.destroy();
    throw error;
  }

  container.onDestroy(service.get(NgZone).runOutsideAngular(() => followSections(panel, dialog, config)));
  if (config.closeOnNavigation !== false) {
    const traversals = service.get(Location).subscribe(() => dialog.finish('navigation'));
    container.onDestroy(() => traversals.unsubscribe());
  }
  const focus = (): void => {
    const focusing = afterNextRender(() => focusFirst(panel, config), {
      injector: service,
      manualCleanup: true,
    });
    container.onDestroy(() => focusing.destroy());
  };
  ref.backdropClick().subscribe(() => {
    if (ref.getState() === MatDialogState.OPEN && !hasFocusWithin(panel)) focus();
  });
  if (!config.delayFocusTrap) focus();
  ref.enter(() => {
    if (config.delayFocusTrap) focus();
  });
  return Ref.asMaterial(ref);
}

function createContainer(
  { viewContainerRef, injector = viewContainerRef?.injector }: Config,
  service: Injector,
): ComponentRef<Container> {
  if (viewContainerRef) return viewContainerRef.createComponent(Container, { injector });
  const environmentInjector = injector?.get(EnvironmentInjector, null) ?? service.get(EnvironmentInjector);
  const container = createComponent(Container, { environmentInjector, elementInjector: injector ?? service });
  service.get(ApplicationRef).attachView(container.hostView);
  return container;
}

function attach<T, R>(
  content: ComponentType<T> | TemplateRef<T>,
  { outlet, views }: Container,
  { config, ref, dialog, service }: { config: Config; ref: Ref<T, R>; dialog: DialogRef; service: Injector },
): void {
  const { viewContainerRef, direction, data } = config;
  const parent = config.injector ?? viewContainerRef?.injector;
  const dialogRef = Ref.asMaterial(ref);
  const providers: Provider[] = [
    { provide: MatDialogRef, useValue: dialogRef },
    { provide: DialogRef, useValue: dialog },
    [MAT_DIALOG_DATA, CDK_DIALOG_DATA, DIALOG_DATA].map((provide) => ({ provide, useValue: data })),
  ];
  if (direction && !parent?.get(Directionality, null)) {
    const useFactory = (): Directionality => {
      const own = new Directionality();
      own.valueSignal.set(direction);
      return own;
    };
    providers.push({ provide: Directionality, useFactory });
  }

  if (content instanceof TemplateRef) {
    // With no parent, the template's own surroundings answer for what this lacks.
    const injector = Injector.create({ parent, providers });
    outlet.attach(new TemplatePortal<unknown>(content, views, { $implicit: data, dialogRef }, injector));
    return;
  }
  const injector = Injector.create({ parent: parent ?? service, providers });
  ref.componentRef = outlet.attachComponentPortal(
    new ComponentPortal(content, viewContainerRef, injector, null, config.bindings),
  );
  ref.componentInstance = ref.componentRef.instance;
  ref.componentRef.location.nativeElement.classList.add('mat-mdc-dialog-component-host');
}
