export { createFocusManager, type FocusManager } from './focus-manager';
export { findFocusTarget, type FocusTarget } from './focus-target';
export { inertOthers, type InertOptions } from './inert-others';
export {
  allFocusable,
  allTabbable,
  firstTabbable,
  hasFocusWithin,
  hasTabbable,
  lastTabbable,
  nextTabbable,
  previousTabbable,
  type FocusQuery,
  type FocusStepQuery,
} from './queries';
export { saveFocus, type ReturnFocus } from './save-focus';
export { isFocusable, isTabbable } from './tab-order';
export { trapFocus, type FocusTrapHandle, type FocusTrapOptions } from './trap-focus';
export { TrapFocus } from './trap-focus-directive';
