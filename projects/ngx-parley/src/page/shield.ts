import { closest, combine, listen, targetOf, type Undo } from 'ngx-parley/private';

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
    listen(window, 'click', onClick, true),
    listen(window, 'beforeinput', refuseIfSealed, true),
    listen(window, 'focus', stopIfSealed, true),
  );
}
