import {
  closest,
  combine,
  CONTAINER,
  CONTROL,
  DIALOG,
  exemptSelector,
  holdAttribute,
  holds,
  LIVE_REGION,
  queryDeep,
  Territory,
  VIEW,
  type Undo,
} from 'ngx-parley/private';
import { Hider } from './hider';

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

/** A live region in one of these would keep all of it usable, or in the accessibility tree. */
const SEALED_WHOLE = `${DIALOG},button,[role=button],a[href]`;

/**
 * Hides everything but `keep` from input and assistive technology, until the returned function is called.
 * Calls may overlap and be undone in any order. Live regions, elements marked `data-dialog-exempt`, and popups that
 * open later are left alone.
 */
export function inertOthers(keep: Element | readonly Element[], options: InertOptions = {}): () => void {
  const given = [keep].flat();
  const page = (options.root ?? given[0] ?? document.body).ownerDocument;
  const { root = page.body, marker, keepLiveRegions = true } = options;
  const useInert = options.mode !== 'aria-hidden' && 'inert' in root;
  const { territory, release } = Territory.of(given[0] ?? root);
  const { popups } = territory;
  const { watch } = popups;
  const unmark = options.exempt ? watch.alsoMark(options.exempt) : undefined;

  // The app writes `inert=""`, so the long spelling tells our attribute from one that it sets meanwhile.
  const hide = (element: Element): Undo =>
    combine(
      useInert ? holdAttribute(element, 'inert', 'inert') : holdAttribute(element, 'aria-hidden', 'true'),
      !!marker && holdAttribute(element, marker),
    );
  const hider = new Hider(root, hide);
  let floating: Element[] = [];
  let version: number | undefined;

  function refresh(): void {
    const now = [...popups.all(), ...popups.dormant()];
    const isSame = now.length === floating.length && now.every((popup, i) => popup === floating[i]);
    if (isSame && version === watch.marks.version) return;
    floating = now;
    version = watch.marks.version;

    const usable = [
      ...given,
      ...floating,
      ...watch.marks.matching([exemptSelector(), options.exempt].filter(Boolean).join()),
    ];
    const speaking = keepLiveRegions ? watch.marks.matching(LIVE_REGION).filter(isMessage) : [];
    hider.apply({
      usable,
      speaking,
      silent: speaking.flatMap((region) => queryDeep(region, CONTROL)),
      open: [...page.querySelectorAll(CONTAINER)],
    });
  }

  refresh();
  return combine(release, unmark, () => hider.destroy(), watch.listen(refresh));
}

/** A table or a whole view is no message, whatever it is marked with. */
const isMessage = (region: Element): boolean => !closest(region, SEALED_WHOLE) && !holds(region, VIEW);
