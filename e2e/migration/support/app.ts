import { expect, test, type Page } from '@playwright/test';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { serve } from '../../../scripts/serve.cjs';
import { Workspace, type Texts } from './workspace';

const INDEX = `<!doctype html><html lang="en"><title>App</title><base href="/"><body><app-root></app-root></body></html>`;
type Stage = 'before' | 'after';
/** Before its conversion an app has none of our code. That run shows only that a test expects what Material does. */
const STAGES: Stage[] = process.env['REPEATS'] ? ['before', 'after'] : ['after'];

/** One of the apps in `apps`, built before and after its conversion. */
export class App {
  workspace: Workspace;
  original: Texts;
  report: string;

  constructor(name: string, build: object) {
    test.beforeAll(() => {
      this.workspace = Workspace.cli({ 'src/index.html': INDEX }, { optimization: false, ...build });
      cpSync(join(__dirname, '../apps', name), join(this.workspace.root, 'src'), { recursive: true });
      this.original = this.workspace.snapshot();
      if (STAGES.includes('before')) this.workspace.ng('build', '--output-path=dist/before');
      this.report = this.workspace.ng('generate', 'ngx-parley:migrate');
      expect(this.workspace.ng('build', '--output-path=dist/after')).not.toContain('WARNING');
    });
    test.afterAll(() => this.workspace?.remove());
  }

  /** Declares one test for each build. None may log an error. */
  behaves(title: string, use: (user: User) => Promise<void>) {
    for (const stage of STAGES) {
      test(`${title} (${stage})`, async ({ page }) => {
        const server = await serve(join(this.workspace.root, 'dist', stage, 'browser'));
        const errors: string[] = [];
        page.on('pageerror', (error) => errors.push(error.message));
        page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
        await page.goto(server.url);
        await use(new User(page, stage)).finally(server.close);
        expect(errors).toEqual([]);
      });
    }
  }
}

export class User {
  constructor(
    readonly page: Page,
    readonly stage: Stage,
  ) {}

  get dialogs() {
    return this.page.locator('[role=dialog], [role=alertdialog]');
  }

  button(name: string) {
    return this.page.getByRole('button', { name, exact: true });
  }

  /** Opens a dialog, checks whose it is, and waits until it has focus and is at rest. */
  async open(name: string) {
    const dialog = this.dialogs.nth(await this.dialogs.count());
    await this.button(name).click();
    await expect(dialog).toBeVisible();
    expect(await dialog.getAttribute('data-dialog-part')).toBe(this.stage === 'after' ? 'panel' : null);
    await expect.poll(() => dialog.evaluate((panel) => panel.matches(':focus-within'))).toBe(true);
    await this.rest();
    return dialog;
  }

  /** Waits out whatever animation has begun, such as that of a dialog which should not have closed. */
  async rest() {
    await this.page.evaluate(async () => {
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
      await Promise.allSettled(document.getAnimations().map(({ finished }) => finished));
      await new Promise((resolve) => setTimeout(resolve, 100));
    });
  }

  async cannotDismiss() {
    const count = await this.dialogs.count();
    await this.page.keyboard.press('Escape');
    await this.page.mouse.click(5, 690);
    await this.rest();
    await expect(this.dialogs).toHaveCount(count);
  }

  async sees(log: string) {
    await expect(this.page.locator('output')).toHaveText(log);
  }
}
