import { dom, hasLayout, matches, pathOf, queryDeep, targetOf } from '../dom/tree';
import { watchTree, type TreeWatch } from '../dom/tree-watch';
import { combine, listen, type Undo } from '../dom/undo';
import { nextFrame } from '../dom/zones';
import { HOST } from './rules';

const ATTRIBUTES = [
  ...['class', 'style', 'hidden', 'open', 'role', 'data-state', 'data-show', 'data-open'],
  ...['aria-live', 'aria-modal', 'aria-expanded', 'aria-controls', 'aria-owns'],
  ...['data-dialog-exempt', 'data-dialog-below'],
];
/** These change what can be seen, with no attribute to tell. */
const EVENTS = ['beforetoggle', 'toggle', 'transitionend', 'animationend'] as const;
const INPUT = ['pointerdown', 'click', 'keydown', 'input', 'focusin'] as const;

/** What has happened in the page since it was last asked. */
export interface Changes {
  /** The roots of what has been added. */
  readonly added: Set<Element>;
  /** The elements whose own looks or meaning have changed. */
  readonly altered: Set<Element>;
  /** Those of them of which only the `style` attribute has changed. */
  readonly styled: Set<Element>;
  /** The elements whose children have changed. */
  readonly parents: Set<Element>;
}

const none = (): Changes => ({ added: new Set(), altered: new Set(), styled: new Set(), parents: new Set() });

/** Collects the changes to a page and to its open shadow roots. */
export class PageChanges {
  /** What the user has just acted on, until the frame that shows the outcome has been painted. */
  cause?: Element;
  readonly stop: Undo;

  readonly #tree: TreeWatch;
  #changes = none();

  constructor(page: Document, onChange: () => void) {
    const onEvent = (event: Event): void => {
      const [target] = pathOf(event);
      // Lifting is no news. To judge the element again for it could go round in circles.
      if (!target || (event.type.endsWith('toggle') && matches(target, '[data-dialog-lifted]'))) return;
      this.#changes.altered.add(target);
      this.#changes.styled.delete(target);
      queueMicrotask(onChange);
    };
    let inputs = 0;
    const onInput = (event: Event): void => {
      const turn = ++inputs;
      this.cause = targetOf(event);
      const forget = (): void => {
        if (turn === inputs) this.cause = undefined;
      };
      nextFrame(() => setTimeout(forget));
    };
    const onRecords = (records: MutationRecord[]): void => {
      this.#note(records);
      onChange();
    };

    this.#tree = watchTree(page, onRecords, { attributes: ATTRIBUTES });
    this.stop = combine(
      this.#tree.stop,
      listen(page, EVENTS, onEvent, true),
      // With no layout there are no frames, and a test should be left no timer.
      hasLayout() && listen(page, INPUT, onInput, true),
    );
  }

  take(): Changes {
    this.#note(this.#tree.take());
    const changes = this.#changes;
    this.#changes = none();
    return changes;
  }

  /** Finds the matches in a tree, its root included, and from now on watches the shadow roots that it comes upon. */
  search(root: Element, selector: string): Element[] {
    const below = queryDeep(root, selector, this.#tree.include);
    return dom(root).matches(selector) ? [root, ...below] : below;
  }

  #note(records: MutationRecord[]): void {
    const { added, altered, styled, parents } = this.#changes;
    for (const { target, attributeName, addedNodes } of records) {
      const element = target instanceof ShadowRoot ? target.host : target;
      for (const node of addedNodes) if (node instanceof Element) added.add(node);
      if (!(element instanceof Element)) continue;
      // How the inside of a dialog looks makes no popup, and a large form restyles thousands of fields at once.
      const host =
        /^(class|style)$/.test(`${attributeName}`) && !matches(element, HOST) && dom(element).closest(HOST);
      if (!attributeName || host) {
        parents.add(host || element);
        continue;
      }
      if (attributeName !== 'style') styled.delete(element);
      else if (!altered.has(element)) styled.add(element);
      altered.add(element);
    }
  }
}
