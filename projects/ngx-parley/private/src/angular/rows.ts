import { ɵgetLContext, type EnvironmentInjector } from '@angular/core';
import { activeElement } from '../dom/tree';
import { checked, insist } from './checked';
import { debugNodeOf, directivesOn, hasMembers } from './nodes';

// Places in the array that is a view, or a container of views.
const IS_CONTAINER = 1;
const PARENT = 3;
const T_HOST = 5;
const NATIVE = 7;
const CONTEXT = 8;

/** The inputs by which `ngFor` and a virtual list are told how to track their items. */
const TRACK_BY = ['ngForTrackBy', 'cdkVirtualForTrackBy'];

/** A row of a list, whose view may be given another item at any time. */
export interface Row {
  readonly context: { $implicit: unknown } & Partial<Record<'$index' | 'index' | 'renderIndex', number>>;
  readonly trackBy?: (index: number, item: unknown) => unknown;
}

/** Buys: a dialog closes when its row is given another item. Gives the rows that a node is in, innermost first. */
export function rowsAround(app: EnvironmentInjector, node: Node): Row[] {
  return checked(app, 'tell when a row is given another item', [], () => {
    const rows: Row[] = [];
    for (let view = viewOf(node); view; view = parentOf(view)) {
      const context = Object(view[CONTEXT]);
      const container = parentOf(view);
      const isRow =
        '$implicit' in context && ['$index', 'index', 'renderIndex'].some((name) => name in context);
      if (!isRow || container?.[IS_CONTAINER] !== true) continue;
      rows.push({
        context,
        trackBy: '$index' in context ? trackOfBlock(container) : trackOfDirective(container),
      });
    }
    return rows;
  });
}

function viewOf(node: Node): unknown[] | undefined {
  const debug = debugNodeOf(node);
  const view: unknown = debug && ɵgetLContext(node)?.lView;
  if (!debug || !view) return undefined;
  insist(Array.isArray(view));
  // The public API tells an element's own context, which shows whether the places are still right.
  insist(
    !(node instanceof Element) ||
      debug.context === debug.componentInstance ||
      debug.context === view[CONTEXT],
  );
  return view;
}

function parentOf(view: unknown[]): unknown[] | undefined {
  const parent = view[PARENT];
  insist(parent === null || Array.isArray(parent));
  return parent ?? undefined;
}

/** `@for` keeps its function just before its container. An app's own directive may have an `$index` too. */
function trackOfBlock(container: unknown[]): Row['trackBy'] {
  const { index } = container[T_HOST] as { index: number };
  const { trackByFn } = Object(parentOf(container)?.[index - 1]);
  insist(typeof trackByFn === 'function' || directivesOn(container[NATIVE] as Node, () => true).length);
  return trackByFn;
}

function trackOfDirective(container: unknown[]): Row['trackBy'] {
  for (const input of TRACK_BY) {
    const [list] = directivesOn(container[NATIVE] as Node, (type) => hasMembers(type, [input]));
    if (list) return Reflect.get(list, input);
  }
  return undefined;
}

/** A fresh copy from the server is still the same item, and must not cost the user their text. */
export function isSameItem(before: unknown, now: unknown, { trackBy }: Row): boolean {
  if (Object.is(before, now)) return true;
  // Text in a list may be what the user is editing.
  if (!before || !now || typeof now !== 'object')
    return `${now}` === (activeElement() as HTMLInputElement | null)?.value;

  const key = trackBy?.(0, now);
  const tracksItems = key !== now && key === trackBy?.(1, now);
  if (trackBy && tracksItems) return key === trackBy(0, before);
  const [old, fresh] = [before, now] as Record<string, unknown>[];
  if ((fresh['id'] ?? null) !== null) return old['id'] === fresh['id'];
  const names = Object.keys(fresh);
  return names.length > 0 && names.every((name) => Object.is(old[name], fresh[name]));
}
