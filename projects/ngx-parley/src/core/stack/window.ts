import { firstTabbable, hasFocusWithin } from 'ngx-parley/focus';
import { activeElement, combine, contains, FocusHistory, listen, raise, type Undo } from 'ngx-parley/private';
import { WINDOW } from './kinds';
import type { Layer } from './layer';
import type { DialogStack } from './stack';

const isWindow = (layer: Layer): boolean => layer.kind() === WINDOW;

/** Where focus last was before it entered a window. */
let lastInPage: WeakRef<HTMLElement> | undefined;

/**
 * What a dialog does while it is not modal: a press or focus brings it to the front, and F6 moves between the front
 * window and the page, as it does between the panes of a desktop app.
 */
export function actAsWindow(layer: Layer, stack: DialogStack): Undo {
  const { panel } = layer;
  const inPage = (element: Element): boolean =>
    !stack.layers.some((other) => isWindow(other) && contains(other.host, element));
  const inWindow = new FocusHistory((element) => contains(panel, element));

  function onFocus({ relatedTarget }: FocusEvent): void {
    if (!isWindow(layer)) return;
    if (relatedTarget instanceof HTMLElement && inPage(relatedTarget))
      lastInPage = new WeakRef(relatedTarget);
    inWindow.note(activeElement());
    toFront();
  }

  function toFront(): void {
    const above = stack.above(layer);
    if (!isWindow(layer) || !above.length || !above.every(isWindow)) return;
    stack.raise(layer);
    if (layer.host.popover) {
      raise(layer.host);
      stack.seal();
    } else {
      stack.layers.filter(isWindow).forEach(({ host }, i, all) => {
        host.style.zIndex = `${1001 - all.length + i}`;
      });
    }
  }

  function onKeydown(event: KeyboardEvent): void {
    if (event.key !== 'F6' || event.defaultPrevented || stack.layers.findLast(isWindow) !== layer) return;
    if (stack.isCovered(layer)) return;
    event.preventDefault();
    if (hasFocusWithin(panel)) {
      lastInPage?.deref()?.focus();
      if (hasFocusWithin(panel)) firstTabbable(document.body, { filter: inPage })?.focus();
    } else {
      inWindow.last?.focus();
      layer.focus?.();
    }
  }

  return combine(
    listen(panel, 'pointerdown', toFront),
    listen(panel, 'focusin', onFocus),
    listen(document.documentElement, 'keydown', onKeydown),
  );
}
