import { expect, test } from '@playwright/test';
import { Workspace, type Texts } from './workspace';

const EXPORTS: Record<string, string[]> = {
  '@angular/core':
    'Component Directive EventEmitter Inject Injectable Input NgModule Output TemplateRef Type ViewChild inject input signal viewChild'.split(
      ' ',
    ),
  '@angular/core/testing': ['TestBed'],
  '@angular/material/dialog':
    'MAT_DIALOG_DATA MAT_DIALOG_DEFAULT_OPTIONS MatDialog MatDialogConfig MatDialogModule MatDialogRef'.split(
      ' ',
    ),
  rxjs: ['firstValueFrom', 'of'],
};

/** Puts the imports that some code needs before it. */
export function source(code: string): string {
  const imports = Object.entries(EXPORTS).flatMap(([from, names]) => {
    const used = names.filter((name) =>
      new RegExp(`(?<![\\w.<-]|/)${name}\\b|(\\.{3}|<)${name}\\b(?=[<>(])`).test(code),
    );
    return used.length ? [`import { ${used.join(', ')} } from '${from}';\n`] : [];
  });
  return imports.join('') + code;
}

/** A dialog called `Editor`, which injects its ref. */
export const editor = (members = '', template = '') => `
@Component({ ${template.match(/mat-?dialog/i) ? 'imports: [MatDialogModule], ' : ''}template: \`${template}\` })
export class Editor {
  readonly ref = inject(MatDialogRef);
  ${members}
}`;

/** A service whose one method has this body. */
export const caller = (body = 'this.dialog.open(Editor);', members = '') => `
@Injectable({ providedIn: 'root' })
export class Caller {
  readonly dialog = inject(MatDialog);
  ${members}
  async run() {
    ${body}
  }
}`;

/** Many small cases, each in a folder of one workspace, since one run and one compilation then serve them all. */
export class Cases {
  readonly #files: Texts = {};
  #count = 0;
  #workspace: Workspace;
  #report: string;

  constructor() {
    test.beforeAll(async () => {
      this.#workspace = Workspace.cli(this.#files);
      this.#report = await this.#workspace.migrate();
    });
    test.afterAll(() => this.#workspace?.remove());

    test('what was converted compiles, templates and all', () => {
      expect(this.#workspace.compile()).toBe('');
    });
    test('a second run changes nothing', async () => {
      const converted = this.#workspace.snapshot();
      await this.#workspace.migrate();
      expect(this.#workspace.snapshot()).toEqual(converted);
    });
  }

  /** Declares that some code is converted, and then holds each of the `expected` texts. */
  converts(title: string, code: string | Texts, ...expected: (string | RegExp)[]) {
    const { folder, files } = this.#add(code);
    test(title, () => {
      const text = Object.keys(files)
        .map((path) => this.#workspace.read(path))
        .join(' ');
      for (const one of expected) expect.soft(text, this.#linesAbout(folder)).toMatch(one);
    });
  }

  /** Declares that some code stays as it is, for a reason that the report gives with its place. */
  leaves(title: string, code: string | Texts, reason: string) {
    const { folder, files } = this.#add(code);
    test(title, () => {
      for (const [path, text] of Object.entries(files)) expect.soft(this.#workspace.read(path)).toBe(text);
      expect.soft(this.#linesAbout(folder)).toContain(reason);
    });
  }

  #linesAbout(folder: string): string {
    return this.#report
      .split('\n')
      .filter((line) => line.includes(folder))
      .join('\n');
  }

  #add(code: string | Texts) {
    const folder = `src/app/case-${++this.#count}/`;
    const named = typeof code === 'string' ? { 'code.ts': source(code) } : code;
    const files = Object.fromEntries(Object.entries(named).map(([name, text]) => [folder + name, text]));
    Object.assign(this.#files, files);
    return { folder, files };
  }
}
