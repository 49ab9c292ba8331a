import { expect, test } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { caller, editor, source } from '../support/cases';
import { Workspace, type Texts } from '../support/workspace';

const PAIR = source(editor() + caller());
const STAYS = source(editor('readonly keys = this.ref.keydownEvents();') + caller());
const callerOf = (from: string) => source(`import { Editor } from '${from}';` + caller());

let workspace: Workspace;
test.afterEach(() => workspace.remove());

/** The files whose text is not what it was. */
const changedSince = (before: Texts) =>
  Object.entries(workspace.snapshot())
    .flatMap(([path, text]) => (before[path] === text ? [] : [path]))
    .sort();

test('--dry-run reports, and writes nothing', () => {
  workspace = Workspace.cli({ 'src/app/pair.ts': PAIR });
  const before = workspace.snapshot();
  const output = workspace.ng('generate', 'ngx-parley:migrate', '--dry-run');
  expect(output).toContain('Moved 1 of 1 open() calls.');
  expect(output).toContain('UPDATE src/app/pair.ts');
  expect(changedSince(before)).toEqual([]);
});

test('--path changes nothing outside it, and leaves what would need that', async () => {
  workspace = Workspace.cli({
    'src/app/orders/pair.ts': PAIR,
    'src/app/orders/shared.ts': source(editor()),
    'src/app/orders-old/pair.ts': PAIR,
    'src/app/outside.ts': callerOf('./orders/shared'),
  });
  const before = workspace.snapshot();
  const output = workspace.ng('generate', 'ngx-parley:migrate', '--path', 'src/app/orders/');
  expect(changedSince(before)).toEqual(['src/app/orders/material-like.ts', 'src/app/orders/pair.ts']);
  expect(output).toMatch(/src\/app\/outside\.ts:\d+ .*outside --path/);

  await workspace.migrate();
  expect(Object.values(workspace.snapshot()).join()).not.toContain('@angular/material');
});

test('a --path with nothing in it is an error that says so', async () => {
  workspace = Workspace.cli({ 'src/app/pair.ts': PAIR });
  await expect(workspace.migrate({ path: 'src/nowhere' })).rejects.toThrow(
    '"src/nowhere" holds no source file',
  );
});

test('a workspace without MatDialog is told so', async () => {
  workspace = Workspace.cli({ 'src/main.ts': 'export {};' });
  expect(await workspace.migrate()).toBe('Nothing here uses MatDialog.');
});

test('a file that cannot be parsed is reported, and stays with all that depends on it', async () => {
  workspace = Workspace.cli({
    'src/app/pair.ts': PAIR,
    'src/app/editor.ts': source(editor()),
    'src/app/broken.ts': callerOf('./editor') + '\nconst = ;',
    'src/app/markup.ts': source(
      editor().replace('template: ``', `imports: [MatDialogModule], templateUrl: './markup.html'`) + caller(),
    ),
    'src/app/markup.html': '<h2 mat-dialog-title>Title</h2>\n</section>',
  });
  const latin1 = Buffer.from(`// café\n${PAIR}`, 'latin1');
  workspace.write({ 'src/app/latin1.ts': latin1 });
  const before = workspace.snapshot();
  const report = await workspace.migrate();
  expect(changedSince(before)).toEqual(['src/app/material-like.ts', 'src/app/pair.ts']);
  expect(readFileSync(join(workspace.root, 'src/app/latin1.ts'))).toEqual(latin1);
  for (const place of ['broken.ts:12', 'markup.html:2', 'latin1.ts:1'])
    expect(report).toContain(`src/app/${place}  The file cannot be parsed`);
});

test('in an Nx workspace, a library moves with the app that opens its dialog', async () => {
  const base = { compilerOptions: { paths: { '@shop/ui': ['./libs/ui/src/index.ts'] } } };
  const tsconfig = '{ "extends": "../../tsconfig.json" }';
  workspace = new Workspace({
    'nx.json': '{}',
    'apps/shop/project.json': '{}',
    'apps/shop/tsconfig.app.json': tsconfig,
    'apps/shop/src/app/caller.ts': callerOf('@shop/ui'),
    'libs/ui/project.json': '{}',
    'libs/ui/tsconfig.lib.json': tsconfig,
    'libs/ui/src/index.ts': `export * from './lib/editor';`,
    'libs/ui/src/lib/editor.ts': PAIR,
  });
  const { compilerOptions } = JSON.parse(workspace.read('tsconfig.json'));
  workspace.write({
    'tsconfig.json': JSON.stringify({ compilerOptions: { ...compilerOptions, ...base.compilerOptions } }),
  });
  expect(await workspace.migrate()).toContain('Moved 2 of 2 open() calls.');
  // No project reaches into another by a relative path.
  expect(workspace.read('apps/shop/src/app/caller.ts')).toContain(`from './material-like'`);
  expect(workspace.read('libs/ui/src/lib/editor.ts')).toContain(`from './material-like'`);
  expect(workspace.compile()).toBe('');
});

