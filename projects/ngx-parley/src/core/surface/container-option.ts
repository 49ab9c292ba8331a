import { combine, dom, holdAttribute, listen, setAttribute, type Undo } from 'ngx-parley/private';
import type { Settings } from '../options';

/** The element that the `container` option names. */
export function findContainer({ container }: Settings): HTMLElement | undefined {
  if (container === undefined) return undefined;
  const element =
    typeof container === 'string'
      ? document.querySelector<HTMLElement>(container)
      : container instanceof Element
        ? container
        : container?.nativeElement;
  if (element?.isConnected) return element;
  const name = typeof container === 'string' ? ` "${container}"` : '';
  throw new Error(
    `ngx-parley: the container${name} is not in the page. Open the dialog once it is rendered.`,
  );
}

/** Keeps an overlay's host over the visible part of a container, until undone. */
export function placeIn(container: HTMLElement, host: HTMLElement): Undo {
  const isStatic =
    getComputedStyle(container).position === 'static' || container.hasAttribute('data-dialog-container');
  const follow = (): void => {
    host.style.translate = `${container.scrollLeft}px ${container.scrollTop}px`;
  };
  setAttribute(host, 'data-contained', true);
  dom(container).append(host);
  follow();
  return combine(
    isStatic && holdAttribute(container, 'data-dialog-container'),
    listen(container, 'scroll', follow),
  );
}
