import { dom, selfAndAncestors, matches, type Undo } from 'ngx-parley/private';

/** What is not hidden. */
export interface Kept {
  /** These are left alone. */
  readonly usable: Element[];
  /** These are left alone too, but for the `silent` elements in them. */
  readonly speaking: Element[];
  readonly silent: Element[];
  /** These are not hidden themselves, but their children are. */
  readonly open: Element[];
}

/** Hides the siblings along the way to what is kept. It looks only at the elements that a change concerns. */
export class Hider {
  readonly #root: Element;
  readonly #hide: (element: Element) => Undo;
  readonly #hidden = new Map<Element, Undo>();
  readonly #observer = new MutationObserver((records) => this.#onRecords(records));
  /** The elements whose children are judged one by one. */
  readonly #opened = new Set<Element>();
  #kept?: Kept;
  #whole = new Set<Element>();
  #silent = new Set<Element>();
  /** What is kept, and its ancestors. */
  #path = new Set<Element>();

  constructor(root: Element, hide: (element: Element) => Undo) {
    this.#root = root;
    this.#hide = hide;
  }

  apply(kept: Kept): void {
    const concerned = [this.#path, this.#silent];
    const usable = new Set(kept.usable);
    const isReachable = (element: Element): boolean =>
      selfAndAncestors(element).includes(this.#root) &&
      !selfAndAncestors(element).some((outer) => usable.has(outer));
    this.#kept = kept;
    this.#whole = new Set([...kept.usable, ...kept.speaking]);
    this.#path = new Set([this.#root, ...[...this.#whole, ...kept.open].flatMap(selfAndAncestors)]);
    this.#silent = new Set(kept.silent.filter(isReachable));
    for (const elements of [this.#path, this.#silent, ...concerned])
      elements.forEach((element) => this.#judge(element));
  }

  destroy(): void {
    this.#observer.disconnect();
    this.#hidden.forEach((undo) => undo());
  }

  #judge(element: Element): void {
    const { parentNode, shadowRoot, children } = dom(element);
    const parent = parentNode instanceof ShadowRoot ? parentNode.host : (parentNode as Element);
    const isReached = element === this.#root || this.#opened.has(parent);
    const isOnPath = this.#path.has(element);
    const isHidden =
      !isOnPath &&
      (this.#silent.has(element) ||
        (isReached && !matches(element, 'script,style,link,template,.cdk-focus-trap-anchor')));
    if (!isHidden) {
      this.#hidden.get(element)?.();
      this.#hidden.delete(element);
    } else if (!this.#hidden.has(element)) this.#hidden.set(element, this.#hide(element));

    const isOpen = isReached && isOnPath && !this.#whole.has(element);
    if (isOpen === this.#opened.has(element)) return;
    if (isOpen) {
      this.#opened.add(element);
      for (const node of [element, shadowRoot]) if (node) this.#observer.observe(node, { childList: true });
    } else this.#opened.delete(element);
    for (const child of [...children, ...(shadowRoot?.children ?? [])]) this.#judge(child);
  }

  #onRecords(records: MutationRecord[]): void {
    const moved = records
      .flatMap(({ addedNodes, removedNodes }) => [...addedNodes, ...removedNodes])
      .filter((node) => node instanceof Element);
    // What is kept may have other ancestors now.
    if (this.#kept && moved.some((element) => this.#path.has(element))) this.apply(this.#kept);
    for (const element of moved) this.#judge(element);
  }
}
