export { DialogModule } from './dialog-module';
export { DialogService } from './dialog-service';

export type { TooltipDialogAnchor } from './anchored/tooltip-dialog/anchor';
export type { TooltipDialogPlacement } from './anchored/placement';
export { TooltipDialog } from './anchored/tooltip-dialog/tooltip-dialog';
export type { TooltipDialogTrigger } from './anchored/tooltip-dialog/triggers';

export { Dialog } from './directives/dialog';
export { DialogButtonDirective } from './directives/dialog-button';
export { DialogClose } from './directives/dialog-close';
export type { DialogClosedEvent, DialogOpenedEvent } from './directives/dialog-events';
export { DialogActions, DialogContent, DialogDescription, DialogTitle } from './directives/dialog-parts';
export { DialogTrigger } from './directives/dialog-trigger';

export type { AlertOptions, ChoiceOptions, ConfirmOptions } from './helpers/confirm';
export type { ComponentDialogOptions, DialogCalls } from './helpers/dialog-calls';
export type { DelayedProgressOptions } from './helpers/with-progress';
export type { ProgressOptions, ProgressRef, ProgressReporter } from './helpers/progress';
export type { PromptOptions } from './helpers/prompt';

export { anchorTo, type AnchorOptions, type AnchorTarget } from './anchored/anchor-to';
export { draggable } from './features/draggable';
export { injectDialogRef } from './core/content/inject-dialog-ref';
export { html } from './features/html';
export { maximizable, type MaximizeOptions } from './features/maximizable';
export { resizable } from './features/resizable';
export { sheet, type SheetOptions } from './features/sheet/sheet';
export { swipeToClose } from './features/swipe-to-close';

export { KEEP_OPEN, type DialogButton, type DialogButtonOptions } from './core/options/button';
export type { DialogConfig, DialogLabels } from './core/options/config';
export {
  DIALOG_DATA,
  DialogRef,
  type AwaitableDialogRef,
  type DialogDataOf,
  type DialogResultOf,
  type DialogState,
} from './core/options/dialog-ref';
export type { DialogForm } from './core/options/form';
export { DialogLayers, type DialogLayerOptions } from './core/stack/layers';
export type { DialogMarkup } from './core/options/markup';
export type {
  CloseGuard,
  CloseReason,
  DialogIcon,
  DialogUpdate,
  DismissReason,
} from './core/options/options';
export type {
  DialogCommonOptions,
  DialogContext,
  DialogFeature,
  DialogFeatureContext,
  DialogOptions,
} from './core/options/setup';

export { ɵopenInContainer } from './open-in-container';
export type {
  ContentArgument as ɵContentArgument,
  OptionsArgument as ɵOptionsArgument,
} from './helpers/dialog-calls';
