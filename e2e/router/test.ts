import { test as base } from '../support/test';
import { Visitor } from './visitor';

export const QUESTION = 'Discard your changes?';
export const KEEP = '[role=alertdialog] [data-cancel]';
export const DISCARD = '[role=alertdialog] [data-kind=danger]';

/** Has a visitor at /home, with the routes of `addRoutes`. */
export const test = base.extend<{ visitor: Visitor }>({
  ownPage: true,
  visitor: async ({ user, page }, use) => {
    const visitor = await Visitor.of(user, page);
    // Firefox keeps one tab for all tests.
    await visitor.run(() => void (sessionStorage['first'] = window['navigation'].currentEntry.index));
    await visitor.addRoutes();
    await visitor.follow('/home');
    await use(visitor);
  },
});
