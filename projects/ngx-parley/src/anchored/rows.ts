import type { EnvironmentInjector } from '@angular/core';
import { isSameItem, rowsAround, type Undo } from 'ngx-parley/private';
import { followRenders } from '../core';

/** Calls back, until undone, when a row around the nodes is given another item, as in a virtual list or with `track $index`. */
export function watchRows(
  nodes: Node[],
  injector: EnvironmentInjector,
  onReused: () => void,
): Undo | undefined {
  const rows = nodes.flatMap((node) => rowsAround(injector, node));
  if (!rows.length) return undefined;
  let items = rows.map(({ context }) => context.$implicit);
  return followRenders(injector, () => {
    const before = items;
    items = rows.map(({ context }) => context.$implicit);
    if (rows.some((row, i) => !isSameItem(before[i], items[i], row))) onReused();
  });
}
