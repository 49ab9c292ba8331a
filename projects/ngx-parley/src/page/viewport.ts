import { combine, listen, type Undo } from 'ngx-parley/private';

/** Keeps a fixed element over the part of the viewport that a virtual keyboard leaves visible. */
export function fitVisualViewport(element: HTMLElement): Undo | undefined {
  const window = element.ownerDocument.defaultView;
  const viewport = window?.visualViewport;
  if (!viewport) return undefined;

  const fit = (): void => {
    // Zoom shrinks the visual viewport too, and there the user wants to pan. iOS zooms in on a field with small text.
    const covered = viewport.height * viewport.scale < element.ownerDocument.documentElement.clientHeight - 2;
    element.style.top = covered ? `${viewport.offsetTop}px` : '';
    element.style.height = covered ? `${viewport.height}px` : '';
  };
  // Not now, which would lay out a panel that is still empty.
  const frame = requestAnimationFrame(fit);
  return combine(
    () => cancelAnimationFrame(frame),
    listen(viewport, 'resize', fit),
    listen(viewport, 'scroll', fit),
  );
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
