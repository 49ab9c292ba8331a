export { closeOnBack } from './close-on-back';
export { confirmDiscard } from './confirm-discard';
export { confirmGuard, type ConfirmGuardOptions } from './confirm-guard';
export { confirmUnload } from './confirm-unload';
export { dialogRoute, type DialogRoute } from './dialog-route';
