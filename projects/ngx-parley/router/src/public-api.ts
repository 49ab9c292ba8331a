export { closeOnBack } from './close-on-back';
export { confirmGuard, type ConfirmGuardOptions } from './confirm-guard';
export { confirmUnload } from './confirm-unload';
export { dialogRoute, type DialogRoute } from './dialog-route';
