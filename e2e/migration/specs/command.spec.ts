import { expect, test } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Workspace, type Texts } from '../support/workspace';

const FROM = '@angular/material/dialog';
const USER = `import { MatDialog } from '${FROM}';\nexport const token = MatDialog;\n`;
const moved = (text: string) => text.replaceAll(FROM, 'ngx-parley/material');

let workspace: Workspace;
test.afterEach(() => workspace.remove());

/** The files whose text is not what it was. */
const changedSince = (before: Texts) =>
  Object.entries(workspace.snapshot())
    .flatMap(([path, text]) => (before[path] === text ? [] : [path]))
    .sort();

test('every way of importing moves, compiles, and keeps all its other bytes', async () => {
  const files = {
    'src/alias.ts': `\ufeff// é 🎉\r\nimport { MatDialog as D, type MatDialogRef } from "${FROM}";\r\nexport const open = (d: D): MatDialogRef<Date> => d.open(Date);`,
    'src/namespace.ts': `import * as dialogs from '${FROM}';\nimport type { DialogPosition } from '${FROM}';\nexport const at: DialogPosition = new dialogs.MatDialogConfig().position!;`,
    'src/barrel.ts': `export { MatDialogModule } from '${FROM}';\nexport * from '${FROM}';`,
    'src/dynamic.ts': `export const load = (): Promise<typeof import('${FROM}')> => import(\`${FROM}\`);`,
    'src/mock.spec.ts': `jest.mock('${FROM}', () => jest.requireActual('${FROM}'));\nvi.mock('${FROM}');`,
    'libs/ui/src/lib/user.ts': USER,
  };
  workspace = Workspace.cli(files);
  expect(await workspace.migrate()).toBe('Moved 6 files to ngx-parley/material.');
  for (const [path, text] of Object.entries(files)) expect(workspace.read(path)).toBe(moved(text));
  expect(workspace.compile()).toBe('');
});

test("our types and Material's stand for each other, as a package's code needs", () => {
  workspace = Workspace.cli({
    'src/types.ts': `import * as theirs from '${FROM}';
      import * as ours from 'ngx-parley/material';
      export const given = (dialog: ours.MatDialog): theirs.MatDialog => dialog;
      export const taken = (dialog: theirs.MatDialog): ours.MatDialog => dialog;
      export const ref = (dialog: ours.MatDialog): theirs.MatDialogRef<Date, number> => dialog.open(Date);
      export class Own extends ours.MatDialog { constructor() { super(1, 2); } }`,
  });
  expect(workspace.compile()).toBe('');
});

test('what is no import stays, and so do harnesses and what was built', async () => {
  workspace = Workspace.cli({
    'src/other.ts': `// from '${FROM}'\nimport { MatDialogHarness } from '${FROM}/testing';\ndeclare module '${FROM}' {}\nexport const shared = ['${FROM}'];`,
    'dist/user.ts': USER,
  });
  const before = workspace.snapshot();
  await workspace.migrate();
  expect([changedSince(before), workspace.read('dist/user.ts')]).toEqual([[], USER]);
});

test('--dry-run reports, and writes nothing', () => {
  workspace = Workspace.cli({ 'src/app/user.ts': USER });
  const before = workspace.snapshot();
  const output = workspace.ng('generate', 'ngx-parley:migrate', '--dry-run');
  expect(output).toContain('Moved 1 file');
  expect(output).toContain('UPDATE src/app/user.ts');
  expect(changedSince(before)).toEqual([]);
});

test('--path changes nothing outside it', () => {
  workspace = Workspace.cli({ 'src/app/orders/user.ts': USER, 'src/app/orders-old/user.ts': USER });
  const before = workspace.snapshot();
  workspace.ng('generate', 'ngx-parley:migrate', '--path', 'src/app/orders/');
  expect(changedSince(before)).toEqual(['src/app/orders/user.ts']);
});

test('a --path with nothing in it is an error that says so', async () => {
  workspace = Workspace.cli({ 'src/app/user.ts': USER });
  await expect(workspace.migrate({ path: 'src/nowhere' })).rejects.toThrow(
    '"src/nowhere" holds no source file',
  );
});

test('a workspace without MatDialog is told so', async () => {
  workspace = Workspace.cli({ 'src/main.ts': 'export {};' });
  expect(await workspace.migrate()).toBe('Nothing here uses MatDialog.');
});

test('a file that cannot move is named and left whole, and the others move', async () => {
  workspace = Workspace.cli({
    'src/user.ts': USER,
    'src/broken.ts': `${USER}const = ;`,
    'src/private.ts': `import { _closeDialogVia } from '${FROM}';`,
    'src/reads.ts': `${USER}export const config = (ref) => ref._containerInstance._config;`,
  });
  const latin1 = Buffer.from(`// café\n${USER}`, 'latin1');
  workspace.write({ 'src/latin1.ts': latin1 });
  const before = workspace.snapshot();
  const report = await workspace.migrate();
  expect(changedSince(before)).toEqual(['src/reads.ts', 'src/user.ts']);
  expect(readFileSync(join(workspace.root, 'src/latin1.ts'))).toEqual(latin1);
  for (const line of [
    'broken.ts:3  The file cannot be parsed',
    'latin1.ts:1  The file cannot be parsed',
    'private.ts:1  It stays',
    'reads.ts:3  `ref._containerInstance`',
  ])
    expect(report).toContain(`src/${line}`);
});

test('an app that is partly on DialogService keeps that part', async () => {
  const both = `import { inject } from '@angular/core';
    import { MatDialog } from '${FROM}';
    import { DialogService } from 'ngx-parley';
    export const count = () => [...inject(MatDialog).openDialogs, ...inject(DialogService).openDialogs()].length;`;
  workspace = Workspace.cli({ 'src/both.ts': both });
  await workspace.migrate();
  expect([workspace.read('src/both.ts'), workspace.compile()]).toEqual([moved(both), '']);
});
