import { test } from '@playwright/test';
import { caller, Cases, editor, source } from '../support/cases';

const cases = new Cases();
const opening = (options: string, members = '') =>
  editor() + caller(`this.dialog.open(Editor, ${options});`, members);
const withRef = (use: string, members = '') =>
  editor(members) + caller(`const ref = this.dialog.open(Editor);\n    ${use}`);
const KEYS = 'readonly keys = this.ref.keydownEvents();';

cases.converts('a dialog beside all these still moves', editor() + caller(), 'inject(DialogService)');

test.describe('with no counterpart', () => {
  cases.leaves('keydownEvents()', editor(KEYS) + caller(), '`keydownEvents` has no exact counterpart');
  cases.leaves('backdropClick()', withRef('ref.backdropClick().subscribe();'), '`backdropClick`');
  cases.leaves('reading disableClose', withRef('return ref.disableClose;'), '`disableClose`');
  cases.leaves(
    'disableClose in a template',
    editor('', '<b (click)="ref.disableClose = true"></b>') + caller(),
    'The template uses',
  );
  cases.leaves('no backdrop', opening('{ hasBackdrop: false }'), '`hasBackdrop`');
  cases.leaves('closePredicate', opening('{ closePredicate: () => false }'), '`closePredicate`');
  cases.leaves('an id that may be opened twice', opening(`{ id: 'one' }`), 'Opening an `id` twice');
  cases.leaves(
    "a search for Material's elements",
    editor(`panel = document.querySelector('.mat-mdc-dialog-surface');`) + caller(),
    "Material's dialog elements",
  );
});

test.describe('with another order of events', () => {
  cases.leaves(
    'a field that is no input',
    withRef(`ref.componentInstance.name = 'Ada';`, `name = '';`),
    'has rendered by then',
  );
  cases.leaves(
    'an input whose change would now be noticed',
    withRef(`ref.componentInstance.name = 'Ada';`, `@Input() name = '';\n  ngOnChanges() {}`),
    'has rendered by then',
  );
  cases.leaves(
    'an input that is set only sometimes',
    withRef(`if (Math.random()) ref.componentInstance.name = 'Ada';`, `@Input() name = '';`),
    'has rendered by then',
  );
  cases.leaves(
    'a method that is called at once',
    withRef('ref.componentInstance.start();', 'start() {}'),
    'has rendered by then',
  );
  cases.leaves(
    'an output that emits on the first render',
    withRef(
      'ref.componentInstance.ready.subscribe();',
      '@Output() ready = new EventEmitter();\n  ngOnInit() { this.ready.emit(); }',
    ),
    'may emit during the first render',
  );
  cases.leaves(
    'data that is completed afterwards',
    editor() + caller('const data = { n: 0 };\n    this.dialog.open(Editor, { data });\n    data.n = 1;'),
    'The data is changed after',
  );
  cases.leaves(
    'a button that closes twice',
    editor('save() { this.ref.close(1); }', '<button mat-dialog-close (click)="save()"></button>') + caller(),
    'closes the dialog twice',
  );
});

test.describe('that cannot be followed', () => {
  cases.leaves('options from elsewhere', opening(`JSON.parse('{}')`), 'cannot be followed');
  cases.leaves('a ref in a list', withRef('return [ref];'), 'cannot be followed');
  cases.leaves(
    'a component in a table',
    editor() + 'const TABLE = new Map([[1, Editor]]);' + caller('this.dialog.open(TABLE.get(1)!);'),
    'What this opens',
  );
  cases.leaves('a dialog that nothing opens', editor(), 'no `open()` call');
  cases.leaves(
    'a template that is opened from the template of a dialog',
    editor(
      'readonly dialog = inject(MatDialog);',
      '<b (click)="dialog.open(box)"></b><ng-template #box><i mat-dialog-close></i></ng-template>',
    ) + caller(),
    'The template uses MatDialog',
  );
  cases.leaves(
    "a dialog's template that a hidden path opens",
    editor(
      '@ViewChild("box") box!: TemplateRef<unknown>;\n  readonly dialog = inject(MatDialog);\n  show() { [this.box].forEach((box) => this.dialog.open(box)); }',
      '<ng-template #box><i mat-dialog-close></i></ng-template>',
    ) + caller(),
    'What this opens',
  );
});

cases.leaves(
  "a template in which one of our directives' names means something else",
  `@Component({ selector: 'app-card', template: '' })
export class Card { @Output() dialogClose = new EventEmitter(); }` +
    editor('', '<app-card (dialogClose)="ref.close()" /><b mat-dialog-close></b>').replace(
      '[MatD',
      '[Card, MatD',
    ) +
    caller(),
  '`dialogClose` already means something else',
);

test.describe('together', () => {
  cases.leaves(
    'every caller, when one of them stays',
    {
      'editor.ts': source(editor()),
      'one.ts': source(`import { Editor } from './editor';` + caller()),
      'two.ts': source(
        `import { Editor } from './editor';` + caller('this.dialog.open(Editor).backdropClick();'),
      ),
    },
    'one.ts:9  open(Editor)',
  );
  cases.leaves(
    'a base class and all its subclasses',
    `@Directive()
export abstract class Base { readonly ref = inject(MatDialogRef); }
@Component({ template: '' })
export class One extends Base {}
@Component({ selector: 'app-two', template: '' })
export class Two extends Base { ${KEYS} }` + caller('this.dialog.open(One);\n    this.dialog.open(Two);'),
    'open(One)',
  );
  cases.leaves(
    'a dialog whose child stays',
    editor(KEYS).replace('({', `({ selector: 'app-editor',`) +
      `@Component({ imports: [Editor], template: '<app-editor />' })\nexport class Outer {}` +
      caller('this.dialog.open(Outer);'),
    'open(Outer)',
  );
  cases.leaves(
    "a dialog whose spec looks for Material's elements",
    {
      'code.ts': source(editor() + caller()),
      'code.spec.ts': `import { Editor } from './code';\nexport const found = [Editor, document.querySelector('mat-dialog-content')];`,
    },
    'The spec relies on a detail',
  );
});
