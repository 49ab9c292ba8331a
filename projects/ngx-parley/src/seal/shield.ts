import { activeElement, closest, combine, listen, targetOf, type Undo } from 'ngx-parley/private';

/** Until undone, turns away what reaches the sealed page all the same. `inert` stops neither an access key nor an undo. */
export function shieldPage(window: EventTarget, sealed: string): Undo {
  const isSealed = (element?: Element): boolean => !!closest(element, sealed);
  const stopIfSealed = (event: Event): void => {
    if (isSealed(targetOf(event))) event.stopPropagation();
  };
  const refuseIfSealed = (event: Event): void => {
    if (!event.isTrusted || !isSealed(targetOf(event))) return;
    event.preventDefault();
    event.stopPropagation();
  };
  const onClick = (click: MouseEvent): void => {
    // A label in the dialog may stand for a file input in the page.
    const { labels } = (targetOf(click) ?? {}) as Partial<HTMLInputElement>;
    if ([...(labels ?? [])].every(isSealed)) refuseIfSealed(click);
  };
  return combine(
    takeFocusFromFrames(window, isSealed),
    listen(window, 'click', onClick, true),
    listen(window, 'beforeinput', refuseIfSealed, true),
    listen(window, 'focus', stopIfSealed, true),
  );
}

/** A frame takes focus even when it is inert, and the page hears only that its window has lost it. */
function takeFocusFromFrames(window: EventTarget, isSealed: (element?: Element) => boolean): Undo {
  let lastFocused = activeElement(document);
  let timer: ReturnType<typeof setTimeout> | undefined;
  const remember = (event: Event): void => {
    const focused = targetOf(event);
    if (focused && !isSealed(focused)) lastFocused = focused;
  };
  const check = (): void => {
    // The app may be in a frame itself, and the user gone to the page around it.
    if (!document.hasFocus()) return;
    const active = activeElement(document);
    // Firefox reports nothing in place of such a frame.
    if (!active || isSealed(active)) lastFocused?.focus({ preventScroll: true });
  };
  return combine(
    () => clearTimeout(timer),
    listen(window, 'focusin', remember, true),
    listen(window, 'blur', () => {
      timer = setTimeout(check);
    }),
  );
}
