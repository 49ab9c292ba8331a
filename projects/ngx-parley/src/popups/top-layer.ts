import { CSP_NONCE, inject } from '@angular/core';
import { combine, dom, holdAttribute, type Undo } from 'ngx-parley/private';

export const LIFTED = 'data-dialog-lifted';

/** What the browser gives a popover, taken back. It goes in the lowest cascade layer, so that any rule of the app's wins. */
const RESET =
  'inset:auto;width:auto;height:auto;margin:0;border:0;padding:0;overflow:visible;color:inherit;background:none';
const FOR_TREE = `
  [${LIFTED}]:not([${LIFTED}~=host]) { ${RESET} }
  [${LIFTED}~=fixed] { position: fixed !important }
  [${LIFTED}]:not(:popover-open, [hidden]) { display: block }
  [data-dialog-pinning] { transition-duration: 0s !important; transition-delay: 0s !important }
  [${LIFTED}]::backdrop { display: none !important }`;
/** Any rule from outside would win over a component's `:host`, so there the reset comes from within. */
const FOR_HOST = `@layer dialog-lift { :host { ${RESET} } }`;

/** Puts other code's elements into the top layer, without the look of a popover. */
export class TopLayer {
  readonly #nonce = inject(CSP_NONCE, { optional: true });
  /** The style element in each tree, and the properties that it can pin. */
  readonly #sheets = new WeakMap<Node, { style: HTMLStyleElement; pinned: Set<string> }>();
  #hostSheet?: CSSStyleSheet;

  /** Until undone. With `fixed`, its position counts from the viewport. */
  enter(element: HTMLElement, fixed: boolean): Undo {
    const { shadowRoot } = element;
    this.#addReset(element.getRootNode() as Document);
    const undo = combine(
      shadowRoot && this.#resetHost(shadowRoot),
      holdAttribute(element, LIFTED, [fixed && 'fixed', shadowRoot && 'host'].filter(Boolean).join(' ')),
      holdAttribute(element, 'popover', 'manual'),
    );
    element.showPopover();
    return undo;
  }

  /**
   * Overrides the styles of a lifted element until undone. An important rule in the first layer wins over any of the
   * app's. An animation gives it its value, since the `style` attribute is the widget's.
   */
  override(element: Element, styles: Record<string, string | number>): Undo {
    const values: Keyframe = {};
    const properties = Object.entries(styles).map(([name, value]) => {
      const property = name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
      values[`--_pin-${property}`] = value;
      this.#addPin(element.getRootNode(), property);
      return property;
    });
    const animation = dom(element).animate([values, values], { fill: 'forwards' });
    const marks = atOnce(element, () =>
      properties.map((name) => holdAttribute(element, `data-dialog-pin-${name}`)),
    );
    return () =>
      atOnce(
        element,
        combine(...marks, () => animation.cancel()),
      );
  }

  #addPin(root: Node, property: string): void {
    const sheet = this.#sheets.get(root);
    const layer = sheet?.style.sheet?.cssRules[0] as CSSLayerBlockRule | undefined;
    if (!sheet || sheet.pinned.has(property)) return;
    sheet.pinned.add(property);
    layer?.insertRule(`[data-dialog-pin-${property}] { ${property}: var(--_pin-${property}) !important }`);
  }

  #addReset(root: Document | ShadowRoot): void {
    if (this.#sheets.has(root)) return;
    const style = Object.assign(document.createElement('style'), { nonce: this.#nonce ?? '' });
    // A new layer ahead of the others would have Chromium lay out all the page's text anew. One inside the first does not.
    const outer = [...root.styleSheets].flatMap(layersIn).find(Boolean);
    style.textContent = `@layer ${outer ? `${outer}.` : ''}dialog-lift { ${FOR_TREE} }`;
    this.#sheets.set(root, { style, pinned: new Set() });
    (root instanceof ShadowRoot ? root : document.head).append(style);
  }

  #resetHost(root: ShadowRoot): Undo {
    if (!this.#hostSheet) {
      this.#hostSheet = new CSSStyleSheet();
      this.#hostSheet.replaceSync(FOR_HOST);
    }
    const sheet = this.#hostSheet;
    root.adoptedStyleSheets = [sheet, ...root.adoptedStyleSheets];
    return () => {
      root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
    };
  }
}

/** Changes an element's styles without setting off its transitions. */
function atOnce<T>(element: Element, change: () => T): T {
  const undo = holdAttribute(element, 'data-dialog-pinning');
  const result = change();
  getComputedStyle(element).getPropertyValue('opacity');
  undo();
  return result;
}

function layersIn(sheet: CSSStyleSheet): string[] {
  try {
    return [...sheet.cssRules].flatMap((rule) => {
      if (rule instanceof CSSLayerStatementRule) return [...rule.nameList];
      return rule instanceof CSSLayerBlockRule ? rule.name : [];
    });
  } catch {
    // A sheet from another origin cannot be read.
    return [];
  }
}
