import { resolve } from 'node:path';
import * as ts from 'typescript';

/** What the compiler says of a program. */
function complaintsAbout(source: string): string[] {
  const file = resolve('projects/ngx-parley/src/program.ts');
  const { options } = ts.parseJsonConfigFileContent(
    ts.readConfigFile('tsconfig.json', ts.sys.readFile).config,
    ts.sys,
    resolve(),
  );
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => (path === file ? source : ts.sys.readFile(path));
  const program = ts.createProgram([file], options, host);
  return program
    .getSemanticDiagnostics(program.getSourceFile(file))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '));
}

it('has the compiler say that `data` is missing', () => {
  const complaints = complaintsAbout(`
    import type { TemplateRef } from '@angular/core';
    import { DialogService, injectDialogRef } from 'ngx-parley';
    import { LazyDialogService } from 'ngx-parley/lazy';
    class Edit { ref = injectDialogRef<number, string>(); }
    export function open<T extends TemplateRef<unknown>>(dialogs: DialogService, lazy: LazyDialogService, template: T) {
      dialogs.open(Edit);
      lazy.open(Edit);
      dialogs.open(template);
    }`);
  expect(complaints).toEqual(Array(2).fill(expect.stringContaining("Property 'data' is missing")));
  expect(complaints.join()).not.toContain('TemplateRef');
}, 60_000);
