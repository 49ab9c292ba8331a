import { combine, hasLayout, listen, nextFrame, watchTree, type Undo } from 'ngx-parley/private';

const EVENTS = ['load', 'input', 'toggle', 'transitionend', 'animationend'] as const;
/** Those that the content is commonly styled by, and those that the panel is. */
const ATTRIBUTES = [
  ...['class', 'style', 'hidden', 'open'],
  ...['data-state', 'data-size', 'data-sized', 'data-drawer', 'data-flush', 'data-position', 'data-offsets'],
  ...['data-full-screen-on-small', 'data-stretched', 'data-maximized', 'data-sheet', 'data-sheet-moving'],
];

/** Tells of changes that may have altered the layout of a panel. */
export interface LayoutWatch {
  /** Also calls back when one of these is cut off, or no longer is. That finds changes which nothing else tells of. */
  watchEdges(elements: Element[]): void;
  stop: Undo;
}

/**
 * Calls back once before the next frame, and then before each frame in which the panel may have changed, with the nodes
 * at which that happened. A `ResizeObserver` would be simpler, but content that resizes inside its own observer would
 * then raise the browser's loop error.
 */
export function watchLayout(panel: HTMLElement, onChange: (at: Set<Node>) => void): LayoutWatch | undefined {
  if (!hasLayout()) return undefined;
  let changed = new Set<Node>();
  let edges: Element[] = [];
  let frame = 0;

  function note(node: Node): void {
    changed.add(node);
    frame ||= nextFrame(report);
  }

  function report(): void {
    const at = changed;
    changed = new Set();
    frame = 0;
    onChange(at);
    // What the callback has written is no news.
    tree.take();
  }

  function onRecords(records: MutationRecord[]): void {
    for (const { target } of records) note(target);
    // A hidden tab has no frames, and what has been removed must not wait for one.
    if (records.some(({ removedNodes }) => removedNodes.length))
      for (const node of changed) if (!node.isConnected) changed.delete(node);
  }

  const tree = watchTree(panel, onRecords, { attributes: ATTRIBUTES, text: true });
  const clipping = new IntersectionObserver((entries) => entries.forEach(({ target }) => note(target)), {
    threshold: [0, 1],
  });
  // The host has the size of the viewport or of the container, whatever is in it.
  const room = new ResizeObserver(() => note(panel));
  room.observe(panel.closest('[data-dialog-part=host]') ?? document.documentElement);
  note(panel);

  return {
    watchEdges(elements) {
      for (const element of edges) if (!elements.includes(element)) clipping.unobserve(element);
      for (const element of elements) clipping.observe(element);
      edges = elements;
    },
    stop: combine(
      () => cancelAnimationFrame(frame),
      tree.stop,
      () => [clipping, room].forEach((observer) => observer.disconnect()),
      listen(window, 'resize', () => note(panel)),
      listen(panel, EVENTS, ({ target }) => note(target as Node), true),
    ),
  };
}
