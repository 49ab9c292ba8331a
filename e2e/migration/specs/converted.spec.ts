import { test } from '@playwright/test';
import { caller, Cases, editor, source } from '../support/cases';

const cases = new Cases();
const NO_MATERIAL = /^(?![^]*@angular\/material)/;
const opening = (options: string, members = '') =>
  editor() + caller(`this.dialog.open(Editor, ${options});`, members);
const withRef = (use: string, members = '') =>
  editor(members) + caller(`const ref = this.dialog.open(Editor);\n    ${use}`);

test.describe('text', () => {
  const untouched = `// MatDialog and mat-dialog-close are only named here.\nexport const NOTE   =   "MatDialogRef";`;
  cases.converts(
    'comments, strings and odd spacing stay',
    untouched +
      editor(
        '',
        '<!-- <mat-dialog-content> --><p   mat-dialog-title  title="mat-dialog-close">mat-dialog-actions</p>',
      ) +
      caller(),
    untouched,
    '<!-- <mat-dialog-content> --><p   dialogTitle  title="mat-dialog-close">mat-dialog-actions</p>',
  );
  cases.converts(
    'a byte order mark and Windows line ends stay',
    {
      'code.ts':
        '\uFEFF' +
        source(
          editor().replace('template: ``', `imports: [MatDialogModule], templateUrl: './code.html'`) +
            caller('this.dialog.open(Editor, {\n      disableClose: true,\n    });'),
        ).replaceAll('\n', '\r\n'),
      'code.html': '\uFEFF<p>é</p>\r\n<mat-dialog-content>\r\n</mat-dialog-content>\r\n',
    },
    /^\uFEFFimport/,
    "escape: 'ignore',\r\n      closeOnOutsideClick: false,\r\n",
    '\uFEFF<p>é</p>\r\n<div dialogContent>\r\n</div>\r\n',
    /^(?![^]*[^\r\n]\n)/,
  );
  cases.converts(
    'a template in single quotes gets its quotes escaped',
    editor('', '<button mat-dialog-close>No</button>').replaceAll('`', "'") + caller(),
    `[dialogClose]="\\'\\'"`,
  );
  cases.converts(
    'parts are found in blocks, and may close themselves',
    editor(
      '',
      '@if (ref) { <mat-dialog-content /> } @else { @defer { <b matDialogActions [align]="\'end\'"></b> } }',
    ) + caller(),
    '<div dialogContent ></div>',
    `<b dialogActions [align]="'end'">`,
  );
  cases.converts(
    'aliased and namespace imports are followed',
    {
      'code.ts': `import { Component, Injectable, inject } from '@angular/core';
import { MatDialog as Modals } from '@angular/material/dialog';
import * as material from '@angular/material/dialog';
${editor().replace('MatDialogRef', 'material.MatDialogRef')}${caller().replace('MatDialog', 'Modals')}`,
    },
    'inject(DialogRef)',
    'inject(DialogService)',
    NO_MATERIAL,
  );
  cases.converts(
    'a name that the file already has gets an alias',
    'export class DialogService {}' + editor() + caller(),
    'DialogService as ParleyDialogService',
    'inject(ParleyDialogService)',
  );
  cases.converts(
    'a statement that comes to start with a bracket does not call the line above',
    editor() + caller('console.log(1)\n    this.dialog.open(Editor).afterClosed().subscribe((x) => x.y)'),
    ';(this.dialog.open(',
  );
});

test.describe('types', () => {
  cases.converts(
    'the result keeps its type, and the data its check',
    editor() +
      caller(
        'const n: number | undefined = await firstValueFrom(this.dialog.open<Editor, { a: 1 }, number>(Editor, { data: { a: 1 } }).afterClosed());\n    return n;',
      ),
    'satisfies { a: 1 }',
    'as DialogRef<number>',
  );
  cases.converts(
    'a ref that is kept or returned is followed',
    editor() +
      caller(
        'this.ref = this.show();\n    this.ref?.close(1);',
        'ref: MatDialogRef<Editor, number> | null = null;\n  show(): MatDialogRef<Editor, number> { return this.dialog.open(Editor); }',
      ),
    'ref: DialogRef<number> | null',
    NO_MATERIAL,
  );
  cases.converts(
    'optional injections stay optional',
    editor('readonly data = inject(MAT_DIALOG_DATA, { optional: true });\n  name = this.data?.name;') +
      caller(),
    'inject<any>(DIALOG_DATA, { optional: true })',
  );
  cases.converts(
    "a ref may be a callback's result that nobody wants",
    editor() + caller('this.later(() => this.dialog.open(Editor));', 'later(work: () => void) { work(); }'),
    NO_MATERIAL,
  );
});

test.describe('what is opened', () => {
  const viewer = `@Component({ template: '' })\nexport class Viewer { readonly data = inject(MAT_DIALOG_DATA); }`;
  cases.converts(
    'either of two components',
    editor() + viewer + caller('this.dialog.open<Editor | Viewer>(Math.random() ? Editor : Viewer);'),
    NO_MATERIAL,
  );
  cases.converts(
    'a component that is imported on demand',
    {
      'editor.ts': source(editor()),
      'code.ts': source(
        caller(`const { Editor } = await import('./editor');\n    this.dialog.open(Editor);`),
      ),
    },
    NO_MATERIAL,
  );
  cases.converts(
    "whatever a generic wrapper is given, with its callers' options",
    editor() +
      caller(
        'this.show(Editor, { disableClose: true });',
        `show<T>(type: Type<T>, config?: MatDialogConfig) { return this.dialog.open(type, { width: '9em', ...config }).afterClosed(); }`,
      ),
    "{ escape: 'ignore', closeOnOutsideClick: false }",
    NO_MATERIAL,
  );
  cases.converts(
    'a template from a query',
    `@Component({ imports: [MatDialogModule], template: '<ng-template #box let-n><b mat-dialog-title>{{ n }}</b></ng-template>' })
export class Page {
  readonly dialog = inject(MatDialog);
  readonly box = viewChild.required<TemplateRef<unknown>>('box');
  show() { this.dialog.open(this.box(), { data: 1 }); }
}`,
    'let-n="data"><b dialogTitle>',
    NO_MATERIAL,
  );
});

