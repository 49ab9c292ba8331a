import { expect, PANEL } from '../../support/test';
import type { User } from '../../support/user';

export { accessibilityTree, expect, PANEL, test } from '../../support/test';

export const SAVE = `${PANEL} [data-dialog-part=button]`;

/** A form with the widget in `#field`, between two plain inputs. It looks the same in a dialog and on the page. */
const form = (widget: string) => `
  <form ${widget.includes('ngModel') ? '' : 'ngNativeValidate'}
    style="width: 380px; font: 16px/1.5 sans-serif; color: black; text-align: left">
    <input id="first" aria-label="First" />
    <div id="field">${widget}</div>
    <input id="last" aria-label="Last" />
  </form>`;

/** Shows the widget on the page, about where a dialog would have it. The returned function takes it away. */
export async function showOnPage(user: User, widget: string) {
  const top = await user.run(() => scrollY + 110);
  await user.run(
    (template) => ((t.mounted = t.mount(template)), t.started()),
    `<div style="position: absolute; left: 300px; top: ${top}px">${form(widget)}</div>`,
  );
  return () => user.run(() => t.mounted.destroy());
}

/** Opens the widget in a dialog, over any that are open. */
export async function showInDialog(user: User, widget = '') {
  const count = await user.run(
    (template) => (t.open(template), t.dialogs.openDialogs().length),
    form(widget),
  );
  await user.opened(count);
  await user.run(() => t.started());
}

/** Opens a dialog with nothing in it that a test looks for. */
export async function showOtherDialog(user: User) {
  const count = await user.run(
    () => (t.open('<input aria-label="Other" />'), t.dialogs.openDialogs().length),
  );
  await user.opened(count);
}

export async function closeDialogs(user: User) {
  await user.run(() => void t.dialogs.closeAll());
  await user.closed();
}

export function scrollPage(user: User) {
  return user.run(() => scrollTo({ top: 600, behavior: 'instant' }));
}

/** Waits until just so many matches show, at rest. */
export function shows(user: User, selector: string, count = 1) {
  const check = () => user.run((...args) => t.atRest(...args), selector, count);
  return expect.poll(check, { message: `${count} of ${selector} should show`, intervals: [20] }).toBe(true);
}

export async function expectOnTop(user: User, selector: string) {
  expect(await user.run((selector) => t.covering(selector), selector), `what covers ${selector}`).toEqual([]);
}

/** Asserts that Save has not run, and that so many dialogs are still open. */
export async function expectUnanswered(user: User, count = 1) {
  await user.pause();
  const state = await user.run(() => ({
    saved: t.log.includes('saved'),
    open: t.dialogs.openDialogs().length,
  }));
  expect(state, 'the dialog should be left alone').toEqual({ saved: false, open: count });
}

/** Waits for the widget to report a choice, and forgets it. */
export async function expectPicked(user: User) {
  await user.sees(() => t.log).toContain('picked');
  await user.run(() => void t.log.splice(0, Infinity, ...t.log.filter((entry) => entry !== 'picked')));
}

/** How something looks and where it is, from the corner of `origin` or else of the viewport. */
export function appearance(user: User, selector: string, origin?: string) {
  return user.run(
    (selector, origin) => ({ look: t.look(selector), place: t.place(selector, origin) }),
    selector,
    origin,
  );
}

export function expectSameAppearance(actual, expected, sideways = 0) {
  expect(actual.look).toEqual(expected.look);
  // Libraries round to whole pixels, each in its own way.
  for (const [side, value] of Object.entries<number>(expected.place)) {
    expect(
      Math.abs(actual.place[side] - value),
      `${side} is ${actual.place[side]}, not ${value}`,
    ).toBeLessThan(1.5 + (side === 'x' ? sideways : 0));
  }
}
