import type { Page } from '@playwright/test';
import type { Engine } from '../support/engines';
import { User } from '../support/user';

/**
 * A user with the browser's own Back and Forward, which a page can refuse only once after each input. Playwright's
 * `evaluate` counts as an input, so it is not used. Firefox's buttons cannot be driven, so a script stands in there.
 */
export class Visitor extends User {
  private constructor(
    engine: Engine,
    private readonly step: (button: string) => Promise<unknown>,
  ) {
    super(engine, '');
  }

  static async of({ engine }: User, page?: Page) {
    if (!page) return new Visitor(engine, (button) => engine.evaluate(`history.${button}()`));
    const session = await page.context().newCDPSession(page);
    const evaluate = async (expression: string) => {
      const { result, exceptionDetails } = await session.send('Runtime.evaluate', {
        expression,
        awaitPromise: true,
      });
      if (exceptionDetails) throw new Error(result.description);
      return result.value;
    };
    return new Visitor({ ...engine, evaluate }, (button: never) =>
      session.send('Input.dispatchMouseEvent', { type: 'mouseReleased', x: 5, y: 5, button, clickCount: 1 }),
    );
  }

  /** Presses the mouse's button for that, and waits until the browser has tried to move and the app has reacted. */
  async go(button: 'back' | 'forward', { afterInput = true } = {}) {
    if (afterInput) await this.press('F2');
    const before = await this.run(() => t.steps);
    await this.step(button);
    await this.sees(() => t.steps).toBeGreaterThan(before);
    await this.pause(50);
  }

  async answer(button: string) {
    await this.sees(() => $('[role=alertdialog]')?.getAnimations().length).toBe(0);
    await this.run(() => void (t.question = $('[role=alertdialog]')));
    await this.click(button);
    await this.sees(() => t.question.isConnected).toBe(false);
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
        .slice(Number(sessionStorage['first']) + 1, navigation.currentEntry.index + 1)
        .map(({ url }) => new URL(url))
        .map(({ hash, pathname }) => (hash.startsWith('#/') ? hash.slice(1).split('?')[0] : pathname)),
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
      t.steps = 0;
      navigation.addEventListener('navigate', () => t.steps++, true);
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
          component: t.component(
            '<h1>Jobs</h1><button id="row">Row</button><div style="height: 4000px"></div><router-outlet />',
          ),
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
