import { closest } from '../dom/tree';
import { addTo, type Undo } from '../dom/undo';

/** Selectors that stand for `data-dialog-below` and `data-dialog-exempt`. */
export interface Overrides {
  readonly below?: string;
  readonly exempt?: string;
}

const given = new Set<Overrides>();

const selectorFor = (name: keyof Overrides): string =>
  [`[data-dialog-${name}]`, ...[...given].flatMap((overrides) => overrides[name] || [])].join();

/** The browser closes what is left open at the end of a selector, but not once others are joined to it. */
function isLeftOpen(selector: string): boolean {
  const bare = selector.replace(/\\.|"(\\.|[^"\\])*"|'(\\.|[^'\\])*'/g, '');
  return /["']/.test(bare) || bare.split(/[[(]/).length !== bare.split(/[\])]/).length;
}

/** Like the attributes, the selectors hold for all of the page, until undone. */
export function addOverrides({ below, exempt }: Overrides, page: Document): Undo {
  for (const [name, selector] of Object.entries({ below, exempt })) {
    try {
      if (selector) page.createElement('div').matches(selector);
      if (selector && isLeftOpen(selector)) throw new SyntaxError('A bracket or a quote is not closed.');
    } catch (cause) {
      throw new Error(
        `ngx-parley: provideDialogs() was given \`${name}: "${selector}"\`, which is no CSS selector.`,
        { cause },
      );
    }
  }
  return addTo(given, { below, exempt });
}

/** Selects what stays usable behind a modal. */
export const exemptSelector = (): string => selectorFor('exempt');

/** Whether the app has asked for the element to stay behind dialogs. */
export const staysBelow = (element: Element): boolean =>
  !!closest(element, selectorFor('below')) || !!getComputedStyle(element).getPropertyValue('--dialog-below');
