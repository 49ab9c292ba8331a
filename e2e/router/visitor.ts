import type { Page } from '@playwright/test';
import { User } from '../support/user';

/**
 * A user with the browser's own Back and Forward, which skip entries that were added with no user activation.
 * `history.back()` does not, and Playwright's `evaluate` counts as an activation, so neither is used.
 */
export class Visitor extends User {
  private constructor(
    user: User,
    private readonly send: (method: string, params: object) => Promise<Record<string, never>>,
  ) {
    const evaluate = async (expression: string) => {
      const { result, exceptionDetails } = await send('Runtime.evaluate', { expression, awaitPromise: true });
      if (exceptionDetails) throw new Error(result['description']);
      return result['value'];
    };
    super({ ...user.engine, evaluate }, '');
  }

  static async of(user: User, page: Page) {
    const session = await page.context().newCDPSession(page);
    return new Visitor(user, (method, params) => session.send(method as never, params as never));
  }

  /** Presses the mouse's button for that, and waits until the browser has moved and the app has reacted. */
  async go(button: 'back' | 'forward') {
    await this.run(() => {
      t.moved = false;
      navigation.addEventListener('navigate', () => (t.moved = true), { once: true, capture: true });
    });
    await this.send('Input.dispatchMouseEvent', { type: 'mouseReleased', x: 5, y: 5, button, clickCount: 1 });
    await this.sees(() => t.moved).toBe(true);
    await this.pause(50);
  }

  /** Does something in the page in answer to a key, as an app does. */
  async act(script: (...args) => unknown, ...args: unknown[]) {
    await this.press('F2');
    await this.run(script, ...args);
  }

  /** Waits until the app's entries up to the current one have these paths, and the dialogs have these titles. */
  isAt(paths: string[], titles: string[] = []) {
    return this.sees(() => ({
      paths: navigation
        .entries()
        .slice(1, navigation.currentEntry.index + 1)
        .map(({ url }) => new URL(url))
        .map(({ hash, pathname }) => hash.slice(1).split('?')[0] || pathname),
      titles: t.dialogs.openDialogs().map(({ element }) => element.querySelector('h2').textContent),
    })).toEqual({ paths, titles });
  }

  /**
   * Gives the app the page /jobs, with the dialog /jobs/:id, its tab `notes`, and the dialog `edit` over it.
   * `t.open` opens a plain dialog. Each refuses to close while `t.refuses`, and asks while `t.dirty`.
   */
  addRoutes() {
    return this.run(() => {
      const { dialogRoute, confirmDiscard, closeOnBack } = t.parleyRouter;
      const canClose = () => !t.refuses;
      const form = (more = '') =>
        t.component(`<input id="text" aria-label="Text">${more}`, (self) => {
          t.ref = self.ref;
          confirmDiscard(() => !!t.dirty);
        });
      t.form = form();
      const dialog = (path, title, children = []) =>
        dialogRoute({ path, component: form('<router-outlet />'), options: { title, canClose }, children });
      const notes = { path: 'notes', component: t.component('<p id="notes">Notes</p>') };
      t.router.resetConfig([
        {
          path: 'jobs',
          component: t.component('<h1>Jobs</h1><router-outlet />'),
          children: [dialog(':id', 'Job', [notes, dialog('edit', 'Edit')])],
          canDeactivate: [() => !!t.log.push('canDeactivate')],
          runGuardsAndResolvers: 'always',
        },
        { path: '**', component: t.component('<h1>Page</h1>') },
      ]);
      t.open = (content = t.component('Text')) =>
        (t.ref = t.dialogs.open(content, { title: 'Plain', canClose, features: [closeOnBack()] }));
      // The fixture's flags, which a reload has to find.
      const { search } = location;
      t.link = (path) => void t.router.navigateByUrl(path + search);
    });
  }

  async follow(...paths: string[]) {
    for (const path of paths) {
      await this.act((path) => t.link(path), path);
      await this.pause(30);
    }
  }

  async reload(page: Page) {
    await page.reload();
    await this.ready();
    await this.addRoutes();
    await this.run(() => t.router.navigateByUrl(t.router.url, { replaceUrl: true, state: history.state }));
  }
}

declare const navigation: EventTarget & { entries(): { url: string }[]; currentEntry: { index: number } };
