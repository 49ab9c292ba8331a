import { expect, test, type Page } from '@playwright/test';
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { serve } from '../../scripts/serve.cjs';
import { UserApp } from './user-app';

const POLICY =
  "default-src 'self'; style-src 'self' 'nonce-abc'; require-trusted-types-for 'script'; trusted-types angular";
const fixture = (name) => readFileSync(join(__dirname, 'app', name), 'utf8');

/** Opens the built app in one of its modes, and checks that `use` gives no error and no policy violation. */
async function visit(app: UserApp, page: Page, mode: string, use: () => Promise<void>, early = false) {
  const folder = 'dist/app/browser';
  const server = await serve(join(app.root, folder), (request, response) => {
    if (request.url !== `/?${mode}` || mode === 'hydration') return false;
    // The page as an app without a server has it.
    const html = `<!doctype html><base href="/"><app-root ngCspNonce="abc"></app-root>${app.read(`${folder}/index.html`).match(/<script src="main[^>]*><\/script>/)[0]}`;
    return !!response
      .writeHead(200, {
        'content-type': 'text/html',
        ...(mode === 'csp' && { 'content-security-policy': POLICY }),
      })
      .end(html);
  });
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await page.goto(`${server.url}/?${mode}`, { waitUntil: early ? 'commit' : 'load' });
  await use().finally(server.close);
  expect(errors).toEqual([]);
}

async function useEverything(page: Page) {
  const button = (name) => page.getByRole('button', { name, exact: true });
  await expect(page.getByText('Result: none')).toBeVisible();
  await button('Edit').click();
  await expect(page.getByRole('dialog', { name: 'Edit user' })).toHaveCSS('border-radius', '14px');
  await expect(page.locator('app-root')).toHaveAttribute('data-dialog-sealed');
  await expect(page.getByLabel('Name')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(page.getByText('Result: Ada')).toBeVisible();
  await expect(button('Edit')).toBeFocused();

  await button('Delete').click();
  await button('OK').click();
  await expect(page.getByText('Result: true')).toBeVisible();

  await button('Rename').click();
  await page.keyboard.type('Report\n');
  await expect(page.getByText('Result: Report')).toBeVisible();

  await button('Help').click();
  await expect(page.getByText('Read me')).toBeVisible();
  await page.keyboard.press('Escape');
  await page.getByRole('link').click();
  await button('OK').click();
  await expect(page).toHaveURL(/admin/);
}

for (const major of [21, 22] as const) {
  test.describe.serial(`Angular ${major}`, () => {
    let app: UserApp;
    test.afterAll(() => app?.remove());

    test('ng add installs the tarball, with a matching CDK', () => {
      app = new UserApp();
      app.create(major);
      app.run(`npx ng add "${app.pack()}" --skip-confirmation`);
      expect(JSON.parse(app.read('package.json')).dependencies['@angular/cdk']).toMatch(`^${major}.`);
      for (const name of ['core', 'cdk'])
        expect(app.read(`node_modules/@angular/${name}/package.json`)).toContain(`"version": "${major}.`);
    });

    // The rest of the suite runs on Angular 21 already.
    if (major === 21 && !process.env['REPEATS']) return;

    test("the README's first example works when pasted in", async ({ page }) => {
      app.write('src/app/app.ts', /```ts\n(.*?)```/s.exec(readFileSync('README.md', 'utf8'))[1]);
      app.run('npx ng build');
      await visit(app, page, 'readme', async () => {
        await page.getByRole('button', { name: 'Delete' }).click();
        await page.getByRole('alertdialog').getByRole('button', { name: 'Delete' }).click();
        await expect(page.getByRole('alertdialog', { name: 'Deleted' })).toBeVisible();
      });
    });

    test('ng generate writes a dialog, and the server renders none and settles every ref', () => {
      app.run('npx ng generate ngx-parley:dialog edit-user');
      for (const name of ['app/app.ts', 'app/app.spec.ts', 'main.ts'])
        app.write(`src/${name}`, fixture(name.replace('app/', '')));
      app.write('src/app/app.routes.ts', `export { routes } from './app';`);
      app.edit('src/app/app.routes.server.ts', (text) =>
        text.replace('= [', `= [{ path: 'admin', renderMode: RenderMode.Client },`),
      );
      app.edit('angular.json', (text) => text.replace(/"maximumError": "1MB"/, '"maximumError": "5MB"'));
      app.run('npx ng build');
      const rendered = app.read('dist/app/browser/index.html');
      expect(rendered).toContain('Result: [false,null,null,null] cancel,cancel,cancel,cancel');
      expect(rendered).not.toMatch(/data-dialog|cdk-overlay/);
    });

    for (const mode of ['zoneless', 'zone', 'module', 'hydration', 'csp', 'shadow']) {
      test(`a production build works: ${mode}`, async ({ page }) => {
        await visit(app, page, mode, async () => {
          await useEverything(page);
          expect(await page.evaluate(() => 'Zone' in window)).toBe(mode === 'zone');
          if (mode !== 'module') return;
          await page.getByRole('button', { name: 'About' }).click();
          await expect(page.getByRole('dialog', { name: 'From a module' })).toBeVisible();
        });
      });
    }

    test('a click on a dialogTrigger before hydration opens its dialog', async ({ page }) => {
      let release;
      const held = new Promise((resolve) => (release = resolve));
      await page.route('**/main*.js', (route) => held.then(() => route.continue()));
      await visit(
        app,
        page,
        'hydration',
        async () => {
          await page.getByRole('button', { name: 'More' }).click();
          release();
          await expect(page.getByRole('dialog', { name: 'More' })).toBeVisible();
        },
        true,
      );
    });

    test("the test kit works under the CLI's Vitest and under Jest", () => {
      expect(app.run('npx ng test --watch=false')).toMatch(/Tests +3 passed \(3\)/);
      expect(app.run('npx jest')).toMatch(/Tests: +3 passed, 3 total/);
    });

    if (major === 21) return;
    test("the repository's last commit installs from a git URL", async ({ page }) => {
      app.run(
        `npm uninstall ngx-parley && npm install --prefer-offline "git+${pathToFileURL(resolve('.'))}"`,
      );
      expect(existsSync(join(app.root, 'node_modules/ngx-parley/node_modules/@angular'))).toBe(false);
      app.run('npx ng generate ngx-parley:dialog users/other && npx ng cache clean && npx ng build');
      await visit(app, page, 'zoneless', () => useEverything(page));
      expect(app.run('npx ng test --watch=false')).toMatch(/Tests +4 passed \(4\)/);
    });
  });
}
