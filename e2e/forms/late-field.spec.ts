// The first field of content that fetches its own record.
import { test } from '../support/test';
import { openContent } from './open';

const fetching = () => ({
  record: t.core.resource({
    loader: () => new Promise((resolve, reject) => Object.assign(t, { resolve, reject })),
  }),
});
const once = (html: string) => `@if (record.hasValue()) { ${html} } @else { Loading… }`;
const FORM = once('<a href="#help">Help</a> <form><input id="b"></form>');

test('takes focus when it comes', async ({ user }) => {
  await openContent(user, FORM, fetching);
  await user.run(() => t.resolve('Ada'));
  await user.hasFocusOn('b');
});

test("takes focus from the content's own button, if that had it first", async ({ user }) => {
  await openContent(user, `${FORM} <button id="cancel" dialogClose>Cancel</button>`, fetching);
  await user.hasFocusOn('cancel');
  await user.run(() => t.resolve('Ada'));
  await user.hasFocusOn('b');
});

test('leaves focus where the user has moved it', async ({ user }) => {
  await openContent(user, FORM, fetching);
  await user.press('Tab');
  await user.run(() => t.resolve('Ada'));
  await user.pause();
  await user.hasFocusOn('close');
});