test.describe('options', () => {
  cases.converts(
    'a lock that is decided at run time',
    opening('{ disableClose: this.busy }', 'busy = false;'),
    "escape: this.busy ? 'ignore' : 'close', closeOnOutsideClick: !this.busy",
  );
  cases.converts(
    'focus',
    opening(`{ autoFocus: '.name', restoreFocus: false }`),
    "initialFocus: '.name', returnFocus: false",
  );
  cases.converts(
    'focus that a call decides',
    opening('{ autoFocus: !this.isTouch() }', 'isTouch() { return !!navigator.maxTouchPoints; }'),
    "initialFocus: !this.isTouch() ? undefined : 'container'",
  );
  cases.converts(
    "a width that may be missing falls back to Material's",
    opening('{ width: this.width }', 'width?: string;'),
    "width: this.width || 'fit-content'",
  );
  cases.converts(
    'a dialog that fills the screen has no margin',
    opening(`{ width: '100vw', maxWidth: '100vw', height: '100vh' }`),
    "size: 'full'",
  );
  cases.converts(
    'a config that is built up',
    editor() +
      caller(
        'const config = new MatDialogConfig();\n    config.disableClose = true;\n    config.data = 1;\n    this.dialog.open(Editor, config);',
      ),
    "config.escape = 'ignore';\n    config.closeOnOutsideClick = false;",
    NO_MATERIAL,
  );
  cases.converts(
    'a config from a function',
    `const small = (): MatDialogConfig => ({ autoFocus: 'dialog' });` + opening('small()'),
    "initialFocus: 'container'",
    NO_MATERIAL,
  );
  cases.converts(
    'a constant that a dialog which stays also uses gets a twin',
    `export const SMALL = { disableClose: true };
@Component({ template: '' })
export class Keys { readonly keys = inject(MatDialogRef).keydownEvents(); }` +
      editor() +
      caller('this.dialog.open(Editor, { ...SMALL });\n    this.dialog.open(Keys, SMALL);'),
    'SMALL = { disableClose: true }',
    "SMALL_PARLEY = { escape: 'ignore' as const",
    'this.parleyDialog.open(Editor, { ...MATERIAL_LIKE, ...SMALL_PARLEY })',
    'this.dialog.open(Keys, SMALL)',
  );
});

test.describe('the ref', () => {
  cases.converts(
    'size and classes',
    withRef(`ref.updateSize('9em');\n    ref.addPanelClass('wide');`),
    "ref.update({ width: '9em', height: undefined })",
    "ref.element?.classList.add('wide')",
  );
  cases.converts(
    'setInput()',
    withRef(`ref.componentRef!.setInput('size', 2);`, 'readonly size = input.required<number>();'),
    '    this.dialog.open(Editor, { ...MATERIAL_LIKE, inputs: { size: 2 } });\n  }',
  );
  cases.converts(
    'an output',
    withRef(
      'ref.componentInstance.saved.subscribe((n) => n.toFixed());',
      '@Output() saved = new EventEmitter<number>();',
    ),
    'ref.component!.saved.subscribe',
  );
  cases.converts(
    'the component, after awaiting the result',
    withRef('await firstValueFrom(ref.afterClosed());\n    return ref.componentInstance.name;', `name = '';`),
    'const refComponent = ref.component!;',
    'return refComponent.name;',
  );
});

test.describe('specs', () => {
  const spec = (body: string) =>
    source(`import { Caller, Editor } from './code';\n${body}\nexport const used = [Caller, Editor];`);
  cases.converts(
    'a mocked ref gets the update() that is now called',
    {
      'code.ts': source(editor('constructor() { this.ref.disableClose = true; }') + caller()),
      'code.spec.ts': spec(
        'TestBed.configureTestingModule({ providers: [{ provide: MatDialogRef, useValue: { close() {} } }] });',
      ),
    },
    'provide: DialogRef, useValue: { update: () => undefined, close() {} }',
  );
  cases.converts(
    'a mocked component can be read by its new name',
    {
      'code.ts': source(
        withRef('ref.componentInstance.saved.subscribe();', '@Output() saved = new EventEmitter();'),
      ),
      'code.spec.ts': spec(
        'TestBed.configureTestingModule({ providers: [{ provide: MatDialog, useValue: { open: () => ({ componentInstance: { saved: of() } }) } }] });',
      ),
    },
    'get component()',
    'provide: DialogService',
  );
  cases.converts(
    'one mock serves both services while a caller uses both',
    {
      'code.ts': source(
        editor() +
          `@Component({ template: '' })\nexport class Plain {}` +
          caller('this.dialog.open(Editor);\n    this.dialog.open(Plain, { hasBackdrop: false });'),
      ),
      'code.spec.ts': spec(
        'TestBed.configureTestingModule({ providers: [{ provide: MatDialog, useValue: {} }] });',
      ),
    },
    '{ provide: MatDialog, useValue: {} }, { provide: DialogService, useExisting: MatDialog }',
  );
});
