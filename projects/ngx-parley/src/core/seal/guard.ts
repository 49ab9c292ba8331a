import {
  activeElement,
  closest,
  combine,
  DIALOG,
  FocusHistory,
  HOST,
  isRendered,
  isTextField,
  listen,
  matches,
  setAttribute,
  targetOf,
  type Undo,
} from 'ngx-parley/private';

/** Marks what the seal hides. */
export const SEALED = 'data-dialog-sealed';

const HARMLESS_KEYS = /^(Control|Meta|Shift|Enter|Arrow|Home|End|Backspace|Delete)/;

const isInPage = (element?: Element): boolean => !!closest(element, `[${SEALED}]`);
const isSealed = (element?: Element): boolean => !!closest(element, `[${SEALED}],${HOST}[inert]`);

/**
 * Guards the sealed page, until undone. It calls `harden` whenever the user or a script is about to reach what only
 * `aria-hidden` seals. And it turns away what gets past `inert` too, which stops neither an access key nor an undo.
 */
export function guardPage(harden: () => void): Undo {
  const onReach = (event: Event): void => {
    if (isInPage(targetOf(event))) harden();
  };
  const onFocus = (event: Event): void => {
    onReach(event);
    if (isSealed(targetOf(event))) event.stopPropagation();
  };
  const onKeydown = (event: KeyboardEvent): void => {
    if (reachesPage(event)) harden();
  };
  const onClick = (click: MouseEvent): void => {
    // A label in the dialog may stand for a file input in the page.
    const { labels } = (targetOf(click) ?? {}) as Partial<HTMLInputElement>;
    if ([...(labels ?? [])].every(isSealed)) refuseIfSealed(click);
  };
  // Another library's modal writes the same attribute.
  const onRecords = (records: MutationRecord[]): void => {
    const rewritten = records
      .filter(({ oldValue }) => oldValue === 'true')
      .map(({ target }) => target as Element)
      .filter((element) => matches(element, `[${SEALED}]:not([inert])`));
    const theirs = rewritten.filter((element) => matches(element, '[aria-hidden]'));
    if (rewritten.length) harden();
    theirs.forEach(handOver);
  };
  // Not the page's shared observer, where asking for old values would have every inline style written out.
  const rewrites = new MutationObserver(onRecords);
  rewrites.observe(document, { subtree: true, attributeFilter: ['aria-hidden'], attributeOldValue: true });

  return combine(
    listen(window, 'focus', onFocus, true),
    // The backdrop may not cover all: the page can have its own top layer, and the dialog may be in a container.
    listen(window, 'pointerover', onReach, true),
    listen(window, 'keydown', onKeydown, true),
    listen(window, 'contextmenu', harden, true),
    listen(window, 'blur', harden),
    listen(window, 'click', onClick, true),
    listen(window, 'beforeinput', refuseIfSealed, true),
    () => rewrites.disconnect(),
    takeFocusFromFrames(),
  );
}

function refuseIfSealed(event: Event): void {
  if (!event.isTrusted || !isSealed(targetOf(event))) return;
  event.preventDefault();
  event.stopPropagation();
}

/** A frame takes focus even when it is inert, and the page hears only that its window has lost it. */
function takeFocusFromFrames(): Undo {
  const history = new FocusHistory((element) => !isSealed(element));
  let timer: ReturnType<typeof setTimeout> | undefined;
  const check = (): void => {
    // The app may be in a frame itself, and the user gone to the page around it.
    if (!document.hasFocus()) return;
    const active = activeElement();
    // Firefox reports nothing in place of such a frame.
    if (!active || isSealed(active)) history.last?.focus({ preventScroll: true });
  };
  history.note(activeElement());
  return combine(
    () => clearTimeout(timer),
    history.follow(document.body),
    listen(window, 'blur', () => {
      timer = setTimeout(check);
    }),
  );
}

/** Any shortcut may act on the page, but for those that edit or move in a field. The key codes hold for any layout. */
function reachesPage(event: KeyboardEvent): boolean {
  if (event.altKey || /^F\d|^(Browser|Find|Undo|Redo)/.test(event.key)) return true;
  if (!event.ctrlKey && !event.metaKey) return false;
  const letters = isTextField(targetOf(event)) ? /[ACVX]/ : /C/;
  return !HARMLESS_KEYS.test(event.key) && !letters.test(String.fromCharCode(event.keyCode));
}

/**
 * Leaves `aria-hidden` to the other modal, which may outlast ours. That took our attribute for the app's, and puts it
 * back as it closes, which would be for good.
 */
function handOver(element: Element): void {
  setAttribute(element, 'aria-hidden', 'true');
  const observer = new MutationObserver(() => {
    if (!matches(element, '[aria-hidden]')) return;
    element.removeAttribute('aria-hidden');
    const dialogs = [...document.querySelectorAll(DIALOG)];
    if (!dialogs.some((dialog) => !matches(dialog, '[data-dialog-part]') && isRendered(dialog)))
      observer.disconnect();
  });
  observer.observe(element, { attributeFilter: ['aria-hidden'] });
}
