import type * as TS from 'typescript';
import { pathOf } from './syntax.cjs';

/** A position in a file. */
export interface Place {
  path: string;
  start: number;
}

export interface Edit extends Place {
  end: number;
  text: string;
}

export const placeOf = (node: TS.Node | Place): Place =>
  'kind' in node ? { path: pathOf(node), start: node.getStart() } : node;

export const between = (node: TS.Node, start: number, end: number, text: string): Edit => ({
  path: pathOf(node),
  start,
  end,
  text,
});

export const replace = (node: TS.Node, text: string): Edit => between(node, node.getStart(), node.end, text);
export const before = (node: TS.Node, text: string): Edit =>
  between(node, node.getStart(), node.getStart(), text);
export const after = (node: TS.Node, text: string): Edit => between(node, node.end, node.end, text);

export const newlineOf = (node: TS.Node): string =>
  node.getSourceFile().text.includes('\r\n') ? '\r\n' : '\n';

/** A line break and the indentation of the line on which a node starts. */
export function lineBreakAt(node: TS.Node): string {
  const { text } = node.getSourceFile();
  const line = text.slice(text.lastIndexOf('\n', node.getStart()) + 1, node.getStart());
  return newlineOf(node) + line.slice(0, line.length - line.trimStart().length);
}

/** What goes between a node and a new neighbour: a line break if it has a line of its own, or else a space. */
export function gapAt(node: TS.Node): string {
  return node.getSourceFile().text.slice(node.pos, node.getStart()).includes('\n') ? lineBreakAt(node) : ' ';
}

/** Puts items first in an object or array literal, above any comment on the item that was first. */
export function prepend(list: TS.ObjectLiteralExpression | TS.ArrayLiteralExpression, items: string[]): Edit {
  const isObject = 'properties' in list;
  const [first] = isObject ? list.properties : list.elements;
  if (!first) {
    const text = isObject ? ` ${items.join(', ')} ` : items.join(', ');
    return between(list, list.getStart() + 1, list.getStart() + 1, text);
  }
  const gap = gapAt(first);
  if (gap === ' ') return before(first, `${items.join(', ')}, `);
  return between(list, first.pos, first.pos, items.map((item) => `${gap}${item},`).join(''));
}

/** Takes out a range, with its line if nothing else is on it. Comments beside it stay. */
function cut(node: TS.Node, start: number, end: number): Edit {
  const { text } = node.getSourceFile();
  const lineStart = text.lastIndexOf('\n', start - 1) + 1;
  const lineEnd = text.indexOf('\n', end) + 1 || text.length;
  const isAlone = !text.slice(lineStart, start).trim() && !text.slice(end, lineEnd).trim();
  if (isAlone) return between(node, lineStart + Number(text[lineStart] === '\uFEFF'), lineEnd, '');
  return between(node, start, text[end] === ' ' ? end + 1 : end, '');
}

export const removeStatement = (node: TS.Node): Edit => cut(node, node.getStart(), node.end);

/** Takes items out of a list, with their commas. */
export function removeItems(list: TS.NodeArray<TS.Node>, items: readonly TS.Node[]): Edit[] {
  const lastKept = list.filter((item) => !items.includes(item)).at(-1);
  const edits: Edit[] = [];
  for (const [index, item] of list.entries()) {
    if (!items.includes(item)) continue;
    const next = list[index + 1]?.pos ?? (list.hasTrailingComma ? list.end : undefined);
    const endsList = lastKept && item.pos > lastKept.pos && !list.hasTrailingComma;
    if (endsList && !item.getFullText().slice(0, item.getLeadingTriviaWidth()).trim()) {
      edits.push(between(item, item.pos - 1, item.end, ''));
    } else if (endsList) {
      edits.push(replace(item, ''), between(item, item.pos - 1, item.pos, ''));
    } else {
      edits.push(cut(item, item.getStart(), next ?? item.end));
    }
  }
  return edits;
}

/** Puts edits in the order of the text. Insertions at one position keep the order in which they were made. */
export const inOrder = <E extends Edit>(edits: readonly E[]): E[] =>
  [...edits].sort((a, b) => a.start - b.start || a.end - b.end);

export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = '';
  let done = 0;
  for (const edit of inOrder(edits)) {
    result += text.slice(done, edit.start) + edit.text;
    done = Math.max(done, edit.end);
  }
  return result + text.slice(done);
}
