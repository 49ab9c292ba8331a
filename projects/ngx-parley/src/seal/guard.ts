import {
  closest,
  combine,
  DIALOG,
  dom,
  isRendered,
  isTextField,
  listen,
  matches,
  observeTree,
  targetOf,
  type Undo,
} from 'ngx-parley/private';

const HARMLESS_KEYS = /^(Control|Meta|Shift|Enter|Arrow|Home|End|Backspace|Delete)/;

/** Calls back, until undone, whenever the user or a script is about to reach what is sealed by `aria-hidden` alone. */
export function watchForBreach(page: Document, sealed: string, onBreach: () => void): Undo {
  const window = page.defaultView ?? page;
  const onReach = (event: Event): void => {
    if (closest(targetOf(event), sealed)) onBreach();
  };
  const onKeydown = (event: KeyboardEvent): void => {
    if (reachesPage(event)) onBreach();
  };
  // Another library's modal writes the same attribute.
  const onRecords = (records: MutationRecord[]): void => {
    const rewritten = records.filter(
      ({ oldValue, target }) => oldValue === 'true' && matches(target as Element, `${sealed}:not([inert])`),
    );
    for (const { target } of rewritten)
      if (matches(target as Element, '[aria-hidden]')) undoRestore(target as Element);
    if (rewritten.length) onBreach();
  };

  return combine(
    listen(window, 'focus', onReach, true),
    // The backdrop may not cover all: the page can have its own top layer, and the dialog may be in a container.
    listen(window, 'pointerover', onReach, true),
    listen(window, 'keydown', onKeydown, true),
    listen(window, 'contextmenu', onBreach, true),
    listen(window, 'blur', onBreach),
    observeTree(page, onRecords, ['aria-hidden']),
  );
}

/** Any shortcut may act on the page, but for those that edit or move in a field. The key codes hold for any layout. */
function reachesPage(event: KeyboardEvent): boolean {
  if (event.altKey || /^F\d|^(Browser|Find|Undo|Redo)/.test(event.key)) return true;
  if (!event.ctrlKey && !event.metaKey) return false;
  const letters = isTextField(targetOf(event)) ? /[ACVX]/ : /C/;
  return !HARMLESS_KEYS.test(event.key) && !letters.test(String.fromCharCode(event.keyCode));
}

/** The other modal took our `aria-hidden` for the app's. It puts that back as it closes, which would be for good. */
function undoRestore(element: Element): void {
  const observer = new MutationObserver(() => {
    if (!matches(element, '[aria-hidden]')) return;
    dom(element).removeAttribute('aria-hidden');
    const dialogs = [...dom(element).ownerDocument.querySelectorAll(DIALOG)];
    if (!dialogs.some((dialog) => !matches(dialog, '[data-dialog-part]') && isRendered(dialog)))
      observer.disconnect();
  });
  observer.observe(element, { attributeFilter: ['aria-hidden'] });
}