test("a project's own strictness decides what would compile", async () => {
  const loose = source(
    editor() + caller('this.dialog.open<Editor, { n: number }>(Editor, { data: { n: null } });'),
  );
  workspace = Workspace.cli({ 'src/app/pair.ts': loose });
  workspace.write({
    'tsconfig.json': workspace
      .read('tsconfig.json')
      .replace('"strict":true', '"strict":false,"noImplicitAny":true'),
  });
  expect(await workspace.migrate()).toContain('Moved 1 of 1 open() calls.');
  expect(workspace.compile()).toBe('');
});

test('what would not compile once converted stays', async () => {
  workspace = Workspace.cli({
    'src/app/pair.ts': source(editor() + caller('this.dialog.open(Editor, { ariaLabel: null });')),
  });
  const before = workspace.snapshot();
  expect(await workspace.migrate()).toContain('would not compile');
  expect(changedSince(before)).toEqual([]);
});

test("each of Material's selectors is reported with the part to select", async () => {
  workspace = Workspace.cli({
    'src/app/pair.ts': source(editor('', '<p class="wide mat-mdc-dialog-title"></p>') + caller()),
    'e2e/shop.spec.ts': `export const DIALOG = 'mat-dialog-container';`,
    'src/styles.scss': 'p { margin: 0; }\n.mat-mdc-dialog-container mat-dialog-actions { margin: 0; }',
  });
  const report = await workspace.migrate();
  expect(report).toContain("src/styles.scss:2  .mat-mdc-dialog-container  ->  [data-dialog-part='panel']");
  expect(report).toContain("e2e/shop.spec.ts:1  This looks for one of Material's dialog elements.");
  expect(report).toContain("src/styles.scss:2  mat-dialog-actions  ->  [data-dialog-part='actions']");
  expect(report).toMatch(/src\/app\/pair.ts:\d+ +mat-mdc-dialog-title +-> +\[data-dialog-part='title'\]/);
});

test.describe('code that looks at every dialog', () => {
  const watcher = (body: string) => ({
    'src/app/pair.ts': PAIR,
    'src/app/stays.ts': STAYS,
    'src/app/watcher.ts': source(caller(body)),
  });

  test('asks both libraries while both have dialogs, and only ours once the last has moved', async () => {
    workspace = Workspace.cli(
      watcher('setTimeout(() => this.dialog.closeAll());\n    return this.dialog.openDialogs.length;'),
    );
    await workspace.migrate();
    const both = workspace.snapshot();
    expect(both['src/app/watcher.ts']).toContain(
      '() => { this.dialog.closeAll(); this.parleyDialog.closeAll(); }',
    );
    expect(both['src/app/watcher.ts']).toContain(
      '[...this.dialog.openDialogs, ...this.parleyDialog.openDialogs()].length',
    );
    await workspace.migrate();
    expect(changedSince(both)).toEqual([]);

    workspace.write({ 'src/app/stays.ts': PAIR });
    await workspace.migrate();
    expect(workspace.read('src/app/watcher.ts')).toContain('return this.dialog.openDialogs().length;');
  });

  test('may be in a template, if every dialog moves', async () => {
    const members = 'readonly dialog = inject(MatDialog);';
    const closer = source(editor(members, '<b (click)="dialog.closeAll()"></b>') + caller());
    workspace = Workspace.cli({ 'src/app/closer.ts': closer, 'src/app/stays.ts': STAYS });
    expect(await workspace.migrate()).toContain('Moved 0 of 2 open() calls.');
    workspace.write({ 'src/app/stays.ts': PAIR });
    expect(await workspace.migrate()).toContain('Moved 2 of 2 open() calls.');
  });

  for (const [body, reason] of [
    ['this.dialog.afterAllClosed.subscribe();', '`afterAllClosed` would not see the dialogs that moved'],
    ['const service = this.dialog;\n    service.closeAll();', 'cannot be made to ask both libraries'],
  ]) {
    test(`keeps them all otherwise: ${reason}`, async () => {
      workspace = Workspace.cli(watcher(body));
      const before = workspace.snapshot();
      expect(await workspace.migrate()).toContain(reason);
      expect(changedSince(before)).toEqual([]);
    });
  }
});
