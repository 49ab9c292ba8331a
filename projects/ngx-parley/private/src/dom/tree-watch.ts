import { combine, type Undo } from './undo';
import { outsideZones } from './zones';

/** One party's share of the observer on a tree. */
export interface TreeWatch {
  /** Gives the changes that have not been reported yet, which then never are. */
  take(): MutationRecord[];
  /** Watches a shadow root in the tree too. */
  include(shadowRoot: Node): void;
  stop: Undo;
}

/** What to report, besides nodes that come and go. */
interface Interest {
  readonly attributes?: readonly string[];
  readonly text?: boolean;
}

interface Watcher extends Interest {
  readonly pending: MutationRecord[];
  callback(records: MutationRecord[]): void;
}

const observers = new WeakMap<Node, SharedObserver>();

/** The one observer of a tree, such as the page or a panel. */
class SharedObserver {
  readonly watchers = new Set<Watcher>();
  /** The first watcher may be in Angular's zone, where each change would start a check of the app for the others too. */
  readonly observer = outsideZones(
    () =>
      new MutationObserver((records) => {
        this.deal(records);
        this.report();
      }),
  );

  /** Observes a tree for all that any watcher wants. */
  observe(tree: Node): void {
    const watchers = [...this.watchers];
    this.observer.observe(tree, {
      childList: true,
      subtree: true,
      characterData: watchers.some(({ text }) => text),
      attributeFilter: watchers.flatMap(({ attributes = [] }) => attributes),
    });
  }

  deal(records: MutationRecord[]): void {
    for (const { attributes, text, pending } of this.watchers) {
      for (const record of records) {
        const { type, attributeName } = record;
        if (attributeName ? attributes?.includes(attributeName) : text || type === 'childList')
          pending.push(record);
      }
    }
  }

  /** Deals out what the observer holds, which leaves it nothing to call back about. */
  flush(): void {
    const records = this.observer.takeRecords();
    this.deal(records);
    if (records.length) outsideZones(() => queueMicrotask(() => this.report()));
  }

  report(): void {
    for (const { pending, callback } of this.watchers) if (pending.length) callback(pending.splice(0));
  }
}

/** Reports changes below `root` until stopped. All who watch the same root share one observer. */
export function watchTree(root: Node, callback: Watcher['callback'], interest: Interest): TreeWatch {
  const shared = observers.get(root) ?? new SharedObserver();
  const watcher: Watcher = { ...interest, callback, pending: [] };
  observers.set(root, shared);
  shared.flush();
  shared.watchers.add(watcher);
  shared.observe(root);

  return {
    take() {
      shared.flush();
      return watcher.pending.splice(0);
    },
    include: (shadowRoot) => shared.observe(shadowRoot),
    stop: combine(() => {
      shared.watchers.delete(watcher);
      if (!shared.watchers.size) shared.observer.disconnect();
    }),
  };
}

/** Reports nodes that come or go below `root`, and changes to the given attributes, until undone. */
export const observeTree = (root: Node, callback: Watcher['callback'], attributes?: string[]): Undo =>
  watchTree(root, callback, { attributes }).stop;

/** Reports changes to the given attributes of the element itself, until undone. */
export function observeAttributes(element: Element, callback: () => void, attributes: string[]): Undo {
  const isOwn = ({ target, attributeName }: MutationRecord): boolean => target === element && !!attributeName;
  return observeTree(element, (records) => records.some(isOwn) && callback(), attributes);
}
