/** Each copy of the library in a page counts on from where the others are. */
const COUNT = Symbol.for('ngx-parley.ids');

/** An id that no other element of the page has. */
export function uniqueId(prefix: string): string {
  const count = Number(Reflect.get(globalThis, COUNT) ?? 0);
  Reflect.set(globalThis, COUNT, count + 1);
  // The letter keeps these apart from the ids that Angular Material counts by itself.
  return `${prefix}-p${count}`;
}
