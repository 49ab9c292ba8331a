export { DialogHarness, type DialogHarnessFilters } from './dialog-harness';
export { FakeDialogs, provideFakeDialogs, type FakeDialogCall, type FakeDialogScript } from './fake-dialogs';
export { MessageHarness } from './message-harness';
export { mountDialogContent, type MountedDialogContent } from './mount-content';
export { TooltipDialogHarness, type TooltipDialogHarnessFilters } from './tooltip-dialog-harness';
