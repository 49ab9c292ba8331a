/** Safari ends composition just before keydown, so there only the key code tells (WebKit bug 165004). */
export const belongsToIme = (event: KeyboardEvent): boolean => event.isComposing || event.keyCode === 229;

/** WebKitGTK has no name for the key in Shift+Tab. */
export const isTab = (event: KeyboardEvent): boolean => event.key === 'Tab' || event.keyCode === 9;

/** Escape as a command: no modifier, and not for an input method. */
export const isEscape = (event: KeyboardEvent): boolean =>
  (event.key === 'Escape' || event.keyCode === 27) &&
  !belongsToIme(event) &&
  !(event.altKey || event.ctrlKey || event.metaKey || event.shiftKey);
