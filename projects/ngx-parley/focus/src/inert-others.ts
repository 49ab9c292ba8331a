import {
  closest,
  combine,
  DIALOG,
  dom,
  EXEMPT,
  findMarked,
  holdAttribute,
  holds,
  lineage,
  matches,
  NOTICE,
  observeTree,
  popupRoots,
  queryDeep,
  Territory,
  type Undo,
} from 'ngx-parley/private';

/** How `inertOthers` hides the rest of the page. */
export interface InertOptions {
  /** Nothing outside this element is touched. Default: the body. */
  root?: Element;
  /** The attribute that hides. Default: `'inert'`, and `'aria-hidden'` wherever `inert` is not supported. */
  mode?: 'inert' | 'aria-hidden';
  /** The name of one more attribute to set on each hidden element, for styling. Default: none. */
  marker?: string;
  /** A selector for more elements to leave alone, whenever they appear. Default: none. */
  exempt?: string;
  /** Leaves live regions alone, so that they keep speaking. Default: `true`. */
  keepLiveRegions?: boolean;
}

const LIVE_REGION = `${NOTICE},[role=log],output`;
/** A live region in one of these would keep all of it usable, or in the accessibility tree. */
const SEALED_WHOLE = `${DIALOG},button,[role=button],a[href]`;

/**
 * Hides everything but `keep` from input and assistive technology, until the returned function is called.
 * Calls may overlap and be undone in any order. Live regions, elements marked `data-dialog-exempt`, and popups that
 * open later are left alone.
 */
export function inertOthers(keep: Element | readonly Element[], options: InertOptions = {}): () => void {
  const given = [keep].flat();
  const page = dom(options.root ?? given[0] ?? document.body).ownerDocument;
  const { root = page.body, marker, keepLiveRegions = true } = options;
  const useInert = options.mode !== 'aria-hidden' && 'inert' in root;
  const exempt = [EXEMPT, options.exempt].filter(Boolean).join();
  const candidates = keepLiveRegions ? `${exempt},${LIVE_REGION}` : exempt;
  const { popups } = Territory.of(given[0] ?? root);
  const hidden = new Map<Element, Undo>();
  const observed = new Map<Node, Undo>();
  let kept = new Set<Element>();
  /** The ancestors of what is kept. They cannot be hidden themselves, so their other children are. */
  let path = new Set<Node>();

  // The app writes `inert=""`, so the long spelling tells our attribute from one that it sets meanwhile.
  const hide = (element: Element): Undo =>
    combine(
      useInert ? holdAttribute(element, 'inert', 'inert') : holdAttribute(element, 'aria-hidden', 'true'),
      !!marker && holdAttribute(element, marker),
    );

  const staysUsable = (element: Element): boolean =>
    matches(element, exempt) || !closest(element, SEALED_WHOLE);

  function refresh(): void {
    const usable = (options.exempt ? queryDeep : findMarked)(root, candidates).filter(staysUsable);
    kept = new Set([...given, ...popups.all(), ...usable]);
    path = new Set([root, ...popupRoots(given[0] ?? root), ...[...kept].flatMap(lineage)]);

    const others = new Set<Element>();
    const visit = (parent: Element): void => {
      if (kept.has(parent)) return;
      const { children, shadowRoot } = dom(parent);
      if (shadowRoot) observe(shadowRoot);
      for (const child of [...children, ...(shadowRoot?.children ?? [])]) {
        if (path.has(child)) visit(child);
        else if (!matches(child, 'script,style,link,template,.cdk-focus-trap-anchor')) others.add(child);
      }
    };
    visit(root);

    for (const [element, undo] of hidden) {
      if (others.delete(element)) continue;
      undo();
      hidden.delete(element);
    }
    for (const element of others) hidden.set(element, hide(element));
  }

  function matters({ target, addedNodes, type }: MutationRecord): boolean {
    const parent = target instanceof ShadowRoot ? target.host : (target as Element);
    if (lineage(parent).some((node) => kept.has(node))) return false;
    const holdsCandidate = (node: Node): boolean => node instanceof Element && holds(node, candidates);
    return type === 'attributes' || path.has(parent) || [...addedNodes].some(holdsCandidate);
  }

  function observe(tree: Node): void {
    const onRecords = (records: MutationRecord[]): void => {
      if (records.some(matters)) refresh();
    };
    if (!observed.has(tree))
      observed.set(tree, observeTree(tree, onRecords, ['aria-live', 'data-dialog-exempt']));
  }

  observe(root);
  refresh();
  return combine(
    () => [...hidden.values(), ...observed.values()].forEach((undo) => undo()),
    popups.watch(refresh),
  );
}
