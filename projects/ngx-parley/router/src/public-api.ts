export { closeOnBack } from './close-on-back';
export { confirmDiscard } from './confirm-discard';
export { confirmGuard, type ConfirmGuardOptions } from 'ngx-parley/lazy';
export { confirmUnload } from './confirm-unload';
export { dialogRoute, type DialogRoute } from './dialog-route';
