// Puts a dialog together from Material's and the CDK's own classes, as their services would.
import { FocusTrapFactory } from '@angular/cdk/a11y';
import { Directionality } from '@angular/cdk/bidi';
import {
  DEFAULT_DIALOG_CONFIG,
  DIALOG_DATA,
  DialogConfig,
  DialogRef as CdkDialogRef,
} from '@angular/cdk/dialog';
import { createGlobalPositionStrategy, createOverlayRef, OverlayRef } from '@angular/cdk/overlay';
import { ComponentPortal, TemplatePortal, type ComponentType } from '@angular/cdk/portal';
import { ANIMATION_MODULE_TYPE, Injector, TemplateRef, type Binding, type Provider } from '@angular/core';
import { MATERIAL_ANIMATIONS } from '@angular/material/core';
import { MAT_DIALOG_DATA, MatDialogConfig, MatDialogContainer, MatDialogRef } from '@angular/material/dialog';

/** Angular Material 22 adds `bindings`. */
export type Config = MatDialogConfig & { bindings?: Binding[] };

/** Attaches Material's container to a new overlay. */
export function attachContainer(config: Config, service: Injector): CdkDialogRef {
  const all = { ...(service.get(DEFAULT_DIALOG_CONFIG, null) ?? new DialogConfig()), ...config };
  const { scrollStrategy, panelClass, hasBackdrop, backdropClass, direction, viewContainerRef } = all;
  const { width, height, minWidth, minHeight, maxWidth, maxHeight } = all;
  const positionStrategy = createGlobalPositionStrategy(service).centerHorizontally().centerVertically();
  const overlay = createOverlayRef(service, {
    ...{ width, height, minWidth, minHeight, maxWidth, maxHeight },
    ...{ positionStrategy, scrollStrategy, panelClass, hasBackdrop, direction },
    backdropClass: backdropClass || undefined,
    disableAnimations: isStill(config, service),
  });
  // Material's ref does all the closing.
  const passive = { disableClose: true, closePredicate: undefined, closeOnOverlayDetachments: false };
  const cdkRef = new CdkDialogRef(overlay, { ...all, ...passive, positionStrategy } as never);

  // The container's trap only finds the first focus. With no anchors, it leaves Tab to the library.
  const traps = { create: (panel: HTMLElement) => service.get(FocusTrapFactory).create(panel, true) };
  const injector = Injector.create({
    parent: config.injector ?? viewContainerRef?.injector ?? service,
    providers: [
      { provide: DialogConfig, useValue: config },
      { provide: FocusTrapFactory, useValue: traps },
      { provide: OverlayRef, useValue: overlay },
    ],
  });
  try {
    const { instance } = overlay.attach(new ComponentPortal(MatDialogContainer, viewContainerRef, injector));
    return Object.assign(cdkRef, { containerInstance: instance });
  } catch (error) {
    overlay.dispose();
    throw error;
  }
}

/** Creates the content, which is rendered with the next change detection. */
export function attachContent<T, R>(
  content: ComponentType<T> | TemplateRef<T>,
  { ref, cdkRef }: { ref: MatDialogRef<T, R>; cdkRef: CdkDialogRef },
  { viewContainerRef, injector: parent = viewContainerRef?.injector, direction, data, bindings }: Config,
  { service, more }: { service: Injector; more: Provider[] },
): void {
  const container = cdkRef.containerInstance as MatDialogContainer;
  const providers: Provider[] = [
    ...more,
    { provide: MatDialogRef, useValue: ref },
    { provide: MatDialogContainer, useValue: container },
    { provide: MAT_DIALOG_DATA, useValue: data },
    { provide: DIALOG_DATA, useValue: data },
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
    const context = { $implicit: data, dialogRef: ref };
    container.attachTemplatePortal(new TemplatePortal<unknown>(content, null as never, context, injector));
    return;
  }
  const injector = Injector.create({ parent: parent ?? service, providers });
  const componentRef = container.attachComponentPortal(
    new ComponentPortal(content, viewContainerRef, injector, null, bindings),
  );
  for (const each of [cdkRef, ref])
    Object.assign(each, { componentRef, componentInstance: componentRef.instance });
}

/** Whether the backdrop comes and goes with no fade. */
function isStill({ enterAnimationDuration, exitAnimationDuration }: Config, injector: Injector): boolean {
  return (
    [enterAnimationDuration, exitAnimationDuration].some((time) => `${time}` === '0') ||
    !!injector.get(MATERIAL_ANIMATIONS, null)?.animationsDisabled ||
    injector.get(ANIMATION_MODULE_TYPE, null) === 'NoopAnimations' ||
    !!globalThis.matchMedia?.('(prefers-reduced-motion)').matches
  );
}
