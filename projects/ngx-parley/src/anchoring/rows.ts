import { afterEveryRender, type EnvironmentInjector } from '@angular/core';
import { activeElement, rowsAround, type Row, type Undo } from 'ngx-parley/private';

/** Calls back, until undone, when a row around the nodes is given another item, as in a virtual list or with `track $index`. */
export function watchRows(
  nodes: Node[],
  injector: EnvironmentInjector,
  onReused: () => void,
): Undo | undefined {
  const rows = nodes.flatMap((node) => rowsAround(injector, node));
  if (!rows.length) return undefined;
  let items = rows.map(({ context }) => context.$implicit);
  const watching = afterEveryRender(
    () => {
      const before = items;
      items = rows.map(({ context }) => context.$implicit);
      if (rows.some((row, i) => !isSameItem(before[i], items[i], row))) onReused();
    },
    { injector, manualCleanup: true },
  );
  return () => watching.destroy();
}

/** A fresh copy from the server is still the same item, and must not cost the user their text. */
function isSameItem(before: unknown, now: unknown, { trackBy }: Row): boolean {
  if (Object.is(before, now)) return true;
  // Text in a list may be what the user is editing.
  if (!before || !now || typeof now !== 'object')
    return `${now}` === (activeElement(document) as HTMLInputElement | null)?.value;

  const key = trackBy?.(0, now);
  const tracksItems = key !== now && key === trackBy?.(1, now);
  if (trackBy && tracksItems) return key === trackBy(0, before);
  const [old, fresh] = [before, now] as Record<string, unknown>[];
  if ((fresh['id'] ?? null) !== null) return old['id'] === fresh['id'];
  const names = Object.keys(fresh);
  return names.length > 0 && names.every((name) => Object.is(old[name], fresh[name]));
}
