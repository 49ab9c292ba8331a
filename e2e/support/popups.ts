import { expect } from '@playwright/test';
import type { User } from './user';

/** A place that a dialog covers. */
export const PLACE = 'left: 300px; top: 320px; background: white';
export const ITEM = '<button id="item" onclick="t.log.push(1)">Item</button>';
export const SAVE = { options: { buttons: [{ label: 'Save', kind: 'primary', value: 'saved' }] } };
export const reasons = () => t.refs.map((ref) => ref.closeReason() ?? 'open');
export const add = (user: User, parent: string, html: string) =>
  user.run((parent, html) => $(parent).insertAdjacentHTML('beforeend', html), parent, html);

/** Whether a press would reach the element. Off the screen nothing can tell, so the answer is neither true nor false. */
export const isOnTop = (selector) => {
  const { x, y, width, height } = $(selector).getBoundingClientRect();
  const hit = width && height && document.elementFromPoint(x + width / 2, y + height / 2);
  return hit ? $(selector).contains(hit) : 'off the screen';
};

export async function expectUsable(user: User) {
  await user.sees(isOnTop, '#item').toBe(true);
  await user.click('#item');
  await user.run(() => $('#item').focus());
  await user.hasFocusOn('item');
  expect(await user.run(() => [t.log, t.refs[0].state()])).toEqual([[1], 'open']);
}

export async function expectBelow(user: User) {
  await user.pause();
  await user.run(() => $('#item').scrollIntoView({ block: 'nearest', behavior: 'instant' }));
  // Focus in the page makes it inert, and no press reaches what is inert, so this comes first.
  expect(await user.run(isOnTop, '#item')).toBe(false);
  await user.run(() => $('#item').focus());
  expect([await user.run(isOnTop, '#item'), await user.focused()]).toEqual([false, 'a']);
}
