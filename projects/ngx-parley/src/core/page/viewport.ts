import { clamp, combine, listen, type Undo } from 'ngx-parley/private';

/**
 * Keeps a fixed element on the screen of a phone. A virtual keyboard covers a part of the box for fixed elements, and a
 * page that is wider than the screen enlarges that box.
 */
export function fitVisualViewport(element: HTMLElement): Undo | undefined {
  const root = document.documentElement;
  const viewport = window.visualViewport;
  if (!viewport) return undefined;

  // The element is never smaller than the screen, so that a user who has zoomed in can pan over it.
  const span = (at: string, offset: number, visible: number, least: number): string[] => {
    const size = Math.max(visible, least);
    return [`${clamp(parseFloat(at) || 0, offset + visible - size, offset)}px`, `${size}px`];
  };
  const fit = (): void => {
    const { style } = element;
    const { left, top } = style;
    Object.assign(style, { left: '', top: '', width: '', height: '' });
    if (element.getBoundingClientRect().width > root.clientWidth + 1) {
      [style.left, style.width] = span(left, viewport.offsetLeft, viewport.width, root.clientWidth);
      [style.top, style.height] = span(top, viewport.offsetTop, viewport.height, root.clientHeight);
    }
    // Zoom shrinks the visual viewport too, and there the user wants to pan. iOS zooms in on a field with small text.
    if (viewport.height * viewport.scale < root.clientHeight - 2)
      [style.top, style.height] = span(top, viewport.offsetTop, viewport.height, 0);
  };
  // Not now, which would lay out a panel that is still empty.
  const frame = requestAnimationFrame(fit);
  return combine(() => cancelAnimationFrame(frame), listen(viewport, ['resize', 'scroll'], fit));
}

/** Calls back once the next frame has been painted, or soon in a hidden tab, which paints none. */
export function afterPaint(callback: () => void): void {
  const run = (): void => {
    cancelAnimationFrame(frame);
    callback();
  };
  const fallback = setTimeout(run, 100);
  const frame = requestAnimationFrame(() => {
    clearTimeout(fallback);
    setTimeout(run);
  });
}
