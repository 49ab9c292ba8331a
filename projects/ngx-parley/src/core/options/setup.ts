// The options that mention a `DialogRef`, which in turn takes the others in `update()`.
import type { Injector, Provider, ViewContainerRef } from '@angular/core';
import type { DialogRef } from './dialog-ref';
import type { DialogLayout } from './layout';
import type { DialogBehaviour, DialogFrameOptions, DialogUpdate, DismissReason } from './options';

/** What a content template is given: `let-ref` and `let-data="data"`. */
export interface DialogContext<R = unknown, D = unknown> {
  /** The dialog's ref. */
  $implicit: DialogRef<R, D>;
  /** The `data` option. */
  data: D;
}

/** Extra behaviour for a dialog, such as `draggable()`. */
export interface DialogFeature {
  /** Called once the dialog is rendered. What it returns is called as the dialog closes. */
  attach(context: DialogFeatureContext): (() => void) | undefined;
}

/** What a feature works with. */
export interface DialogFeatureContext {
  /** The dialog's ref. */
  ref: DialogRef;
  /** The dialog's box. */
  panel: HTMLElement;
  /** The app's injector. */
  injector: Injector;
  /** Dismisses the dialog as the user would: through `canClose` and the cancel button. */
  dismiss(reason: DismissReason): Promise<boolean>;
}

/** The options that are read once, as the dialog opens. */
export interface DialogSetup {
  /** The panel's `id`. Opening an id that is open focuses that dialog and returns its ref. Default: generated. */
  id?: string;
  /** The content sees this injector's providers, and closes when it is destroyed. Default: the app's. */
  injector?: Injector;
  /** Works like `injector`, with this container's injector. Default: none. */
  viewContainerRef?: ViewContainerRef;
  /** More providers for the content, destroyed with it. Default: none. */
  providers?: readonly Provider[];
  /** Another dialog. When that closes, this one closes too. Default: none. */
  parent?: DialogRef;
  /** An element, or its selector, to render and centre in. Default: the viewport. */
  container?: HTMLElement | { nativeElement: HTMLElement } | string;
  /** Whether to use the browser's top layer, which paints over any `z-index`. Default: the CDK's setting, `true`. */
  topLayer?: boolean;
  /** Opt-in behaviour, such as `draggable()`. Default: none. */
  features?: readonly DialogFeature[];
}

/** The options that mean the same for any content. */
export interface DialogCommonOptions extends DialogFrameOptions, DialogLayout, DialogBehaviour, DialogSetup {}

/** Everything that `open()` takes. */
export interface DialogOptions<R = unknown, D = unknown, C = unknown>
  extends DialogUpdate<R, C>, DialogSetup {
  /** Reaches the content as `ref.data` and `DIALOG_DATA`. Default: none. */
  data?: D;
}
