/** Reverts one effect on the page. */
export type Undo = () => void;

/** One undo for many, which runs them last to first, and only once. */
export function combine(...undos: (Undo | false | null | undefined)[]): Undo {
  return () => {
    for (const undo of undos.splice(0).reverse()) if (undo) undo();
  };
}

/** Makes one effect serve many users. It starts with the first, and is undone when the last has let go. */
export function shared(start: () => Undo): () => Undo {
  let users = 0;
  let undo: Undo | undefined;
  return () => {
    if (!users++) undo = start();
    return combine(() => {
      if (!--users) undo?.();
    });
  };
}

/** Keeps an effect going for each item of a list that changes. Returns a way to give the list anew. */
export function perItem<T>(start: (item: T) => Undo): (items: readonly T[]) => void {
  const running = new Map<T, Undo>();
  return (items) => {
    for (const [item, undo] of running) if (!items.includes(item) && running.delete(item)) undo();
    for (const item of items) if (!running.has(item)) running.set(item, start(item));
  };
}

/** Listens for one type of event, or for several, until undone. */
export function listen<K extends keyof HTMLElementEventMap>(
  target: EventTarget,
  types: K | readonly K[],
  listener: (event: HTMLElementEventMap[K]) => void,
  options?: boolean | AddEventListenerOptions,
): Undo {
  const all = [types].flat() as K[];
  for (const type of all) target.addEventListener(type, listener as EventListener, options);
  return () => all.forEach((type) => target.removeEventListener(type, listener as EventListener, options));
}

/** Keeps events of these types from every other listener, for as long as `when` says so, until undone. */
export function mute(
  window: EventTarget,
  types: (keyof HTMLElementEventMap)[],
  when: (event: Event) => unknown,
): Undo {
  const stop = (event: Event): void => {
    if (when(event)) event.stopImmediatePropagation();
  };
  return listen(window, types, stop, true);
}

/** Sets an attribute, or removes it for an absent value. `true` sets it empty. */
export function setAttribute(
  element: Element,
  name: string,
  value: string | boolean | null | undefined,
): void {
  const text = value === true ? '' : value === false ? null : (value ?? null);
  if (text === element.getAttribute(name)) return;
  if (text === null) element.removeAttribute(name);
  else element.setAttribute(name, text);
}

interface Hold {
  count: number;
  readonly previous: string | null;
}

const holds = new WeakMap<Element, Record<string, Hold | undefined>>();

/** Sets an attribute until every holder has let go. A value that the app writes meanwhile stays. */
export function holdAttribute(element: Element, name: string, value = ''): Undo {
  const held = holds.get(element) ?? {};
  holds.set(element, held);
  const hold = held[name] ?? { count: 0, previous: element.getAttribute(name) };
  held[name] = hold;
  hold.count++;
  setAttribute(element, name, value);

  return combine(() => {
    if (--hold.count) return;
    held[name] = undefined;
    if (element.getAttribute(name) === value) setAttribute(element, name, hold.previous);
  });
}

/** Adds a value to a set until undone. */
export function addTo<T>(set: Set<T>, value: T): Undo {
  set.add(value);
  return () => {
    set.delete(value);
  };
}
