import { EnvironmentInjector } from '@angular/core';
import {
  dom,
  forceFocus,
  injectorAt,
  isSameItem,
  selfAndAncestors,
  rowsAround,
  tryFocus,
  type Row,
} from 'ngx-parley/private';
import { allTabbable } from './queries';

const itemOf = ({ context }: Row): unknown => context.$implicit;
const indexOf = ({ context }: Row): number | undefined =>
  context.$index ?? context.index ?? context.renderIndex;

/**
 * A list may give a row's elements to another item, as a virtual list does. If that has happened to this element, the
 * returned function focuses its like in the row that has the item now, else in the row that took its place, else the
 * list. Otherwise it gives false.
 */
export function rememberRow(element: HTMLElement): () => boolean {
  const app = injectorAt(element)?.get(EnvironmentInjector, null);
  if (!app) return () => false;
  const saved = rowsAround(app, element).map((row) => ({ row, item: itemOf(row), index: indexOf(row) }));
  const rowOf = (node: Element): Row | undefined => rowsAround(app, node)[0];

  return () => {
    const reused = saved.findLast(({ row, item }) => !isSameItem(item, itemOf(row), row));
    if (!reused || !element.isConnected) return false;
    const { row, item, index = 0 } = reused;
    const own = selfAndAncestors(element).findLast((node) => rowOf(node)?.context === row.context);
    const list = own && dom(own).parentElement;
    if (!list) return false;

    // A row may have several elements, and the list may have others.
    const rows = [...dom(list).children]
      .filter((node) => node.localName === own.localName)
      .flatMap((node) => {
        const other = rowOf(node);
        return other && other.context !== rowOf(list)?.context ? [{ node, other }] : [];
      });
    const found =
      rows.find(({ other }) => isSameItem(item, itemOf(other), row)) ??
      rows.find(({ other }) => indexOf(other) === index) ??
      rows.find(({ other }) => indexOf(other) === index - 1);
    if (found?.other.context === row.context) return false;
    if (!found) return forceFocus(list);

    const stops = allTabbable(found.node);
    const like = own === element ? found.node : (stops[allTabbable(own).indexOf(element)] ?? stops[0]);
    return tryFocus(like as HTMLElement | undefined) || forceFocus(list);
  };
}
