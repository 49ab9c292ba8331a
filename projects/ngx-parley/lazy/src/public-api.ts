export { confirmGuard, type ConfirmGuardOptions } from './confirm-guard';
export { LazyDialogService } from './lazy-dialog-service';
export { provideDialogs } from './provide-dialogs';
