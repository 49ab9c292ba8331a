import { ElementRef } from '@angular/core';
import { childrenOf, hasLayout, hostElementOf } from 'ngx-parley/private';
import { isVertical, type Side } from './placement';

/** What a panel can be put beside. A point is in the viewport's coordinates. */
export type Target = Element | Range | { readonly x: number; readonly y: number };

/** The element that an `ElementRef` or a component stands for. */
export function elementOf(given: unknown): Element | undefined {
  const value: unknown = given instanceof ElementRef ? given.nativeElement : given;
  if (value instanceof Element) return value;
  return value ? hostElementOf(value) : undefined;
}

/** The element that is, or that holds, the target. */
export function holderOf(target: Target): Element | undefined {
  const node = target instanceof Range ? target.commonAncestorContainer : target;
  if (node instanceof Element) return node;
  return (node as Partial<Node>).parentElement ?? undefined;
}

/** The boxes that the target is drawn in, one or more to a line. With none, it is not rendered. */
export function piecesOf(target: Target): DOMRect[] {
  if (!hasLayout()) return [];
  if (target instanceof Element) {
    if (getComputedStyle(target).display !== 'contents') return [...target.getClientRects()];
    const text = new Range();
    text.selectNodeContents(target);
    const children = childrenOf(target).flatMap(piecesOf);
    return children.length ? children : [...text.getClientRects()];
  }
  if (!(target instanceof Range)) return [new DOMRect(target.x, target.y)];
  // A caret in an empty line has no box.
  const pieces = [...target.getClientRects()];
  const holder = holderOf(target);
  return pieces.length || !holder ? pieces : piecesOf(holder);
}

/** The box around them all. */
export function around(pieces: DOMRect[]): DOMRect {
  if (!pieces.length) return document.createElement('i').getBoundingClientRect();
  const [left, top] = (['left', 'top'] as const).map((edge) =>
    Math.min(...pieces.map((piece) => piece[edge])),
  );
  const [right, bottom] = (['right', 'bottom'] as const).map((edge) =>
    Math.max(...pieces.map((piece) => piece[edge])),
  );
  return new DOMRect(left, top, right - left, bottom - top);
}

/** The line that reaches furthest to one side. The middle of text that wraps may be no part of it. */
export function lineAt(pieces: DOMRect[], side: Side, rtl: boolean): DOMRect {
  const edge = isVertical(side) ? side : (side === 'end') === rtl ? 'left' : 'right';
  const reach = around(pieces)[edge];
  const furthest = pieces.find((piece) => Math.abs(piece[edge] - reach) < 0.5);
  const middle = furthest ? furthest.top + furthest.height / 2 : 0;
  return around(pieces.filter(({ top, bottom }) => top <= middle && bottom >= middle));
}
