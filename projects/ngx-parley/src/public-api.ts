export { DialogModule } from './dialog-module';
export { DialogService } from './dialog-service';

export type { TooltipDialogAnchor } from './tooltip-dialog/anchor';
export type { TooltipDialogPlacement } from './anchoring/placement';
export { TooltipDialog } from './tooltip-dialog/tooltip-dialog';
export type { TooltipDialogTrigger } from './tooltip-dialog/triggers';

export { Dialog } from './directives/dialog';
export { DialogButtonDirective } from './directives/dialog-button';
export { DialogClose } from './directives/dialog-close';
export type { DialogClosedEvent, DialogOpenedEvent } from './directives/dialog-events';
export { DialogActions, DialogContent, DialogDescription, DialogTitle } from './directives/dialog-parts';
export { DialogTrigger } from './directives/dialog-trigger';

export type { AlertOptions, ChoiceOptions, ConfirmOptions } from './messages/confirm';
export type { ComponentDialogOptions, DialogCalls } from './messages/dialog-calls';
export type { DelayedProgressOptions } from './operators/with-progress';
export type { ProgressOptions, ProgressRef, ProgressReporter } from './messages/progress';
export type { PromptOptions } from './messages/prompt';

export { anchorTo, type AnchorOptions, type AnchorTarget } from './anchoring/anchor-to';
export { draggable } from './features/draggable';
export { injectDialogRef } from './content/inject-dialog-ref';
export { html } from './content/html';
export { maximizable, type MaximizeOptions } from './features/maximizable';
export { resizable } from './features/resizable';
export { sheet, type SheetOptions } from './sheet/sheet';
export { swipeToClose } from './features/swipe-to-close';

export { KEEP_OPEN, type DialogButton, type DialogButtonOptions } from './options/button';
export type { DialogConfig, DialogLabels } from './options/config';
export {
  DIALOG_DATA,
  DialogRef,
  type AwaitableDialogRef,
  type DialogDataOf,
  type DialogResultOf,
  type DialogState,
} from './options/dialog-ref';
export type { DialogForm } from './options/form';
export { DialogLayers, type DialogLayerOptions } from './stack/layers';
export type { DialogMarkup } from './options/markup';
export type { CloseGuard, CloseReason, DialogIcon, DialogUpdate, DismissReason } from './options/options';
export type {
  DialogCommonOptions,
  DialogContext,
  DialogFeature,
  DialogFeatureContext,
  DialogOptions,
} from './options/setup';

export { ɵopenInContainer } from './surface/open-in-container';
export type {
  ContentArgument as ɵContentArgument,
  OptionsArgument as ɵOptionsArgument,
} from './messages/dialog-calls';
