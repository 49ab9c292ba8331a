import { closest } from '../dom/tree';
import { addTo, type Undo } from '../dom/undo';

/** Selectors that stand for `data-dialog-below` and `data-dialog-exempt`. */
export interface Overrides {
  readonly below?: string;
  readonly exempt?: string;
}

const given = new Set<() => Overrides>();

const selectorFor = (name: keyof Overrides): string =>
  [`[data-dialog-${name}]`, ...[...given].flatMap((overrides) => overrides()[name] || [])].join();

/** Like the attributes, the selectors hold for all of the page, until undone. */
export const addOverrides = (overrides: () => Overrides): Undo => addTo(given, overrides);

/** Selects what stays usable behind a modal. */
export const exemptSelector = (): string => selectorFor('exempt');

/** Whether the app has asked for the element to stay behind dialogs. */
export const staysBelow = (element: Element): boolean =>
  !!closest(element, selectorFor('below')) || !!getComputedStyle(element).getPropertyValue('--dialog-below');
